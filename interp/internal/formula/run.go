package formula

import (
	"cmp"
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/spec"
)

// Choose returns some definitions, and then those of the pages: all of them, or only the
// auxiliaries. Of two for one meaning, Install takes the first.
func Choose(own []spec.Definition, all bool) (blocks []Block) {
	for i, d := range slices.Concat(own, spec.Definitions()) {
		if i < len(own) || all || d.Auxiliary {
			blocks = append(blocks, Block(d))
		}
	}
	return blocks
}

// Install makes every verb of m that has a definition among the blocks run that,
// in place of its Go function. It must be called before m is taught its words.
func Install(m *machine.Machine, blocks []Block) {
	r := NewRunner(m, blocks)
	m.Offer = func(v machine.Value) {
		if u, isVerb := v.(*machine.Verb); isVerb {
			r.define(u)
		}
	}
}

// Runner runs definitions as text.
type Runner struct {
	m           *machine.Machine
	blocks      map[string][]*Block // by meaning
	lines       map[*Block][]Line   // of those that have run
	auxiliaries map[string]*machine.Verb
}

// NewRunner returns a Runner for some blocks, on a machine.
func NewRunner(m *machine.Machine, blocks []Block) *Runner {
	r := &Runner{m, map[string][]*Block{}, map[*Block][]Line{}, map[string]*machine.Verb{}}
	for i, b := range blocks {
		r.blocks[b.Meaning] = append(r.blocks[b.Meaning], &blocks[i])
	}
	return r
}

// define gives u the definitions of its cases.
func (r *Runner) define(u *machine.Verb) {
	monad, dyad := r.Find(u, false), r.Find(u, true)
	if monad != nil && u.CellMonad != nil {
		u.CellMonad = func(y array.Array) array.Array { return r.Run(monad, u, nil, y, nil) }
	}
	if dyad != nil && u.CellDyad != nil {
		u.CellDyad = func(x, y array.Array) array.Array { return r.Run(dyad, u, x, y, nil) }
	}
	if u.Operands == nil && u.Form != "?" && u.Form != "" && (monad != nil || dyad != nil) {
		remember(r.m, u)
	}
}

// Find returns the block for one case of u, or nil.
func (r *Runner) Find(u *machine.Verb, dyad bool) *Block {
	for _, b := range r.blocks[Meaning(cmp.Or(u.Form, u.Spelling), dyad)] {
		if len(b.Kinds) == 0 || u.Form == `m"v` && slices.Contains(b.Kinds, array.NumberAt(u.Operands[0].(array.Array), 0).Round().String()) {
			return b
		}
	}
	return nil
}

// Run runs the block of a verb on one cell, or on a pair. If step is set, it is given each line
// to run. That gives the value of the line, or nil for a case that is not taken.
func (r *Runner) Run(b *Block, self *machine.Verb, x, y array.Array, step func(i int, line Line, run func() machine.Value)) array.Array {
	if r.lines[b] == nil {
		r.lines[b] = b.Parse(r.m)
	}
	known := map[string]machine.Value{"$:": self, "x.": x, "y.": y}
	for i, name := range OperandNames(b.Meaning) {
		known[name] = self.Operands[i]
	}
	valueOf := func(name string) machine.Value {
		if known[name] != nil {
			return known[name]
		}
		return r.auxiliary(name)
	}
	var z machine.Value
	for i, line := range r.lines[b] {
		run := func() machine.Value {
			z = nil
			if line.Condition == nil || holds(b.noun(line.Condition.Value(r.m, valueOf))) {
				z = line.Value.Value(r.m, valueOf)
			}
			return z
		}
		if step != nil {
			step(i, line, run)
		} else {
			run()
		}
		known[line.Name] = z
		if line.Condition != nil && z != nil {
			break
		}
	}
	return b.noun(z)
}

func (b Block) noun(v machine.Value) array.Array {
	z, ok := v.(array.Array)
	if !ok {
		panic(fault.Syntax.Because("the definition of %s gives no noun where one is needed", b.Meaning))
	}
	return z
}

func holds(condition array.Array) bool {
	if condition.Len() == 0 {
		panic(fault.Length.Because("a condition is empty"))
	}
	return array.NumberAt(condition, 0).Bool()
}

// auxiliary returns the verb of the given name.
func (r *Runner) auxiliary(name string) *machine.Verb {
	if r.auxiliaries[name] == nil {
		u := &machine.Verb{Spelling: name, Ranks: machine.Ranks{Monad: machine.Unbounded, Left: machine.Unbounded, Right: machine.Unbounded}}
		if b := r.blocks[Meaning(name, false)]; b != nil {
			u.CellMonad = func(y array.Array) array.Array { return r.Run(b[0], u, nil, y, nil) }
		}
		if b := r.blocks[Meaning(name, true)]; b != nil {
			u.CellDyad = func(x, y array.Array) array.Array { return r.Run(b[0], u, x, y, nil) }
		}
		r.auxiliaries[name] = r.m.NewVerb(u)
	}
	return r.auxiliaries[name]
}
