package hot

import (
	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/shortcut/store"
	"example.org/j90/interp/internal/word"
)

// applyAndOpen gives a node the value of >x{y.
func (r *Runner) applyAndOpen(f *frame, n *node) {
	if z, ok := pickContents(f.at(n.x), f.at(n.y)); ok {
		r.finish(f, n, z)
		return
	}
	r.m.At(n.offset)
	r.finish(f, n, r.apply(f, n))
	r.m.At(n.opening.offset)
	r.finish(f, n.opening, r.apply(f, n.opening))
}

// apply returns the value of any application.
func (r *Runner) apply(f *frame, n *node) register {
	if n.indexing != noIndexing {
		if z := r.applyToIndex(f, n); z.value != nil {
			return z
		}
	}
	if n.u.merge != nil && n.x != nil {
		if z := r.merge(f, n); z.value != nil {
			return z
		}
	}
	u, known := n.verb, n.known
	if u == nil {
		u = r.valueOf(f, n.u).(*machine.Verb)
		known = verbOf(u)
	}
	text := known.MonadDefinition
	if n.x != nil {
		text = known.DyadDefinition
	}
	switch {
	case text != nil:
		return r.call(f, n, text)
	case known.KeepsNothing:
		return r.applyLending(f, n, u)
	}
	return registerOf(r.m.Apply(r.valueOf(f, n.x), u, r.valueOf(f, n.y)))
}

// call applies a defined verb. Its arguments and its result stay in registers.
func (r *Runner) call(f *frame, n *node, text *Definition) register {
	r.m.BeginVerb()
	z := text.call(r.take(f, n.x), r.take(f, n.y))
	r.m.EndVerb()
	if !z.has(word.Noun) {
		machine.AsNoun(z.value) // which says what is wrong
	}
	return z
}

// noun lends the value of a node that is a noun. It returns nil for no node.
func (r *Runner) noun(f *frame, n *node) Array {
	if n == nil {
		return nil
	}
	return r.lend(f.at(n))
}

// applyLending applies a verb whose arguments can live on only in its result.
func (r *Runner) applyLending(f *frame, n *node, u *machine.Verb) register {
	x, y := r.noun(f, n.x), r.noun(f, n.y)
	var z Array
	r.s.Track()
	if n.indexing == pairing {
		z = r.writers.Chain(x, y, r.isSole(f, n, n.x), r.isSole(f, n, n.y))
	}
	if z == nil {
		z = u.Apply(x, y)
	}
	return r.result(f, n, z, z.Kind() == array.Boxes && makesBoxes(u, x != nil))
}

// makesBoxes reports whether u might put an array in a new box. These few only move the boxes that they are given.
func makesBoxes(u *machine.Verb, isDyad bool) bool {
	switch u.Form {
	case `,`, `,:`, `#`, `$`, `{.`, `}.`, `-.`, `>`, `{:`, `}:`:
		return false
	case `{`:
		return !isDyad
	}
	return true
}

// merge is x m}y with no verb derived, or an empty register.
func (r *Runner) merge(f *frame, n *node) register {
	x, y, inPlace := r.noun(f, n.x), r.noun(f, n.y), r.isSole(f, n, n.y)
	var z Array
	r.s.Track()
	if place, isOne := f.at(n.u).placeIn(y.Shape()); isOne && x.Rank() == 0 {
		z = r.s.AmendAtom(y, place, x, inPlace)
	}
	if z == nil {
		z = r.writers.Merge(x, r.noun(f, n.u), y, inPlace)
	}
	if z == nil {
		r.s.Made(array.EmptyList, false)
		return register{}
	}
	return r.result(f, n, z, false)
}

// isSole reports whether nothing could tell if the block of an argument were written over. Only
// the argument may hold it, and perhaps the name that is about to be given the result instead.
func (r *Runner) isSole(f *frame, n, argument *node) bool {
	block := f.at(argument).block
	if block == nil {
		return false
	}
	holders := 1
	if n.assignment != nil {
		if target := r.target(f, &n.assignment.name); target != nil && target.block == block {
			holders++
		}
	}
	return block.HasOnly(holders)
}

// result returns the register for what a verb made of lent arguments. Its block is new, or is that
// of the argument of which it is a view. If it has new boxes, the arguments may be in those.
func (r *Runner) result(f *frame, n *node, z Array, mayHaveBoxed bool) register {
	g := nounOf(z)
	g.block = r.s.Made(z, mayHaveBoxed)
	if n.x != nil {
		g.follow(z, f.at(n.x).block, mayHaveBoxed)
	}
	g.follow(z, f.at(n.y).block, mayHaveBoxed)
	return g.copied()
}

// follow notes what has become of the block of an argument, now that g holds the result z.
func (g *register) follow(z Array, argument *store.Block, mayHaveBoxed bool) {
	switch {
	case argument == nil:
	case mayHaveBoxed:
		argument.Lose()
	case argument.Contains(z):
		g.block = argument
	}
}
