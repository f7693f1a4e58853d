package interp

import (
	"cmp"
	"context"
	"io"
	"slices"

	"example.org/j90/interp/internal/display"
	"example.org/j90/interp/internal/explain"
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
	before := in.m.Observer
	defer func() { in.m.Observer = before }()
	if opens == nil {
		in.m.Observer = recorder.Observe(in.m)
	} else {
		in.m.Observer = recorder.Trace(in.m, opens)
	}
	r, err := in.Eval(ctx, sentence)
	return recorder.Story(), r, err
}
