package driver

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"
	"time"

	"example.org/j90/conformance/internal/child"
	"example.org/j90/conformance/internal/dialect"
)

// Command drives a program that reads sentences from its standard input.
type Command struct {
	Args    []string
	Dialect *dialect.Dialect
	Timeout time.Duration       // for one sentence
	Room    int                 // for Clip, on each answer
	Slow    func(time.Duration) // if set, Greet tells it of a start that is slow each time

	usual     way // that Greet found
	withFiles struct {
		sync.Once
		way
		problem string
		err     error
	}
}

// Send starts the command once, if all goes well. But a command that buffers its
// output loses good answers when it dies. So if some are missing, Send looks for
// the shortest run of the sentences that also fails.
func (c *Command) Send(ctx context.Context, folder Folder, sentences []string) (Reply, error) {
	w, problem, err := c.wayFor(ctx, folder)
	if problem != "" || err != nil {
		return Reply{Problem: problem}, err
	}
	first, err := c.once(ctx, w, folder, sentences)
	r := first
	for bad, n := len(sentences)+1, len(r.Outputs)+1; err == nil && len(r.Outputs)+1 < bad; {
		var again Reply
		began := time.Now()
		if again, err = c.once(ctx, w, Folder{Path: folder.Path}, sentences[:n]); again.Problem != "" {
			bad, r.Problem, r.Unfinished, r.Hung = n, again.Problem, again.Unfinished, again.Hung
		}
		if len(again.Outputs) > len(r.Outputs) {
			r.Outputs, r.Times = again.Outputs, again.Times
		}
		n = (len(r.Outputs) + bad) / 2
		// Good answers that wait in a buffer may have used up the time. So allow for them, and try all again.
		if took := time.Since(began); r.Hung && again.Problem == "" && took > w.lag+c.Timeout/2 {
			w.lag = 2 * took.Round(time.Millisecond)
			if again, err = c.once(ctx, w, folder, sentences); again.Problem == "" {
				return again, err
			}
			bad, n = len(sentences)+1, len(r.Outputs)+1
		}
	}
	if first.Problem != "" && len(r.Outputs) == len(sentences) {
		first.Problem += "\nIt did not happen again, so if output is buffered a later sentence may be to blame."
		return first, err
	}
	return r, err
}

func (c *Command) once(ctx context.Context, w way, folder Folder, sentences []string) (Reply, error) {
	input := c.input(sentences)
	return w.in(folder, input, func(dir string) (Reply, error) { return c.exchange(ctx, w, dir, input, len(sentences)) })
}

// mark returns the sentence that ends the output of sentence i, and what that prints.
func (c *Command) mark(i int) (sentence, printed string) {
	if c.Dialect.NoStrings {
		printed = fmt.Sprint(firstNumberMark + i)
		return printed + "+0", printed // so that an echo of it is not taken for it
	}
	return "'" + mark(i) + "'", mark(i)
}

func mark(i int) string { return fmt.Sprint("@j90@", i) }

// firstNumberMark has six digits, which every system shows in full.
const firstNumberMark = 817_263

// input returns the prelude and then the sentences, each followed by one that
// marks the end of its output.
func (c *Command) input(sentences []string) string {
	var b strings.Builder
	for i, sentence := range append([]string{strings.Join(c.Dialect.Prelude, "\n")}, sentences...) {
		if sentence != "" {
			b.WriteString(sentence + "\n")
		}
		mark, _ := c.mark(i)
		b.WriteString(mark + "\n")
	}
	return b.String()
}

// mostOutput is how many bytes a sentence may print before that is a flood.
const mostOutput = 16 << 20

// exchange starts the command in a folder, and reads its answers to n sentences.
func (c *Command) exchange(ctx context.Context, w way, dir, input string, n int) (r Reply, err error) {
	d := c.Dialect
	p, err := child.Start(ctx, w.args, dir, input, d.Stderr)
	if err != nil {
		return r, err
	}
	defer func() { r.Stderr = p.Stop() }()
	for i, wait := 0, w.start; i <= n; i, wait = i+1, c.Timeout {
		var lines []string
		start := time.Now()
		p.Allow(wait+w.lag, mostOutput)
		sent, end := c.mark(i)
		for {
			line, err := p.Line()
			if err != nil {
				r.Problem, r.Unfinished, r.Hung = err.Error(), Clip(d.Clean(slices.Clone(lines[max(len(lines)-20, 0):]), false), c.Room), p.Expired()
				return r, ctx.Err()
			}
			if d.IsLine(line, end) || i == 0 && strings.HasSuffix(dialect.TrimEnd(line), end) { // a banner may lack its newline
				break
			}
			lines = append(lines, line)
		}
		if i > 0 {
			echoed := len(lines) > 1 && strings.HasSuffix(dialect.TrimEnd(lines[len(lines)-1]), sent)
			r.add(d.Clean(lines, echoed), c.Room, start)
		} else {
			r.opening = lines
		}
	}
	return r, nil
}
