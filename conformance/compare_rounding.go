package conformance

import (
	"context"
	"math"
	"math/cmplx"
	"slices"
	"strings"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/interp"
)

// The meanings that make new numbers: by steps that are exact on small whole numbers
// and quarters, and by steps that need not be.
var (
	exactMeanings   = strings.Split("x + y, x - y, x * y, <: y, >: y, ~. y, x | y, x +. y, x *. y, #. y, x #. y, #: y, x #: y, @: y", ", ")
	inexactMeanings = strings.Split("* y, | y, % y, x % y, ^ y, x ^ y, ^. y, x ^. y, ^: y, x ^: y, o. y, x o. y, ! y, x ! y, %. y, x %. y, u..v y", ", ")
)

func isArithmetic(a interp.Application) bool {
	return slices.Contains(exactMeanings, a.Meaning) || slices.Contains(inexactMeanings, a.Meaning)
}

// rounds reports whether an application made a number that looks rounded.
func rounds(a interp.Application) bool {
	return isArithmetic(a) && slices.ContainsFunc(numbersOf(a.Result), isRounded)
}

// mayRound reports whether an application could round in some implementation,
// though it may have given the reference an exact number.
func mayRound(a interp.Application) bool {
	return slices.Contains(inexactMeanings, a.Meaning) || rounds(a) ||
		isArithmetic(a) && slices.ContainsFunc(slices.Concat(numbersOf(a.X), numbersOf(a.Y)), func(z complex128) bool {
			return cmplx.Abs(z) >= exactBelow || imag(z) != 0
		})
}

// isRounded reports whether a number is large, or not a whole multiple of 1%64.
func isRounded(z complex128) bool {
	return !cmplx.IsInf(z) && cmplx.Abs(z) >= exactBelow || math.Trunc(64*real(z)) != 64*real(z) || math.Trunc(64*imag(z)) != 64*imag(z)
}

// nudger finds the applications that magnify rounding, such as the floor of a rounded
// 3 or a grade of two rounded thirds, by trying them again on nearby arguments.
type nudger struct{ in *interp.Interpreter }

const (
	nudge      = 1e-12 // more than any implementation should be off
	mostEffect = 1e-9  // that a nudge may have
)

func newNudger() nudger {
	return nudger{interp.New(interp.Options{Limits: interp.Limits{Memory: 64 << 20}})}
}

// magnifies reports whether a nudge of the rounded arguments changes the result of a
// primitive, and if so what that leaves open.
func (n nudger) magnifies(ctx context.Context, a interp.Application) (allows dialect.Latitude, _ bool) {
	sentence := a.Meaning
	if strings.Contains(sentence, "u|:n") {
		sentence = strings.Replace(sentence, "u|:n", "("+a.Operands[0].Source()+")|:("+a.Operands[1].Source()+")", 1)
	} else if a.Operands != nil {
		return 0, false // its operands are asked in their turn
	}
	for _, pattern := range [][]complex128{{1 + 1i, -1 - 1i, 0.5 - 0.5i}, {-1 - 1i, 1 + 1i, -0.5 + 0.5i}} {
		count := 0
		next := func() complex128 { count++; return pattern[count%3] * complex(nudge*(1+float64(count)/16), 0) }
		n.in.Set("x", nudged(a.X, next))
		n.in.Set("y", nudged(a.Y, next))
		if count == 0 {
			return 0, false
		}
		r, err := n.in.Eval(ctx, sentence)
		switch {
		case err != nil && a.Err != nil:
		case err != nil || a.Err != nil || !slices.Equal(r.Shape(), a.Result.Shape()):
			return 0, true
		case !isNear(r.Value, a.Result):
			allows = dialect.AnyAtoms
		}
	}
	return allows, allows != 0
}

// nudged returns v with each rounded number moved by the next small amount.
func nudged(v interp.Value, next func() complex128) interp.Value {
	switch v.Kind() {
	case interp.Boxes:
		contents, _ := interp.Atoms[interp.Value](v)
		for i := range contents {
			contents[i] = nudged(contents[i], next)
		}
		v, _ = interp.Array(v.Shape(), contents)
	case interp.Numbers:
		atoms := numbersOf(v)
		if !slices.ContainsFunc(atoms, isRounded) {
			return v
		}
		for i, z := range atoms {
			if !isRounded(z) || cmplx.IsInf(z) {
				continue
			}
			step := next() * complex(max(1, cmplx.Abs(z)), 0)
			if imag(z) == 0 {
				step = complex(real(step), 0)
			}
			atoms[i] += step
		}
		v, _ = interp.Array(v.Shape(), atoms)
	}
	return v
}

// isNear reports whether two nouns differ by no more than a nudge may make them.
func isNear(a, b interp.Value) bool {
	switch {
	case a.Kind() != b.Kind() || !slices.Equal(a.Shape(), b.Shape()):
		return false
	case a.Kind() == interp.Boxes:
		left, _ := interp.Atoms[interp.Value](a)
		right, _ := interp.Atoms[interp.Value](b)
		return slices.EqualFunc(left, right, isNear)
	case a.Kind() == interp.Numbers:
		slack := mostEffect * max(1, magnitude(b))
		return slices.EqualFunc(numbersOf(a), numbersOf(b), func(x, y complex128) bool { return x == y || cmplx.Abs(x-y) <= slack })
	}
	return a.Source() == b.Source()
}
