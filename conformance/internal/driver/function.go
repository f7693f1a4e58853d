package driver

import (
	"context"
	"fmt"
	"runtime/debug"
	"slices"
	"strings"
	"time"

	"example.org/j90/conformance/internal/dialect"
)

// Eval runs a sentence, and returns what it prints. The text of an error is
// printed after the output.
type Eval func(ctx context.Context, sentence string) (output string, err error)

// Function drives an interpreter that is written in Go, in this process.
type Function struct {
	New     func(ctx context.Context, folder string) (Eval, error) // ctx ends when the interpreter is done with
	Dialect *dialect.Dialect
	Timeout time.Duration // for one sentence
	Room    int           // for Clip, on each answer
}

// Greet has nothing to find out, for a function needs no protocol.
func (Function) Greet(context.Context) (string, error) { return "", nil }

// Send makes an interpreter, and calls it for the prelude and then for each sentence.
func (f Function) Send(ctx context.Context, folder Folder, sentences []string) (Reply, error) {
	return folder.inCopy("", func(scratch string) (r Reply, err error) {
		life, end := context.WithCancel(ctx)
		defer end()
		eval, err := f.New(life, scratch)
		if err != nil {
			return r, err
		}
		for i, sentence := range slices.Concat(f.Dialect.Prelude, sentences) {
			start := time.Now()
			a := f.call(life, eval, sentence)
			if a.Outcome != Answered {
				r.Silence = a.Silence
				break
			}
			if i >= len(f.Dialect.Prelude) {
				r.add(f.Dialect.Clean(a.output, false), f.Room, start)
			} else if shown := f.Dialect.FromError(a.output); shown != nil {
				return r, preludeError(sentence, shown)
			}
		}
		return r, ctx.Err()
	})
}

// answer is what came of one call.
type answer struct {
	output []string
	Silence
}

// call runs one sentence. It abandons a call that outlasts the timeout, since Go
// cannot stop one that ignores its context.
func (f Function) call(ctx context.Context, eval Eval, sentence string) answer {
	ctx, cancel := context.WithTimeout(ctx, f.Timeout)
	defer cancel()
	done := make(chan answer, 1)
	go func() {
		a := answer{Silence: Silence{Outcome: Crashed, Problem: "it ended its goroutine without answering"}}
		defer func() {
			if cause := recover(); cause != nil {
				a.Problem = fmt.Sprintf("it panicked: %v\n%s", cause, panicPlace())
			}
			done <- a
		}()
		output, err := eval(ctx, sentence)
		a = answer{output: dialect.Lines(output)}
		if err != nil {
			a.output = append(a.output, dialect.Lines(err.Error())...)
		}
	}()
	select {
	case a := <-done:
		if ctx.Err() == nil {
			return a
		}
	case <-ctx.Done():
	}
	return answer{Silence: Silence{Outcome: Hung, Problem: fmt.Sprint("no answer within ", f.Timeout)}}
}

// panicPlace returns the files and lines of the innermost calls that led to the
// panic now being recovered.
func panicPlace() string {
	_, stack, _ := strings.Cut(string(debug.Stack()), "\npanic(")
	var places []string
	for line := range strings.Lines(stack) {
		if place, _, _ := strings.Cut(line, " +0x"); line[0] == '\t' && !strings.Contains(line, "/src/runtime/") {
			places = append(places, strings.TrimSpace(place))
		}
	}
	return strings.Join(places[:min(len(places), 3)], "\n")
}
