package hot

import (
	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/word"
)

// applyToAtoms takes an application that needs no new array, and reports whether it could.
func (r *Runner) applyToAtoms(f *frame, n *node) bool {
	y, op := f.at(n.y), n.known.MonadOp
	x := y // which the op of a monad ignores
	if n.x != nil {
		x, op = f.at(n.x), n.known.DyadOp
	}
	if op == nil {
		return false
	}
	if x.isWhole() && y.isWhole() {
		if z, ok := op.Wholes(x.bits, y.bits); ok {
			f.registers[n.slot] = whole(z)
			return true
		}
	}
	if !(x.isWhole() || x.isReal()) || !(y.isWhole() || y.isReal()) {
		return false
	}
	r.m.At(n.offset)
	if z := op.Number(number.Default, x.number(), y.number()); z.IsReal() {
		f.registers[n.slot] = realOf(z)
	} else {
		f.registers[n.slot] = registerOf(r.s.Number(z))
	}
	return true
}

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
	text := known.MonadText
	if n.x != nil {
		text = known.DyadText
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
	if u.Form == `{` && n.x != nil {
		if z, ok := pick(f.at(n.x), f.at(n.y)); ok {
			return z
		}
	}
	x, y := r.noun(f, n.x), r.noun(f, n.y)
	var z Array
	r.s.Track()
	if u.Form == `,` && x != nil {
		z = r.writers.Chain(x, y, r.isSole(f, n, n.x), r.isSole(f, n, n.y))
	}
	if z == nil {
		z = u.Dyad(x, y)
	}
	return r.result(f, n, z, z.Kind() == array.Boxes && makesBoxes(u, x != nil))
}

// pick is x{y for a whole atom and a list of numbers.
func pick(x, y *register) (z register, ok bool) {
	if !x.isWhole() {
		return z, false
	}
	switch list := y.value.(type) {
	case *array.Of[int64]:
		if list.Rank() == 1 && uint64(x.bits) < uint64(list.Len()) {
			return whole(list.Atoms[x.bits]), true
		}
	case *array.Of[uint8]:
		if list.Rank() == 1 && uint64(x.bits) < uint64(list.Len()) {
			return whole(int64(list.Atoms[x.bits])), true
		}
	case *array.Of[float64]:
		if list.Rank() == 1 && uint64(x.bits) < uint64(list.Len()) {
			return realOf(number.Real(list.Atoms[x.bits])), true
		}
	}
	return z, false
}

// pickContents is >x{y for a whole atom and a list of boxes, as in >test{done;next.
func pickContents(x, y *register) (z register, ok bool) {
	list, isBoxes := y.value.(*array.Of[array.Box])
	if !isBoxes || !x.isWhole() || list.Rank() != 1 || uint64(x.bits) >= uint64(list.Len()) {
		return z, false
	}
	return registerOf(list.Atoms[x.bits].Open()), true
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
	x, m, y := r.noun(f, n.x), r.noun(f, n.u), r.noun(f, n.y)
	r.s.Track()
	z := r.writers.Merge(x, m, y, r.isSole(f, n, n.y))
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
	g := registerOf(z)
	g.block = r.s.Made(z, mayHaveBoxed)
	for _, argument := range [...]*node{n.x, n.y} {
		if argument == nil || f.at(argument).block == nil {
			continue
		}
		switch block := f.at(argument).block; {
		case mayHaveBoxed:
			block.Lose()
		case block.Contains(z):
			g.block = block
		}
	}
	return g.copied()
}
