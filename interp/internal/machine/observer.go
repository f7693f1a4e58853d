package machine

import (
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/parse"
)

// Observer is told of all that a machine does. Explanations, the web site and Options.Watch build on it.
type Observer interface {
	// Step comes before each step of a parse, with the number of the row that matched.
	Step(left, right parse.Stack, row int)
	// Application stands in for each application of a verb, and must call Machine.Extend. x is nil for a monad.
	Application(u *Verb, x, y Array) Array
	// Line stands in for each line of a definition, and must call Machine.Parse.
	Line(line *Sentence) Value
	// Trial comes after each trial on fills, with its error if it failed.
	Trial(err *fault.Error)
}

// Bystander is an Observer that notes nothing. Others embed it, and replace the methods that they need.
type Bystander struct{ Machine *Machine }

func (Bystander) Step(_, _ parse.Stack, _ int) {}
func (Bystander) Trial(*fault.Error)           {}

func (b Bystander) Application(u *Verb, x, y Array) Array { return b.Machine.Extend(u, x, y) }

func (b Bystander) Line(line *Sentence) Value {
	value, _ := b.Machine.Parse(line)
	return value
}
