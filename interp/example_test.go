package interp_test

import (
	"context"
	"errors"
	"fmt"
	"time"

	"example.org/j90/interp"
)

func Example() {
	in := interp.New(interp.Options{})
	r, _ := in.Eval(context.Background(), `+\i.2 3`)
	atoms, _ := interp.Atoms[int64](r.Value)
	fmt.Println(r.Shape(), atoms)
	fmt.Println(r.Value)
	// Output:
	// [2 3] [0 1 2 3 5 7]
	// 0 1 2
	// 3 5 7
}

func ExampleInterpreter_Set() {
	in := interp.New(interp.Options{})
	prices, _ := interp.Array([]int{3}, []float64{1.5, 2, 4})
	in.Set("prices", prices)
	in.Eval(context.Background(), "mean=.(+/%#) prices")
	fmt.Println(in.Get("mean"))
	// Output: 2.5 true
}

func ExampleError() {
	_, err := interp.New(interp.Options{}).Eval(context.Background(), "1 2+1 2 3")
	fmt.Println(errors.Is(err, interp.LengthError))
	if e, ok := errors.AsType[*interp.Error](err); ok {
		fmt.Print(e.Cause, "\n", e.Where())
	}
	// Output:
	// true
	// the shapes 2 and 3 do not agree
	//     1 2+1 2 3
	//        ^
}

func ExampleInterpreter_Eval_cancel() {
	ctx, cancel := context.WithTimeout(context.Background(), 10*time.Millisecond)
	defer cancel()
	_, err := interp.New(interp.Options{}).Eval(ctx, "-.._ (1)") // negation has no limit
	fmt.Println(err)
	// Output: context deadline exceeded
}

func ExampleWords() {
	fmt.Printf("%q\n", interp.Words("+...*.abci.1 2"))
	// Output: ["+." ".." "*." "abc" "i." "1 2"]
}
