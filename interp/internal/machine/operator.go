package machine

import (
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/word"
)

// Operator is an adverb or a conjunction, primitive or defined.
type Operator struct {
	Part     word.Class
	Spelling string
	Names    string
	Forms    []Form

	// A defined operator has these too.
	Operands   []Value // of the conjunction that defined it
	Definition *Definition
}

// NewOperator returns an adverb or a conjunction that runs a definition when it is given its operands.
func (m *Machine) NewOperator(o *Operator) *Operator {
	run := func(x, y Value) Value { return m.Run(o.Definition, o, x, y) }
	o.Forms = []Form{{Derive: run}}
	m.offer(o)
	return o
}

// Class implements parse.Value.
func (o *Operator) Class() word.Class { return o.Part }

// Parts implements display.Tree.
func (o *Operator) Parts() (string, []Value) { return o.Spelling, o.Operands }

// Derive applies o to its operands. y is nil for an adverb.
func (o *Operator) Derive(x, y Value) Value {
	for _, form := range o.Forms {
		if z := form.Derive(x, y); z != nil {
			return z
		}
	}
	if y == nil {
		panic(fault.Domain.Because("%s does not apply to a %v", o.Spelling, x.Class()))
	}
	panic(fault.Domain.Because("%s does not join a %v to a %v", o.Spelling, x.Class(), y.Class()))
}

// Form is an operator with operands of certain classes. In its notation m and n
// stand for nouns, and u and v for verbs.
type Form struct {
	Notation string
	Derive   func(x, y Value) Value // returns nil if the operands are of other classes
}
