package interp_test

import (
	"errors"
	"math"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"example.org/j90/interp"
)

// printed returns what sentences print, with the class alone for an error.
func printed(t *testing.T, in *interp.Interpreter, sentences ...string) string {
	t.Helper()
	var lines []string
	for _, sentence := range sentences {
		text := ""
		r, err := in.Eval(t.Context(), sentence)
		if err == nil && !r.Quiet {
			text, err = in.Display(t.Context(), r.Value)
		}
		if e, ok := errors.AsType[*interp.Error](err); ok {
			text = string(e.Class)
		} else if err != nil {
			t.Fatalf("%.80s: %v", sentence, err)
		}
		if text != "" {
			lines = append(lines, strings.TrimSuffix(text, "\n"))
		}
	}
	return strings.Join(lines, "\n")
}

func expect(t *testing.T, in *interp.Interpreter, want string, sentences ...string) {
	t.Helper()
	if got := printed(t, in, sentences...); got != want {
		t.Errorf("%.200q printed %.200q, want %q", sentences, got, want)
	}
}

func TestErrorPlaces(t *testing.T) {
	in := interp.New(interp.Options{})
	expect(t, in, "", "kept=.7", `f=.('a=.1';'y.+1 2')::''`)
	_, err := in.Eval(t.Context(), "kept=.3*f i.3")
	e, _ := errors.AsType[*interp.Error](err)
	want := &interp.Error{Class: interp.LengthError, Cause: "the shapes 3 and 2 do not agree", Places: []interp.Place{
		{Sentence: "kept=.3*f i.3", Offset: 8, Line: -1}, {Sentence: "y.+1 2", Offset: 2, Line: 1},
	}}
	if diff := cmp.Diff(want, e); diff != "" {
		t.Error(diff)
	}
	expect(t, in, "7\nvalue error", "kept", "a")
	if _, err := in.Eval(t.Context(), `('$:y.'::'') 0`); !strings.Contains(err.(*interp.Error).Where(), "(49995 more calls)") {
		t.Errorf("50,001 places are drawn as\n%s", err.(*interp.Error).Where())
	}
}

func TestHintsForOtherSpellings(t *testing.T) {
	for sentence, hint := range map[string]string{
		"|.1 2": "write -.", "1 A.i.3": "write @:", "%:4": "write ^:", "+&.^.": `write "`, "]1": "write {:", "⍳3": "write i.",
		"‘a’": "curly quote: type '", "3−1": "Unicode minus: type -",
	} {
		_, err := interp.New(interp.Options{}).Eval(t.Context(), sentence)
		if !errors.Is(err, interp.SpellingError) || !strings.Contains(err.Error(), hint) {
			t.Errorf("%s gives %v, want a hint with %q", sentence, err, hint)
		}
	}
}

func TestValuesGoInAndOut(t *testing.T) {
	in := interp.New(interp.Options{})
	text, _ := interp.Array([]int{2, 1}, []rune("a⍳"))
	number, _ := interp.Array(nil, []complex128{3 + 4i})
	boxes, _ := interp.Array([]int{2}, []interp.Value{text, number})
	in.Set("b", boxes)
	expect(t, in, "1", "b-:(2 1$'a⍳');3j4")
	if contents, _ := interp.Atoms[interp.Value](boxes); contents[0].Kind() != interp.Characters || contents[1].Source() != "3j4" {
		t.Errorf("the boxes hold %v", contents)
	}
	_, wrongType := interp.Atoms[int64](text)
	_, notReal := interp.Atoms[float64](number)
	_, tooFew := interp.Array([]int{3}, []int64{1})
	_, notANumber := interp.Array(nil, []float64{math.NaN()})
	sum, _ := in.Eval(t.Context(), "+/")
	for _, c := range []struct {
		err   error
		class interp.Class
	}{
		{wrongType, interp.DomainError}, {notReal, interp.DomainError}, {tooFew, interp.LengthError}, {notANumber, interp.DomainError},
		{in.Set("2b", text), interp.SpellingError}, {in.SetLink(0), interp.DomainError},
		{interp.New(interp.Options{}).Set("f", sum.Value), interp.DomainError},
	} {
		if !errors.Is(c.err, c.class) {
			t.Errorf("got %v, want a %v", c.err, c.class)
		}
	}
	in.Set("sum", sum.Value)
	in.Set("b", interp.Value{})
	expect(t, in, "6", "sum 1 2 3")
	if !cmp.Equal(in.Names(), []string{"sum"}) {
		t.Errorf("the names are %v", in.Names())
	}
}

func TestInterpretersShareNothing(t *testing.T) {
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			expect(t, interp.New(interp.Options{}), "value error\n131 755\n499500", "a", "a=.?2$1000", "a", "+/>;.i.1000")
		})
	}
	group.Wait()
}

func TestPanicIsNoErrorOfTheLanguage(t *testing.T) {
	in := interp.New(interp.Options{Watch: func(a interp.Application) {
		if a.Meaning == "- y" {
			panic("planted")
		}
	}})
	_, err := in.Eval(t.Context(), `'0'".'-1'`)
	if _, isLanguage := errors.AsType[*interp.Error](err); err == nil || isLanguage || !strings.Contains(err.Error(), "planted") {
		t.Errorf("got %v", err)
	}
	expect(t, in, "2", "1+1")
}

func TestSketch(t *testing.T) {
	in := interp.New(interp.Options{})
	for sentence, want := range map[string]string{
		"i.2 2":       "0 1\n2 3\n",
		"i.1e6":       "0 1 2 3…\n… cut short: the shape is 1000000\n",
		"1e6 2$'ab'":  "ab\nab\n… cut short: the shape is 1000000 2\n",
		"<1e6$'ab'":   "┌──────…\n│ababab…\n… cut short: the shape is (an atom)\n",
		"2 1 8$'abc'": "abcabcab\n\n… cut short: the shape is 2 1 8\n",
	} {
		r, _ := in.Eval(t.Context(), sentence)
		if got, err := in.Sketch(t.Context(), r.Value, 2, 8); got != want || err != nil {
			t.Errorf("%s is sketched as %q, %v; want %q", sentence, got, err, want)
		}
	}
}

func TestExplainStaysShort(t *testing.T) {
	for _, sentence := range []string{"+/i.1000 1000", strings.Repeat("1+", 5000) + "1", "-" + strings.Repeat("@-", 5000), "'" + strings.Repeat("a", 1e5) + "'"} {
		var story strings.Builder
		if _, err := interp.New(interp.Options{}).Explain(t.Context(), &story, sentence); err != nil || story.Len() > 400_000 || !strings.Contains(story.String(), "done") {
			t.Errorf("%.20s: %v, in a story of %d bytes", sentence, err, story.Len())
		}
	}
}
