package machine

import (
	"maps"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/parse"
	"example.org/j90/interp/internal/word"
)

// Definition is the text of a defined operator, or of one case of a defined verb.
type Definition struct {
	Lines []*Sentence
	Start Table // the values that the sequence list and the labels have when a call starts
}

// NewDefinition reads n lines of text. The sequence list starts as the numbers of all the
// lines, and a label as those from its own line on. Of two lines with one label, the first has it.
func (m *Machine) NewDefinition(n int, text func(i int) string) *Definition {
	numbers := m.IntList(m.Range(0, n))
	d := &Definition{Lines: array.Alloc[*Sentence](m.Space, n), Start: Table{m.Special.Suite: numbers}}
	for i := range d.Lines {
		line := m.Sentence(text(i))
		line.Line = i
		if hasLabel(line.Words) {
			label := line.Words[0].Text
			line.Words = line.Words[2:]
			if d.Start[label] == nil {
				d.Start[label] = m.Slice(numbers, i, n-i)
			}
		}
		d.Lines[i] = line
	}
	return d
}

// hasLabel reports whether a line starts with an ordinary name and a right parenthesis.
func hasLabel(w []parse.Word) bool {
	return len(w) >= 2 && word.IsName(w[0].Text) && w[1].Class == word.RightParen
}

// nameBytes is about the memory that a local name takes.
const nameBytes = 64

// Run executes a definition: it takes the first number from the sequence list, and runs that
// line. The result is the value of the last sentence. Either argument may be nil.
func (m *Machine) Run(d *Definition, self, x, y Value) (result Value) {
	locals := maps.Clone(d.Start)
	locals.Set(m.Special.Self, self)
	locals.Set(m.Special.Left, x)
	locals.Set(m.Special.Right, y)
	m.Afford(m.calls, nameBytes*len(locals)) // as if each call under way were like this one

	caller := m.BeginCall(locals)
	for {
		m.Tick()
		n, isLine := m.takeFirst(locals, d)
		if !isLine {
			break
		}
		if value := m.runLine(d.Lines[n]); value != nil {
			result = value
		}
	}
	m.EndCall(caller)
	if result == nil {
		panic(NoResult())
	}
	return result
}

// takeFirst removes the first atom of the sequence list, and reports whether that is the number of a line.
// See spec/punctuation.md#sequence-list.
func (m *Machine) takeFirst(locals Table, d *Definition) (n int, isLine bool) {
	list := locals[m.Special.Suite].(Array)
	if list.Len() == 0 || !list.Kind().IsNumeric() {
		return 0, false
	}
	locals[m.Special.Suite] = list.View(m.Space, []int{list.Len() - 1}, 1)
	return d.LineNumber(array.NumberAt(list, 0))
}

// LineNumber returns an atom of the sequence list as the number of a line, if it is one.
func (d *Definition) LineNumber(atom number.Number) (n int, isLine bool) {
	if !atom.IsWhole() {
		return 0, false
	}
	n = atom.Int()
	return n, 0 <= n && n < len(d.Lines)
}

func (m *Machine) runLine(line *Sentence) Value {
	if m.Observer != nil {
		return m.Observer.Line(line)
	}
	value, _ := m.Parse(line)
	return value
}

// NoResult is the error of a call in which no line had any words.
func NoResult() *fault.Error {
	return fault.Value.Because("the definition ran no sentence, so it has no result")
}
