package hot

import (
	"iter"
	"maps"
	"slices"
	"strings"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/shortcut/store"
)

// Both the globals and the locals of a call are machine.Names. Any code but this
// package's reads them through Get, which gives the value away.

// globals holds each global name in a register. Once erased, that register is never used again.
type globals struct {
	r         *Runner
	registers map[string]*register
}

func (g *globals) All() iter.Seq[string] { return maps.Keys(g.registers) }

func (g *globals) Get(name string) machine.Value {
	if held := g.registers[name]; held != nil {
		return g.r.give(held)
	}
	return nil
}

func (g *globals) Set(name string, value machine.Value) {
	g.r.set(g.register(name), registerOf(value))
	if value == nil {
		delete(g.registers, name)
	}
}

// register returns that of a name, which is about to be assigned.
func (g *globals) register(name string) *register {
	if g.registers[name] == nil {
		g.registers[strings.Clone(name)] = new(register)
	}
	return g.registers[name]
}

// frame holds the registers of one call: one for each name in the text, and then some for waiting values.
type frame struct {
	d         *Definition
	registers []register
	taken     int           // how many atoms have been removed from the sequence list since it was assigned
	others    machine.Table // the locals that only ". has named

	isRelabelled bool // whether a label has been assigned
}

// The first registers are those of the special names. Next come the labels.
const (
	suiteSlot = iota
	selfSlot
	leftSlot
	rightSlot
	specialSlots
)

func (f *frame) All() iter.Seq[string] {
	names := slices.Collect(maps.Keys(f.d.slots))
	return slices.Values(slices.AppendSeq(names, f.others.All()))
}

func (f *frame) Get(name string) machine.Value {
	slot, hasSlot := f.d.slots[name]
	if !hasSlot {
		return f.others[name]
	}
	return f.d.r.give(f.local(slot))
}

func (f *frame) Set(name string, value machine.Value) {
	if slot, hasSlot := f.d.slots[name]; hasSlot {
		f.assign(slot, registerOf(value))
		return
	}
	if f.others == nil {
		f.others = machine.Table{}
	}
	f.others.Set(name, value)
}

// local returns the register of a name, to be read.
func (f *frame) local(slot int) *register {
	g := &f.registers[slot]
	if slot == suiteSlot && f.taken > 0 {
		f.dropTaken(g)
	}
	return g
}

// dropTaken brings the sequence list up to date. What is left of it lies in the same block.
func (f *frame) dropTaken(g *register) {
	r := f.d.r
	list := r.lend(g)
	rest := registerOf(r.s.View(list, store.ListShape(list.Len()-f.taken), f.taken))
	rest.block = g.block
	*g = rest
	f.taken = 0
}

func (f *frame) assign(slot int, z register) {
	f.d.r.set(&f.registers[slot], z)
	switch {
	case slot == suiteSlot:
		f.taken = 0
	case f.d.isLabel(slot):
		f.isRelabelled = true
	}
}

// nextLine removes the first atom of the sequence list, if that is the number of a line.
func (f *frame) nextLine() (n int, isLine bool) {
	g, lines := &f.registers[suiteSlot], uint64(len(f.d.lines))
	list, _ := g.value.(*array.Of[int64])
	i := f.taken
	f.taken++
	switch {
	case g.isWhole():
		return int(g.bits), i == 0 && uint64(g.bits) < lines
	case list != nil && i < len(list.Atoms):
		return int(list.Atoms[i]), uint64(list.Atoms[i]) < lines
	}
	other := f.d.r.lend(g)
	if i >= other.Len() || !other.Kind().IsNumeric() {
		return 0, false
	}
	return f.d.text.LineNumber(array.NumberAt(other, i))
}
