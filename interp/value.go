package interp

import (
	"slices"
	"strings"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/display"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/parse"
)

// Value is a noun, a verb, an adverb or a conjunction. It never changes.
// The zero Value is no value.
type Value struct {
	v     parse.Value
	owner *Interpreter // unless it is a noun
}

func (in *Interpreter) value(v parse.Value) Value {
	if _, isNoun := v.(array.Array); isNoun || v == nil {
		return Value{v: v}
	}
	return Value{v, in}
}

// Kind is what a Value holds.
type Kind string

// The kinds. The first four are nouns; a noun with no atoms has no type.
const (
	Empty       Kind = "empty"
	Numbers     Kind = "numbers"
	Characters  Kind = "characters"
	Boxes       Kind = "boxes"
	Verb        Kind = "verb"
	Adverb      Kind = "adverb"
	Conjunction Kind = "conjunction"
)

// Kind returns the kind of v, or "" for the zero Value.
func (v Value) Kind() Kind {
	switch a, isNoun := v.v.(array.Array); {
	case v.v == nil:
		return ""
	case !isNoun:
		return Kind(v.v.Class().String())
	case a.Len() == 0:
		return Empty
	default:
		return Kind(a.Kind().String())
	}
}

// Shape returns the shape of a noun. It is empty for an atom, and for any other value.
func (v Value) Shape() []int {
	if a, ok := v.v.(array.Array); ok {
		return slices.Clone(a.Shape())
	}
	return nil
}

// Equal reports whether v and w are the same value. Two nouns are if they match
// with no tolerance, and other values if their Source is the same. It is what
// go-cmp uses to compare them.
func (v Value) Equal(w Value) (equal bool) {
	if v.Kind() != w.Kind() || v.v == nil {
		return v.Kind() == w.Kind()
	}
	unbound(func(s *array.Space) {
		if a, isNoun := v.v.(array.Array); isNoun {
			equal = s.Match(0, a, w.v.(array.Array))
		} else {
			equal = display.Source(s, v.v) == display.Source(s, w.v)
		}
	})
	return equal
}

// String returns the display of v without its last newline, or a limit error's
// text if that is too large. Interpreter.Display can be cancelled.
func (v Value) String() string {
	return v.text(func(s *array.Space) string {
		style := display.Style{Digits: number.Digits, Boxes: display.Lines}
		return strings.TrimSuffix(string(display.Text(s, style, v.v)), "\n")
	})
}

// Source returns a sentence that makes v again, or a limit error's text if that
// is too large.
func (v Value) Source() string {
	return v.text(func(s *array.Space) string { return display.Source(s, v.v) })
}

func (v Value) text(write func(*array.Space) string) (text string) {
	if v.v == nil {
		return ""
	}
	if err := unbound(func(s *array.Space) { text = write(s) }); err != nil {
		return err.Error()
	}
	return text
}

// unbound runs f outside any interpreter, within the default limits.
func unbound(f func(*array.Space)) error {
	if err := fault.Catch(func() { f(Limits{}.space()) }); err != nil {
		return newError(err, nil)
	}
	return nil
}

// Atom is a Go type for the atoms of a noun. A rune is a character, and a Value
// is the contents of a box.
type Atom interface {
	int64 | float64 | complex128 | rune | Value
}

// Atoms returns the atoms of the noun v in ravel order. It is a DomainError if
// they are not of type T; an int64 must be an exact whole number.
func Atoms[T Atom](v Value) (atoms []T, err error) {
	err = unbound(func(*array.Space) {
		a, ok := v.v.(array.Array)
		if !ok {
			panic(fault.Domain.Because("only a noun has atoms"))
		}
		z := make([]T, a.Len())
		for i := range z {
			switch atom := any(&z[i]).(type) {
			case *int64:
				*atom, ok = array.NumberAt(a, i).Exact()
				if !ok {
					panic(fault.Domain.Because("%v is not an exact whole number", array.NumberAt(a, i)))
				}
			case *float64:
				*atom = array.NumberAt(a, i).Real()
			case *complex128:
				*atom = array.NumberAt(a, i).Complex()
			case *rune:
				*atom = array.Atoms[rune](a)[i]
			case *Value:
				atom.v = array.Atoms[array.Box](a)[i].Open()
			}
		}
		atoms = z
	})
	return atoms, err
}

// Array returns the noun of the given shape that holds a copy of atoms, in ravel
// order. An empty shape makes an atom.
func Array[T Atom](shape []int, atoms []T) (v Value, err error) {
	err = unbound(func(s *array.Space) {
		shape := slices.Clone(shape)
		if slices.ContainsFunc(shape, func(n int) bool { return n < 0 }) || s.Size(shape) != len(atoms) {
			panic(fault.Length.Because("%d atoms do not make the shape %s", len(atoms), array.Describe(shape)))
		}
		switch atoms := any(atoms).(type) {
		case []int64:
			v.v = s.Numbers(shape, func(i int) number.Number { return number.Whole(atoms[i]) })
		case []float64:
			v.v = s.Numbers(shape, func(i int) number.Number { return number.Real(atoms[i]) })
		case []complex128:
			v.v = s.Numbers(shape, func(i int) number.Number { return number.Complex(atoms[i]) })
		case []rune:
			v.v = s.Text(string(atoms)).View(s, shape, 0)
		case []Value:
			z := array.New[array.Box](s, shape)
			for i, contents := range atoms {
				a, ok := contents.v.(array.Array)
				if !ok {
					panic(fault.Domain.Because("a box can hold only a noun"))
				}
				z.Atoms[i] = s.Enclose(a)
			}
			v.v = z
		}
	})
	return v, err
}
