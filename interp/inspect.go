package interp

import (
	"cmp"
	"context"
	"io"
	"slices"

	"example.org/j90/interp/internal/display"
	"example.org/j90/interp/internal/explain"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/word"
)

// Words cuts a sentence into words, from left to right, without checking their
// spelling. A list of numbers, a string and a comment are each one word.
func Words(sentence string) []string {
	var words []string
	for w := range word.Backward(sentence) {
		words = append(words, w.Text)
	}
	slices.Reverse(words)
	return words
}

// Explain is Eval, but it also writes to w the words of the sentence, each step
// of its parse, and a tree of each verb derived on the way.
func (in *Interpreter) Explain(ctx context.Context, w io.Writer, sentence string) (Result, error) {
	var opens func([]int) bool
	if listener, ok := w.(explain.Listener); ok {
		opens = listener.Opens
	}
	story, r, err := in.record(ctx, sentence, opens)
	return r, cmp.Or(err, story.Tell(w, in.m.Boxes == display.ASCII))
}

// ExplainInto is Eval, but it also writes to w how each verb got its result: its frames and
// cells, and then its definition on one cell, a line at a time. With a depth above 1, it
// does the same for the verbs in those lines, and so on.
func (in *Interpreter) ExplainInto(ctx context.Context, w io.Writer, sentence string, depth int) (Result, error) {
	story, r, err := in.record(ctx, sentence, func(path []int) bool { return len(path) <= depth })
	return r, cmp.Or(err, story.TellInto(w))
}

// record is Eval, with its story. If opens is set, that holds the applications too.
func (in *Interpreter) record(ctx context.Context, sentence string, opens func([]int) bool) (explain.Story, Result, error) {
	recorder := explain.New(Limits{}.space(), sentence)
	if in.m.Parser.Trace = recorder.Step; opens != nil {
		in.m.Tracer = recorder.Trace(in.m, opens)
	}
	r, err := in.Eval(ctx, sentence)
	in.m.Parser.Trace, in.m.Tracer = nil, nil
	return recorder.Story(), r, err
}

// Application is one use of a verb, as reported to Options.Watch when it ends.
type Application struct {
	// Meaning names the case as spec/summary.md does: "i. y", "x i. y", "u/ y",
	// "x (f g h) y". In a form, m and n stand for nouns, and u and v for verbs.
	Meaning        string
	Operands       []Value // of a derived verb, from left to right
	X, Y           Value   // the arguments; X is the zero Value for a monad
	XFrame, YFrame []int   // the axes of each that lie outside the verb's rank
	Trial          bool    // whether this is part of a trial on fills, for a frame that holds a 0
	Result         Value
	Err            *Error // if there is no result
}

func (in *Interpreter) application(a machine.Application) Application {
	z := Application{
		Meaning: a.Verb.Form + " y", Y: Value{v: a.Y}, Trial: a.Trial, Result: Value{v: a.Result},
		XFrame: slices.Clone(a.XFrame), YFrame: slices.Clone(a.YFrame),
	}
	if a.X != nil {
		z.Meaning, z.X = "x "+z.Meaning, Value{v: a.X}
	}
	for _, operand := range a.Verb.Operands {
		z.Operands = append(z.Operands, in.value(operand))
	}
	if a.Fault != nil {
		z.Err = newError(a.Fault, nil)
	}
	return z
}
