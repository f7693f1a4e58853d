// Package hot runs the lines of a definition without parsing them again and again.
//
// The parse table looks only at the class of each word, such as noun or verb. So a line always parses
// to the same tree, as long as no name in it changes class. The real parser builds that tree (tree.go),
// and walk.go evaluates it in the order that the parser would. If a name turns out to have another
// class, the parser takes over from that point.
//
// Values are kept in registers, which can hold an atom without allocating an array. If an array was
// made by a shortcut, its register also holds the store.Block that owns its memory. That lets a loop
// update the array in place, and reuse the memory of arrays that are no longer needed. Neither is
// allowed once any other code has been given the array: see Runner.give.
package hot

import (
	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/shortcut/loop"
	"example.org/j90/interp/internal/shortcut/store"
	"example.org/j90/interp/internal/word"
)

// Array is a noun.
type Array = array.Array

// Verb is what this package needs to know of a verb. The zero Verb is safe for any.
type Verb struct {
	MonadOp, DyadOp                 *loop.Op    // if it has typed loops
	MonadDefinition, DyadDefinition *Definition // if it is defined by text
	KeepsNothing                    bool        // whether its arguments can live on only in its result
}

// Hot returns v. It is how a machine.Shortcut that embeds a Verb makes that known.
func (v *Verb) Hot() *Verb { return v }

var unknown Verb

func verbOf(u *machine.Verb) *Verb {
	if known, ok := u.Shortcut.(interface{ Hot() *Verb }); ok {
		return known.Hot()
	}
	return &unknown
}

// Writers are the two shortcuts that may write over an argument. Each may return nil.
type Writers interface {
	// Chain is x,y. It is told of each argument whether no other array is in its block.
	Chain(x, y Array, xIsSole, yIsSole bool) Array
	// Merge is x m}y.
	Merge(x, m, y Array, inPlace bool) Array
}

// Runner runs the definitions of one machine.
type Runner struct {
	m       *machine.Machine
	s       *store.Space
	writers Writers
	globals *globals
}

// NewRunner returns a Runner, which keeps the global names of m from now on.
func NewRunner(m *machine.Machine, s *store.Space, w Writers) *Runner {
	r := &Runner{m: m, s: s, writers: w}
	r.globals = &globals{r: r, registers: map[string]*register{}}
	for name := range m.Globals.All() {
		r.globals.Set(name, m.Globals.Get(name))
	}
	m.Globals = r.globals
	return r
}

// Definition is a machine.Definition, and what has been learned by running it.
type Definition struct {
	r    *Runner
	text *machine.Definition
	self machine.Value

	slots     map[string]int // the register of each name in the text
	labelsEnd int            // the first register after those of the labels
	start     []register     // as a call starts
	lines     []line
	spare     []*frame
}

// line is what is known of one line.
type line struct {
	tree   *tree
	runs   int // by the parser, since it last had a tree
	builds int
}

const (
	mostWaiting = 16 // values that wait at once to be used
	mostBuilds  = 4  // of the tree of one line
	mostSpare   = 32 // frames
)

// Define returns a way to run the text of the verb or operator self, or nil if there is no text.
func (r *Runner) Define(text *machine.Definition, self machine.Value) *Definition {
	if text == nil {
		return nil
	}
	return &Definition{r: r, text: text, self: self}
}

// layOut gives each name in the text its register.
func (d *Definition) layOut() {
	special := d.r.m.Special
	slots := map[string]int{special.Suite: suiteSlot, special.Self: selfSlot, special.Left: leftSlot, special.Right: rightSlot}
	add := func(name string) {
		if _, hasSlot := slots[name]; !hasSlot {
			slots[name] = len(slots)
		}
	}
	for label := range d.text.Start {
		add(label)
	}
	d.labelsEnd = len(slots)
	longest := 0
	for _, sentence := range d.text.Lines {
		longest = max(longest, len(sentence.Words))
		for _, w := range sentence.Words {
			if w.Class == word.Name {
				add(w.Text)
			}
		}
	}
	d.lines = array.Alloc[line](d.r.m.Space, len(d.text.Lines))
	d.start = array.Alloc[register](d.r.m.Space, len(slots)+min(longest/2+1, mostWaiting))
	for name, value := range d.text.Start {
		d.start[slots[name]] = registerOf(value)
	}
	d.start[selfSlot] = registerOf(d.self)
	d.slots = slots
}

func (d *Definition) isLabel(slot int) bool { return specialSlots <= slot && slot < d.labelsEnd }

// Run is machine.Machine.Run. It leaves an observed run to the machine.
func (d *Definition) Run(x, y machine.Value) machine.Value {
	if d.r.m.Observer != nil {
		return d.r.m.Run(d.text, d.self, x, y)
	}
	z := d.call(registerOf(x), registerOf(y))
	return d.r.give(&z)
}

// call runs the definition. It takes over the arguments, and the caller takes over the result.
func (d *Definition) call(x, y register) (result register) {
	r, f := d.r, d.newFrame()
	f.registers[leftSlot], f.registers[rightSlot] = x, y
	caller := r.m.BeginCall(f)
	for {
		r.m.Tick()
		n, isLine := f.nextLine()
		if !isLine {
			break
		}
		if len(d.text.Lines[n].Words) > 0 {
			r.set(&result, register{})
			result = d.runLine(f, n)
		}
	}
	r.m.EndCall(caller)
	d.release(f)
	if result.value == nil {
		panic(machine.NoResult())
	}
	return result
}

// runLine leaves a line to the parser the first time, and after that walks its tree.
func (d *Definition) runLine(f *frame, n int) register {
	l, sentence := &d.lines[n], d.text.Lines[n]
	if l.tree == nil && l.runs == 1 {
		l.tree = build(f, sentence)
		l.builds++
	}
	if l.tree == nil {
		l.runs = min(l.runs+1, 2)
		value, _ := d.r.m.Parse(sentence)
		return registerOf(value)
	}
	z, isTrue := d.r.walk(f, l.tree)
	if !isTrue && l.builds < mostBuilds {
		l.tree = nil
	}
	return z
}

func (d *Definition) newFrame() (f *frame) {
	if d.slots == nil {
		d.layOut()
	}
	if last := len(d.spare) - 1; last >= 0 {
		f, d.spare = d.spare[last], d.spare[:last]
	} else {
		f = &frame{d: d, registers: array.Alloc[register](d.r.m.Space, len(d.start))}
	}
	copy(f.registers, d.start[:d.labelsEnd])
	return f
}

func (d *Definition) release(f *frame) {
	for i := range f.registers {
		if b := f.registers[i].block; b != nil {
			d.r.s.Release(b)
		}
	}
	clear(f.registers)
	*f = frame{d: d, registers: f.registers}
	if len(d.spare) < mostSpare {
		d.spare = append(d.spare, f)
	}
}
