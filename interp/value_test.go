package interp_test

import (
	"context"
	"errors"
	"fmt"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"example.org/j90/interp"
)

func TestEqual(t *testing.T) {
	alike := [][]string{ // each row is one value
		{""}, {"1", "0.5+0.5", "2=2", "0j1*0j_1"}, {"1+1e_15"}, {",1"}, {"1 1$1"}, {"'1'"}, {"<1", "<2%2"}, {"<1+1e_15"}, {"<<1"},
		{"i.0", "''"}, {"i.0 0"}, {"_"}, {"9007199254740992"}, {"9007199254740993"}, {"+/", "(+)/"}, {"-/"}, {"/"}, {"&"},
	}
	rows, values := []int{}, []interp.Value{}
	for row, sentences := range alike {
		for _, sentence := range sentences {
			r, err := interp.New(interp.Options{}).Eval(t.Context(), sentence)
			if err != nil {
				t.Fatal(sentence, err)
			}
			rows, values = append(rows, row), append(values, r.Value)
		}
	}
	for i, v := range values {
		for k, w := range values {
			if want := rows[i] == rows[k]; cmp.Equal(v, w) != want {
				t.Errorf("%s equals %s: want %v", v.Source(), w.Source(), want)
			}
		}
	}
}

func ExampleValue_Equal() {
	got, _ := interp.New(interp.Options{}).Eval(context.Background(), "1+i.3")
	list, _ := interp.Array([]int{3}, []int64{1, 2, 3})
	table, _ := interp.Array([]int{1, 3}, []int64{1, 2, 3})
	fmt.Println(got.Equal(list), cmp.Equal(got.Value, list), cmp.Equal(got.Value, table))
	// Output: true true false
}

func ExampleError_timedOut() {
	in := interp.New(interp.Options{Limits: interp.Limits{Time: 200 * time.Millisecond}})
	for _, sentence := range []string{"-.._ (1)", "i.1e15"} {
		_, err := in.Eval(context.Background(), sentence)
		if e, ok := errors.AsType[*interp.Error](err); ok {
			fmt.Println(e.Class, e.TimedOut)
		}
	}
	// Output:
	// limit error true
	// limit error false
}

// 2^63 is a real number, and the nearest real to the whole number below it.
func TestNoToleranceTellsTheLargestWholeFromTheNextReal(t *testing.T) {
	for _, isPlain := range []bool{false, true} {
		r, err := interp.New(interp.Options{Plain: isPlain}).Eval(t.Context(), "(a<|:0 b),(a=|:0 b),2|(b=.2^63)<.a=.9223372036854775807")
		if err != nil || r.Value.Source() != "1 0 1" {
			t.Errorf("with Plain %v, got %v and %v", isPlain, r.Value, err)
		}
	}
}
