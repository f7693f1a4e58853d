package conformance

import (
	"context"
	"fmt"
	"strings"

	"example.org/j90/conformance/internal/child"
	"example.org/j90/interp"
)

// reply is what a target made of a list of sentences.
type reply struct {
	outputs    [][]string // of the sentences that it answered
	problem    string     // why the next got no answer, if there is a next
	unfinished []string   // what it printed for that one
}

// greet returns what is wrong if the command does not keep to the protocol at all.
func (t Target) greet(ctx context.Context, scratch string) (problem string, err error) {
	if len(t.Command) == 0 {
		return "", nil
	}
	r, err := t.exchange(ctx, scratch, []string{""})
	if r.problem != "" {
		problem = fmt.Sprintf("the command does not answer the sentence '%s' with the line %[1]s: %s", marker(0), r.problem)
	}
	if len(r.unfinished) > 0 {
		problem += fmt.Sprintf("; it printed %.200q", strings.Join(r.unfinished, "\n"))
	}
	return problem, err
}

// ask runs sentences on a new interpreter, in a copy of folder.
//
// A command that buffers its output loses good answers when it dies. So if some
// are missing, ask looks for the shortest run of the sentences that also fails.
func (t Target) ask(ctx context.Context, folder string, sentences []string) (reply, error) {
	try := func(n int) (r reply, err error) {
		err = inCopy(folder, func(folder string) error {
			r, err = t.exchange(ctx, folder, sentences[:n])
			return err
		})
		return r, err
	}
	r, err := try(len(sentences))
	for bad, n := len(sentences), len(r.outputs)+1; err == nil && len(r.outputs)+1 < bad; n = (len(r.outputs) + bad) / 2 {
		var shorter reply
		if shorter, err = try(n); shorter.problem != "" {
			bad, r.problem, r.unfinished = n, shorter.problem, shorter.unfinished
		}
		if len(shorter.outputs) > len(r.outputs) {
			r.outputs = shorter.outputs
		}
	}
	return r, err
}

func marker(i int) string { return fmt.Sprint("@j90@", i) }

// mostOutput is how many bytes a sentence may print before that is a flood.
const mostOutput = 16 << 20

// exchange runs sentences once. A command gets its prelude and then the sentences,
// each followed by a string that marks the end of its output.
func (t Target) exchange(ctx context.Context, folder string, sentences []string) (r reply, err error) {
	if len(t.Command) == 0 {
		r.outputs, err = runReference(ctx, folder, interp.Options{Plain: t.Plain, Limits: interp.Limits{Time: t.Timeout}}, sentences, nil)
		return r, err
	}
	d := &t.Profile.d
	var input strings.Builder
	for i, sentence := range append([]string{strings.Join(d.Prelude, "\n")}, sentences...) {
		if sentence != "" {
			input.WriteString(sentence + "\n")
		}
		fmt.Fprintf(&input, "'%s'\n", marker(i))
	}
	p, err := child.Start(ctx, t.Command, folder, input.String(), d.Stderr)
	if err != nil {
		return r, err
	}
	defer p.Stop()
	for i := range len(sentences) + 1 {
		var lines []string
		p.Allow(t.Timeout, mostOutput)
		for end := marker(i); ; {
			line, err := p.Line()
			if err != nil {
				r.problem, r.unfinished = err.Error(), d.Clean(lines[:min(len(lines), 20)])
				return r, ctx.Err()
			}
			if d.IsLine(line, end) {
				break
			}
			lines = append(lines, line)
		}
		if i > 0 {
			r.outputs = append(r.outputs, d.Clean(lines))
		}
	}
	return r, nil
}
