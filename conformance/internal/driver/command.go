package driver

import (
	"context"
	"fmt"
	"strings"
	"time"

	"example.org/j90/conformance/internal/child"
	"example.org/j90/conformance/internal/dialect"
)

// Command drives a program that reads sentences from its standard input.
type Command struct {
	Args    []string
	Dialect *dialect.Dialect
	Timeout time.Duration // for one sentence
}

// Greet sends a sentence with no words.
func (c *Command) Greet(ctx context.Context) (problem string, err error) {
	if c.Args, err = child.Resolve(c.Args); err != nil {
		return "", err
	}
	r, err := c.once(ctx, Folder{}, []string{""})
	if r.Problem != "" {
		problem = fmt.Sprintf("the command, run in a scratch folder, does not answer the sentence '%s' with the line %[1]s: %s", mark(0), r.Problem)
	}
	if len(r.Unfinished) > 0 {
		problem += fmt.Sprintf("; it printed %.200q", strings.Join(r.Unfinished, "\n"))
	}
	return problem, err
}

// Send starts the command once, if all goes well. But a command that buffers its
// output loses good answers when it dies. So if some are missing, Send looks for
// the shortest run of the sentences that also fails.
func (c *Command) Send(ctx context.Context, folder Folder, sentences []string) (Reply, error) {
	first, err := c.once(ctx, folder, sentences)
	r := first
	folder.Keep = nil
	for bad, n := len(sentences)+1, len(r.Outputs)+1; err == nil && len(r.Outputs)+1 < bad; n = (len(r.Outputs) + bad) / 2 {
		var again Reply
		if again, err = c.once(ctx, folder, sentences[:n]); again.Problem != "" {
			bad, r.Problem, r.Unfinished, r.Hung = n, again.Problem, again.Unfinished, again.Hung
		}
		if len(again.Outputs) > len(r.Outputs) {
			r.Outputs, r.Times = again.Outputs, again.Times
		}
	}
	if first.Problem != "" && len(r.Outputs) == len(sentences) {
		first.Problem += "; it did not happen again, so if output is buffered a later sentence may be to blame"
		return first, err
	}
	return r, err
}

func (c *Command) once(ctx context.Context, folder Folder, sentences []string) (Reply, error) {
	return folder.inCopy("", func(scratch string) (Reply, error) { return c.exchange(ctx, scratch, sentences) })
}

func mark(i int) string { return fmt.Sprint("@j90@", i) }

// mostOutput is how many bytes a sentence may print before that is a flood.
const mostOutput = 16 << 20

// exchange starts the command in a folder. It sends the prelude and then the
// sentences, each followed by a string that marks the end of its output.
func (c *Command) exchange(ctx context.Context, folder string, sentences []string) (r Reply, err error) {
	d := c.Dialect
	var input strings.Builder
	for i, sentence := range append([]string{strings.Join(d.Prelude, "\n")}, sentences...) {
		if sentence != "" {
			input.WriteString(sentence + "\n")
		}
		fmt.Fprintf(&input, "'%s'\n", mark(i))
	}
	p, err := child.Start(ctx, c.Args, folder, input.String(), d.Stderr)
	if err != nil {
		return r, err
	}
	defer p.Stop()
	for i := range len(sentences) + 1 {
		var lines []string
		start := time.Now()
		p.Allow(c.Timeout, mostOutput)
		for end := mark(i); ; {
			line, err := p.Line()
			if err != nil {
				r.Problem, r.Unfinished, r.Hung = err.Error(), d.Clean(lines[:min(len(lines), 20)], false), p.Expired()
				return r, ctx.Err()
			}
			if d.IsLine(line, end) {
				break
			}
			lines = append(lines, line)
		}
		if i > 0 {
			echoed := len(lines) > 1 && strings.HasSuffix(dialect.TrimEnd(lines[len(lines)-1]), "'"+mark(i)+"'")
			r.add(d.Clean(lines, echoed), start)
		}
	}
	return r, nil
}
