package sample_test

import (
	"fmt"

	"example.org/j90/interp/sample"
)

func ExampleSampler_Left() {
	s := sample.Sampler{IntN: func(int) int { return 0 }} // in earnest, rand.IntN
	y := s.Integers([]int{3, 2}, 7, 7)
	x, _ := s.Left("#", y) // a count for each item
	fmt.Printf("(%s)#%s\n", x.Text(9), y.Text(2))
	// Output: (0 0 0)#3 2$7 7
}
