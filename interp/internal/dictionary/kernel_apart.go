package dictionary

import (
	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/number"
)

// The meanings of spec/kernel.md#what-stands-apart. They belong to mathematics or
// to spelling. Those that belong to the host are in system.go.

// exponential is ^ y (spec/elementary.md#power).
func exponential(j *J, y Array) Array { return j.m.Number(number.Exponential(at(y))) }

// naturalLog is ^. y (spec/elementary.md#log).
func naturalLog(j *J, y Array) Array { return j.m.Number(number.NaturalLog(at(y))) }

// factorial is ! y (spec/elementary.md#factorial).
func factorial(j *J, y Array) Array { return j.m.Number(number.Factorial(at(y))) }

// circular is x o. y (spec/elementary.md#circular).
func circular(j *J, x, y Array) Array { return j.m.Number(number.Circular(at(x), at(y))) }

// words is /. y (spec/text.md#words).
func words(j *J, y Array) Array { return j.m.Words(j.m.Characters(y)) }

// alphabet is a., the first 256 characters (spec/text.md#alphabet).
func alphabet(j *J) Array {
	characters := make([]rune, 256)
	for i := range characters {
		characters[i] = rune(i)
	}
	return array.List(j.m.Space, characters)
}
