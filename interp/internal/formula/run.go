package formula

import (
	"maps"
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
	r := &runner{m: m, blocks: map[string][]*parsed{}, auxiliaries: map[string]*machine.Verb{}}
	for _, b := range blocks {
		r.blocks[b.Meaning] = append(r.blocks[b.Meaning], &parsed{Block: b})
	}
	m.Quicken = r.define
}

type runner struct {
	m           *machine.Machine
	blocks      map[string][]*parsed // by meaning
	auxiliaries map[string]*machine.Verb
}

// parsed is a block, and its lines once it has been run.
type parsed struct {
	Block
	lines []Line
}

// names holds the values of the names in one run of a definition.
type names map[string]machine.Value

// define gives u the definitions of its cases.
func (r *runner) define(u *machine.Verb) {
	if b := r.find(u, false); b != nil && u.CellMonad != nil {
		u.CellMonad = func(y array.Array) array.Array { return r.run(b, u, names{"y.": y}) }
	}
	if b := r.find(u, true); b != nil && u.CellDyad != nil {
		u.CellDyad = func(x, y array.Array) array.Array { return r.run(b, u, names{"x.": x, "y.": y}) }
	}
	if u.Operands == nil && u.Form != "?" && (r.find(u, false) != nil || r.find(u, true) != nil) {
		remember(r.m, u)
	}
}

// find returns the block for one case of u, or nil.
func (r *runner) find(u *machine.Verb, dyad bool) *parsed {
	for _, b := range r.blocks[Meaning(u.Form, dyad)] {
		if len(b.Kinds) == 0 || u.Form == `m"v` && slices.Contains(b.Kinds, array.NumberAt(u.Operands[0].(array.Array), 0).Round().String()) {
			return b
		}
	}
	return nil
}

func (r *runner) run(b *parsed, self *machine.Verb, arguments names) array.Array {
	if b.lines == nil {
		b.lines = b.Parse(r.m)
	}
	known := names{"$:": self}
	maps.Copy(known, arguments)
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
	for _, line := range b.lines {
		if line.Condition == nil {
			z = line.Value.Value(r.m, valueOf)
			known[line.Name] = z
		} else if holds(b.noun(line.Condition.Value(r.m, valueOf))) {
			return b.noun(line.Value.Value(r.m, valueOf))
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
func (r *runner) auxiliary(name string) *machine.Verb {
	if r.auxiliaries[name] == nil {
		u := &machine.Verb{Spelling: name, Ranks: machine.Ranks{Monad: machine.Unbounded, Left: machine.Unbounded, Right: machine.Unbounded}}
		if b := r.blocks[Meaning(name, false)]; b != nil {
			u.CellMonad = func(y array.Array) array.Array { return r.run(b[0], u, names{"y.": y}) }
		}
		if b := r.blocks[Meaning(name, true)]; b != nil {
			u.CellDyad = func(x, y array.Array) array.Array { return r.run(b[0], u, names{"x.": x, "y.": y}) }
		}
		r.auxiliaries[name] = r.m.NewVerb(u)
	}
	return r.auxiliaries[name]
}
