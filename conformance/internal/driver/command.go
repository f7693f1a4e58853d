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
	Env     []string // each NAME=value, to add to its environment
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

// Send starts the command once, if all goes well.
func (c *Command) Send(ctx context.Context, folder Folder, sentences []string) (Reply, error) {
	w, problem, err := c.wayFor(ctx, folder)
	if err != nil {
		return Reply{}, err
	}
	if problem != "" {
		return Reply{Silence: Silence{Outcome: Crashed, Problem: problem}}, nil
	}
	first, err := c.once(ctx, w, folder, sentences)
	if err != nil || first.Outcome == Answered {
		return first, err
	}

	r, err := c.recoverAnswers(ctx, w, folder, sentences, first)
	if r.Outcome != Answered && len(r.Outputs) == len(sentences) {
		first.Problem += "\nIt did not happen again, so if output is buffered a later sentence may be to blame."
		return first, err
	}
	return r, err
}

// recoverAnswers adds to r the good answers that a command which buffers its output
// lost when it died. It looks for the shortest run of the sentences that also fails.
func (c *Command) recoverAnswers(ctx context.Context, w way, folder Folder, sentences []string, r Reply) (Reply, error) {
	fewestFailing := len(sentences) + 1
	n := len(r.Outputs) + 1
	for len(r.Outputs)+1 < fewestFailing {
		began := time.Now()
		again, err := c.once(ctx, w, Folder{Path: folder.Path}, sentences[:n])
		took := time.Since(began)
		if err != nil {
			return r, err
		}
		if again.Outcome != Answered {
			fewestFailing = n
			r.Silence = again.Silence
		}
		if len(again.Outputs) > len(r.Outputs) {
			r.Outputs, r.Times = again.Outputs, again.Times
		}
		n = (len(r.Outputs) + fewestFailing) / 2

		// Good answers that wait in a buffer may have used up the time. So allow for them, and try all again.
		if r.Outcome == Hung && again.Outcome == Answered && took > w.lag+c.Timeout/2 {
			w.lag = 2 * took.Round(time.Millisecond)
			whole, err := c.once(ctx, w, folder, sentences)
			if err != nil || whole.Outcome == Answered {
				return whole, err
			}
			fewestFailing = len(sentences) + 1
			n = len(r.Outputs) + 1
		}
	}
	return r, nil
}

func (c *Command) once(ctx context.Context, w way, folder Folder, sentences []string) (Reply, error) {
	input := c.input(sentences)
	return w.in(folder, input, func(dir string) (Reply, error) { return c.exchange(ctx, w, dir, input, len(sentences)) })
}

// delimiter returns the sentence that ends the output of sentence i, and what that prints.
func (c *Command) delimiter(i int) (sentence, printed string) {
	if c.Dialect.NoStrings {
		printed = fmt.Sprint(firstNumberDelimiter + i)
		return printed + "+0", printed // so that an echo of it is not taken for it
	}
	return "'" + delimiter(i) + "'", delimiter(i)
}

func delimiter(i int) string { return fmt.Sprint("@j90@", i) }

// firstNumberDelimiter has six digits, which every system shows in full.
const firstNumberDelimiter = 817_263

// input returns the prelude and then the sentences, each followed by a delimiter.
func (c *Command) input(sentences []string) string {
	var b strings.Builder
	for i, sentence := range append([]string{strings.Join(c.Dialect.Prelude, "\n")}, sentences...) {
		if sentence != "" {
			b.WriteString(sentence + "\n")
		}
		end, _ := c.delimiter(i)
		b.WriteString(end + "\n")
	}
	return b.String()
}

// mostOutput is how many bytes a sentence may print before that is a flood.
const mostOutput = 16 << 20

// exchange starts the command in a folder, and reads its answers to n sentences.
func (c *Command) exchange(ctx context.Context, w way, dir, input string, n int) (r Reply, err error) {
	d := c.Dialect
	p, err := child.Start(ctx, child.Command{Args: w.args, Folder: dir, Env: c.Env, Input: input, MergeStderr: d.Stderr})
	if err != nil {
		return r, err
	}
	defer func() { r.Stderr = p.Stop() }()
	for i, wait := 0, w.start; i <= n; i, wait = i+1, c.Timeout {
		var lines []string
		start := time.Now()
		p.Allow(wait+w.lag, mostOutput)
		sent, end := c.delimiter(i)
		for {
			line, err := p.Line()
			if err != nil {
				last := slices.Clone(lines[max(len(lines)-20, 0):])
				r.Silence = Silence{Outcome: Crashed, Problem: err.Error(), Unfinished: Clip(d.Clean(last, false), c.Room)}
				if p.Expired() {
					r.Outcome = Hung
				}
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
