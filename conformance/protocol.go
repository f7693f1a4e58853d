package conformance

import (
	"context"
	"fmt"
	"strings"

	"example.org/j90/conformance/internal/child"
	"example.org/j90/conformance/internal/dialect"
)

// reply is what a target made of a list of sentences.
type reply struct {
	outputs    [][]string // of the sentences that it answered
	problem    string     // why the next got no answer, if there is a next
	unfinished []string   // what it printed for that one
	hung       bool       // whether the problem is that time ran out
}

// greet returns what is wrong if the command does not keep to the protocol at all.
func (t Target) greet(ctx context.Context, scratch string) (problem string, err error) {
	if len(t.Command) == 0 {
		return "", nil
	}
	r, err := t.exchange(ctx, scratch, []string{""})
	if r.problem != "" {
		problem = fmt.Sprintf("the command, run in a scratch folder, does not answer the sentence '%s' with the line %[1]s: %s", marker(0), r.problem)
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
	first, err := try(len(sentences))
	if len(t.Command) == 0 {
		return first, err
	}
	r := first
	for bad, n := len(sentences)+1, len(r.outputs)+1; err == nil && len(r.outputs)+1 < bad; n = (len(r.outputs) + bad) / 2 {
		var again reply
		if again, err = try(n); again.problem != "" {
			bad, r.problem, r.unfinished, r.hung = n, again.problem, again.unfinished, again.hung
		}
		if len(again.outputs) > len(r.outputs) {
			r.outputs = again.outputs
		}
	}
	if first.problem != "" && len(r.outputs) == len(sentences) {
		first.problem += "; it did not happen again, so if output is buffered a later sentence may be to blame"
		return first, err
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
		return t.runReference(ctx, folder, sentences, nil)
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
				r.problem, r.unfinished, r.hung = err.Error(), d.Clean(lines[:min(len(lines), 20)], false), p.Expired()
				return r, ctx.Err()
			}
			if d.IsLine(line, end) {
				break
			}
			lines = append(lines, line)
		}
		if i > 0 {
			echoed := len(lines) > 1 && strings.HasSuffix(dialect.TrimEnd(lines[len(lines)-1]), "'"+marker(i)+"'")
			r.outputs = append(r.outputs, d.Clean(lines, echoed))
		}
	}
	return r, nil
}
