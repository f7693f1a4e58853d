package hot

import (
	"slices"

	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/word"
)

// walk works out a tree. It also reports whether the tree was true to the end; if not, the parser has finished the line.
func (r *Runner) walk(f *frame, t *tree) (z register, isTrue bool) {
	m := r.m
	m.Running = append(m.Running, machine.Place{Sentence: t.sentence})
	for _, n := range t.order {
		switch n.action {
		case lookUp:
			g := &f.registers[n.name.slot]
			if g.value == nil || n.name.slot == suiteSlot {
				g = r.find(f, &n.name)
			}
			if !g.has(n.class) {
				return r.handOff(f, t, n.handOff), false
			}
			f.registers[n.slot] = g.copied()
		case checkLabels:
			if f.isRelabelled {
				return r.handOff(f, t, n.handOff), false
			}
		case checkClass:
			if !f.at(n.y).has(n.class) {
				return r.handOff(f, t, n.handOff), false
			}
		case assign:
			r.assign(f, n)
		case apply:
			if !r.applyToAtoms(f, n) {
				m.At(n.offset)
				r.finish(f, n, r.apply(f, n))
			}
		case applyAndOpen:
			r.applyAndOpen(f, n)
		case derive:
			m.At(n.offset)
			r.finish(f, n, registerOf(m.Derive(r.valueOf(f, n.x), r.valueOf(f, n.u), r.valueOf(f, n.y))))
		case train:
			m.At(n.offset)
			r.finish(f, n, registerOf(m.Train(r.valueOf(f, n.x), r.valueOf(f, n.u), r.valueOf(f, n.y))))
		}
	}
	z = r.take(f, t.root)
	m.Running = m.Running[:len(m.Running)-1]
	return z, true
}

// at returns the register of a node.
func (f *frame) at(n *node) *register {
	if n.action == constant {
		return &n.value
	}
	return &f.registers[n.slot]
}

// valueOf gives away the value of a node. It returns nil for no node.
func (r *Runner) valueOf(f *frame, n *node) machine.Value {
	if n == nil {
		return nil
	}
	value := r.give(f.at(n))
	if n.merge != nil {
		return r.m.Derive(value, n.merge, nil)
	}
	return value
}

// take takes over the value of a node, which is not needed again. For no node it returns an empty register.
func (r *Runner) take(f *frame, n *node) (z register) {
	switch {
	case n == nil:
	case n.merge != nil:
		z = registerOf(r.valueOf(f, n))
		r.discard(f, n)
	case n.action == constant:
		z = n.value
	default:
		z, f.registers[n.slot] = f.registers[n.slot], z
	}
	return z
}

// discard empties the register of a node that is not needed again.
func (r *Runner) discard(f *frame, n *node) {
	if n != nil && n.action != constant {
		r.set(&f.registers[n.slot], register{})
	}
}

// finish gives a node its value, in the place of those of its operands.
func (r *Runner) finish(f *frame, n *node, z register) {
	r.discard(f, n.x)
	r.discard(f, n.u)
	r.discard(f, n.y)
	f.registers[n.slot] = z
}

// find returns the register that has the value of a name, or an empty one.
func (r *Runner) find(f *frame, n *name) *register {
	local := f.local(n.slot)
	if local.value != nil || n.slot < specialSlots {
		return local
	}
	if r.m.InTrial {
		return new(registerOf(r.m.Globals.Get(n.text)))
	}
	if n.global == nil || n.global.value == nil {
		n.global = r.globals.registers[n.text]
	}
	if n.global == nil {
		return local
	}
	return n.global
}

// target returns the register that an assignment will write, or nil if it goes to the scratch names of a trial.
func (r *Runner) target(f *frame, n *name) *register {
	switch {
	case !n.isGlobal:
		return &f.registers[n.slot]
	case r.m.InTrial:
		return nil
	case n.global == nil || n.global.value == nil:
		n.global = r.globals.register(n.text)
	}
	return n.global
}

func (r *Runner) assign(f *frame, n *node) {
	switch {
	case n.y.merge != nil || n.name.isGlobal && r.m.InTrial:
		r.m.Assign(n.name.text, r.valueOf(f, n.y), n.name.isGlobal)
	case n.name.isGlobal:
		r.set(r.target(f, &n.name), f.at(n.y).copied())
	default:
		f.assign(n.name.slot, f.at(n.y).copied())
	}
}

// handOff has the parser finish a line from two stacks. The words of the right stack go back on
// the left with their values, and no row joins them as they move again that did not before.
func (r *Runner) handOff(f *frame, t *tree, stacks *handOff) register {
	rest := *t.sentence
	rest.Words = slices.Clone(stacks.left)
	for _, w := range slices.Backward(stacks.right) {
		if n, isNode := w.Value.(*node); isNode {
			w.Value = r.valueOf(f, n)
			w.Class = w.Value.Class()
			r.discard(f, n)
		}
		if w.Class != word.Mark {
			rest.Words = append(rest.Words, w)
		}
	}
	r.m.Running = r.m.Running[:len(r.m.Running)-1]
	value, _ := r.m.Parse(&rest)
	return registerOf(value)
}
