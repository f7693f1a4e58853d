// Package sample generates random arrays, for testing an interpreter. It knows which arguments suit
// each primitive verb. The same random source may give different arrays in a later release.
package sample

import (
	"fmt"
	"strings"
)

// Sampler draws nouns.
type Sampler struct {
	IntN func(n int) int // gives a random number from 0 to n-1
}

// Noun is an array whose atoms are yet to be drawn.
type Noun struct {
	Shape   []int
	Atom    func() string // spells the next one: a number, a quoted character, a box such as <1 2, or a phrase in parentheses
	IsFixed bool          // whether the atoms belong together, as those of a permutation do
}

// Len returns the number of atoms.
func (n Noun) Len() int {
	size := 1
	for _, length := range n.Shape {
		size *= length
	}
	return size
}

// Items returns the length of the leading axis, or 1 for an atom.
func (n Noun) Items() int {
	if len(n.Shape) == 0 {
		return 1
	}
	return n.Shape[0]
}

// Text writes n as a phrase. Unless n is fixed, it draws so many atoms at most, but at least one, and repeats them.
func (n Noun) Text(most int) string {
	size := n.Len()
	var atoms []string
	var starts strings.Builder
	for len(atoms) < size && (len(atoms) < max(most, 1) || n.IsFixed) {
		atoms = append(atoms, n.Atom())
		starts.WriteByte(atoms[len(atoms)-1][0])
	}
	text := strings.Join(atoms, " ")
	switch {
	case size == 0:
		text = "0"
	case len(atoms) > 1 && strings.ContainsAny(starts.String(), "<("):
		text = "(" + strings.Join(atoms, "),(") + ")"
	case text[0] == '\'':
		for i, atom := range atoms {
			atoms[i] = atom[1 : len(atom)-1]
		}
		text = "'" + strings.Join(atoms, "") + "'"
	}
	if len(n.Shape) > 1 || len(n.Shape) == 1 && (size < 2 || size != len(atoms)) {
		text = strings.Trim(fmt.Sprint(n.Shape), "[]") + "$" + text
	}
	return text
}

// Shape draws a shape of the given rank, and of 36 atoms at most. Some have an empty axis.
func (s Sampler) Shape(rank int) []int {
	shape, room := make([]int, rank), 36
	for axis := range shape {
		shape[axis] = 1 + s.IntN(min(room, max(6-rank, 3)))
		room /= shape[axis]
	}
	if rank > 0 && s.IntN(8) == 7 {
		shape[s.IntN(rank)] = 0
	}
	return shape
}

// upTo draws a shape of the given rank at most.
func (s Sampler) upTo(rank int) []int {
	return s.Shape(min(pick(s, 0, 1, 2, 3, 1, 2, 0, 1, 4, 1, 2, 3), rank))
}

// Integers returns a noun of whole numbers from low to high.
func (s Sampler) Integers(shape []int, low, high int) Noun { return s.noun(shape, between(low, high)) }

// Characters returns a noun of a few letters, digits and blanks.
func (s Sampler) Characters(shape []int) Noun { return s.noun(shape, character) }

// Boxes returns a noun of boxes, of which some are equal.
func (s Sampler) Boxes(shape []int) Noun { return s.noun(shape, box) }

// A pool says which atoms a noun has.
type pool func(s Sampler) (atom func() string)

func (s Sampler) noun(shape []int, atoms pool) Noun { return Noun{Shape: shape, Atom: atoms(s)} }

func pick[T any](s Sampler, choices ...T) T { return choices[s.IntN(len(choices))] }

func oneOf(atoms ...string) pool {
	return func(s Sampler) func() string { return func() string { return pick(s, atoms...) } }
}

func between(low, high int) pool {
	return func(s Sampler) func() string { return func() string { return spell(low + s.IntN(max(high-low, 0)+1)) } }
}

func spell[T int | float64](n T) string { return strings.Replace(fmt.Sprint(n), "-", "_", 1) }

// Fractions are in quarters, which binary holds exactly.
func fraction(s Sampler) func() string {
	return func() string { return spell(float64(s.IntN(41)-16) / 4) }
}

func gaussian(s Sampler) func() string {
	part := between(-3, 4)(s)
	return func() string { return strings.TrimSuffix(part()+"j"+part(), "j0") }
}

var character = oneOf("'a'", "'b'", "'c'", "'a'", "'b'", "' '", "'c'", "'d'", "'X'", "'1'")

func box(s Sampler) func() string {
	boxes := make([]string, 1+s.IntN(5))
	for i := range boxes {
		if s.IntN(12) == 11 {
			boxes[i] = "<" + s.noun(s.upTo(1), box).Text(3)
		} else {
			boxes[i] = "<" + s.noun(s.upTo(2), pick(s, between(0, 3), between(0, 3), between(-5, 9), character, fraction)).Text(7)
		}
	}
	return oneOf(boxes...)(s)
}

// listOf returns the list of just the given atoms.
func listOf(atoms []string) Noun {
	i := -1
	return Noun{[]int{len(atoms)}, func() string { i++; return atoms[i%len(atoms)] }, true}
}
