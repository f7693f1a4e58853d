package compare

import (
	"context"
	"math"
	"math/cmplx"
	"slices"
	"strings"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/inspect"
	"example.org/j90/interp"
)

// The meanings that make new numbers: by steps that are exact on small whole numbers
// and quarters, and by steps that need not be.
var (
	exactMeanings   = strings.Split("x + y, x - y, x * y, <: y, >: y, ~. y, x | y, x +. y, x *. y, #. y, x #. y, #: y, x #: y, @: y", ", ")
	inexactMeanings = strings.Split("* y, | y, % y, x % y, ^ y, x ^ y, ^. y, x ^. y, ^: y, x ^: y, o. y, x o. y, ! y, x ! y, %. y, x %. y, u..v y", ", ")
)

func isArithmetic(a interp.Application) bool {
	return slices.Contains(exactMeanings, a.Meaning) || isInexact(a)
}

// rounds reports whether an application made a number that looks rounded.
func rounds(a interp.Application) bool {
	return isArithmetic(a) && slices.ContainsFunc(inspect.Numbers(a.Result), isRounded)
}

// mayRound reports whether an application could round in some implementation,
// though it may have given the reference an exact number.
func mayRound(a interp.Application) bool {
	return isInexact(a) || rounds(a) ||
		isArithmetic(a) && slices.ContainsFunc(argumentsOf(a), func(z complex128) bool {
			return isRounded(z) || cmplx.IsInf(z) || imag(z) != 0
		})
}

// argumentsOf returns the numbers in both arguments of an application.
func argumentsOf(a interp.Application) []complex128 {
	return slices.Concat(inspect.Numbers(a.X), inspect.Numbers(a.Y))
}

// isInexact reports whether an application may round even on small whole numbers.
func isInexact(a interp.Application) bool { return slices.Contains(inexactMeanings, a.Meaning) }

// cancels reports whether a complex quotient, power or logarithm came out exact or
// real, as _2^._2 does. Another implementation may well leave a trace of rounding
// in either part.
func cancels(a interp.Application) bool {
	isComplex := func(z complex128) bool { return imag(z) != 0 || a.Meaning == "x ^. y" && real(z) < 0 }
	return isInexact(a) && strings.HasPrefix(a.Meaning, "x ") &&
		slices.ContainsFunc(argumentsOf(a), isComplex) &&
		slices.ContainsFunc(inspect.Numbers(a.Result), func(z complex128) bool { return !isRounded(z) || imag(z) == 0 })
}

// needsExactness reports whether an application that turns on the last bit follows one that may round.
func needsExactness(list []interp.Application) bool {
	first := slices.IndexFunc(list, isInexact)
	return first >= 0 && slices.ContainsFunc(list[first+1:], turnsOnLastBit)
}

// turnsOnLastBit reports whether an application may notice that a whole number is off by
// less than the usual tolerance, as 3^16 may be in another implementation.
func turnsOnLastBit(a interp.Application) bool {
	isDivisor := a.Meaning == "x +. y" || a.Meaning == "x *. y"
	return isCustom(a) || isDivisor && max(inspect.Magnitude(a.X), inspect.Magnitude(a.Y)) > 1e6
}

// isRounded reports whether a number is large, or not a whole multiple of 1%64.
func isRounded(z complex128) bool {
	return !cmplx.IsInf(z) && cmplx.Abs(z) >= inspect.ExactBelow || math.Trunc(64*real(z)) != 64*real(z) || math.Trunc(64*imag(z)) != 64*imag(z)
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
	if isCustom(a) {
		sentence = strings.Replace(sentence, "u|:n", "("+a.Operands[0].Source()+")|:("+a.Operands[1].Source()+")", 1)
	} else if a.Operands != nil {
		return 0, false // its operands are asked in their turn
	}
	for _, move := range []func(complex128) complex128{nudging(1), nudging(-1), toAxis} {
		moved := false
		watched := func(z complex128) complex128 {
			to := move(z)
			moved = moved || to != z
			return to
		}
		x, y := nudged(a.X, watched), nudged(a.Y, watched)
		if !moved {
			continue
		}
		n.in.Set("x", x)
		n.in.Set("y", y)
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

// nudging returns a function that moves each number by another small amount, and its
// two parts by different amounts, so that any tie is broken. The sign says which way.
func nudging(sign float64) func(complex128) complex128 {
	count := 0
	return func(z complex128) complex128 {
		count++
		step := []complex128{1 + 0.5i, -1 - 0.5i, 0.5 - 0.25i}[count%3]
		if imag(z) == 0 {
			step = complex(real(step), 0)
		}
		return z + step*complex(sign*nudge*(1+float64(count)/16)*max(1, cmplx.Abs(z)), 0)
	}
}

// toAxis drops an imaginary part that may be no more than rounding.
func toAxis(z complex128) complex128 {
	if math.Abs(imag(z)) < nudge*cmplx.Abs(z) {
		return complex(real(z), 0)
	}
	return z
}

// nudged returns v with each rounded number moved.
func nudged(v interp.Value, move func(complex128) complex128) interp.Value {
	switch v.Kind() {
	case interp.Boxes:
		contents, _ := interp.Atoms[interp.Value](v)
		for i := range contents {
			contents[i] = nudged(contents[i], move)
		}
		v, _ = interp.Array(v.Shape(), contents)
	case interp.Numbers:
		atoms := inspect.Numbers(v)
		if !slices.ContainsFunc(atoms, isRounded) {
			return v
		}
		for i, z := range atoms {
			if isRounded(z) && !cmplx.IsInf(z) {
				atoms[i] = move(z)
			}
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
		slack := mostEffect * max(1, inspect.Magnitude(b))
		return slices.EqualFunc(inspect.Numbers(a), inspect.Numbers(b), func(x, y complex128) bool { return x == y || cmplx.Abs(x-y) <= slack })
	}
	return a.Source() == b.Source()
}
