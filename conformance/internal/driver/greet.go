package driver

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"sort"
	"strings"
	"time"

	"example.org/j90/conformance/internal/child"
	"example.org/j90/conformance/internal/dialect"
)

// slowStart is a time to start that is worth sparing.
const slowStart = 400 * time.Millisecond

// TryProbe ends what Greet says of a command that does not answer.
const TryProbe = "\nOr let j90 find out, and write the profile: j90 conform -probe -- COMMAND"

// Prompt returns what the command prints before its answer to a delimiter, if it answers.
func (c *Command) Prompt(ctx context.Context) (prompt string, found bool, err error) {
	resolved, err := child.Resolve(c.Args)
	_, second := c.delimiter(1)
	for _, w := range []way{{args: resolved, place: scratch}, {args: c.Args, place: here}} {
		if err != nil || found {
			break
		}
		c.usual = w
		c.usual.start = max(c.Timeout, min(6*c.Timeout, time.Minute))
		prompt, found = c.before(ctx, nil, c.input([]string{"", ""}), second)
	}
	return prompt, found, cmp.Or(err, ctx.Err())
}

// Greet finds a way to start the command so that it answers two delimiters: in a scratch
// folder with whole paths for its arguments, or else here and as it was typed.
func (c *Command) Greet(ctx context.Context) (problem string, err error) {
	resolved, err := child.Resolve(c.Args)
	if err != nil {
		return "", err
	}
	var r Reply
	for _, w := range []way{{args: resolved, place: scratch}, {args: c.Args, place: here}} {
		c.usual, r, err = c.try(ctx, w)
		if err != nil {
			return "", err
		} else if r.Outcome == Answered {
			return "", cmp.Or(c.checkPrelude(ctx, r), c.timeStart(ctx))
		} else if r.Outcome == Hung || strings.Contains(strings.Join(r.Unfinished, "")+r.Stderr, delimiter(1)) { // the place is not to blame
			break
		}
	}
	return c.diagnose(ctx, r) + TryProbe, ctx.Err()
}

// try greets the command in one way, and returns that way with its wait filled in.
// A first start may include a build, so it is given longer than a sentence.
func (c *Command) try(ctx context.Context, w way) (way, Reply, error) {
	began := time.Now()
	w.start = max(c.Timeout, min(6*c.Timeout, time.Minute))
	r, err := c.once(ctx, w, Folder{}, []string{""})
	if took := time.Since(began); r.Outcome == Answered {
		w.start = c.Timeout
		if took > slowStart {
			w.start += (3 * took).Round(100 * time.Millisecond)
		}
	}
	return w, r, err
}

// checkPrelude returns an error if a line of the prelude gave one.
func (c *Command) checkPrelude(ctx context.Context, greeting Reply) (err error) {
	prelude, shown := c.Dialect.Prelude, c.Dialect.FromError(greeting.opening)
	if shown == nil {
		return nil
	}
	n := sort.Search(len(prelude), func(n int) bool {
		d := *c.Dialect
		d.Prelude = prelude[:n]
		r, _ := (&Command{Env: c.Env, Dialect: &d, Timeout: c.Timeout}).once(ctx, c.usual, Folder{}, nil)
		return d.FromError(r.opening) != nil
	})
	if n == 0 { // the banner only looks like one
		return ctx.Err()
	}
	return preludeError(prelude[n-1], shown)
}

func preludeError(line string, output []string) error {
	return fmt.Errorf("a line of the profile's prelude fails, so no answer could be trusted:\n  %.300s\nIt gives:\n%s\n"+
		"Is the profile for another version? j90 conform -probe -- COMMAND writes one that needs no prelude",
		line, child.LastLines(strings.Join(output[:min(len(output), 3)], "\n"), 3))
}

// timeStart starts the command once more if it was slow, to tell a slow start from a build.
func (c *Command) timeStart(ctx context.Context) error {
	if c.usual.start == c.Timeout || c.Slow == nil {
		return nil
	}
	began := time.Now()
	_, err := c.once(ctx, c.usual, Folder{}, []string{""})
	if took := time.Since(began); took > slowStart {
		c.Slow(took)
	}
	return err
}

// diagnose says why the command did not answer its greeting, and what to do.
func (c *Command) diagnose(ctx context.Context, r Reply) string {
	sent, wanted := c.delimiter(1)
	text := fmt.Sprintf("the command does not answer the sentence %s with the line %s\n", sent, wanted)
	printed := strings.Join(r.Unfinished, "\n")
	prompt, hasDelimiter := "", false
	for _, line := range r.Unfinished {
		if before, ok := strings.CutSuffix(line, wanted); ok && !dialect.SaysError(before) && len(before) < 40 {
			prompt, hasDelimiter = before, true
		}
	}
	switch {
	case hasDelimiter:
		pattern := strings.ReplaceAll(regexp.QuoteMeta(prompt), " ", `\x20`)
		return text + fmt.Sprintf("It prints the prompt %q. Print a prompt only when standard input is a terminal,\n"+
			"or give -profile a file with the line: prompt %s", prompt, number.ReplaceAllString(pattern, `\d+`))
	case slices.Contains(dialect.Lines(r.Stderr), wanted):
		return text + "It prints results on standard error. Print them on standard output,\nor give -profile a file with the line: output stdout stderr"
	case r.Outcome == Hung && printed == "":
		return text + fmt.Sprintf("It printed nothing in %v. If it is slow to start, build it first or raise -timeout.\n", c.usual.start) +
			"Otherwise, make it read standard input, and end when that does."
	case r.Outcome == Hung:
	case strings.Contains(printed, "'"+delimiter(1)+"'") && !dialect.SaysError(printed) && !slices.ContainsFunc(r.Unfinished, lacksDelimiter):
		return text + "It prints the string with its quotes. Print only the characters between them."
	case c.prints(ctx, nil, strings.Join(slices.Concat(c.Dialect.Prelude, []string{"9090\n"}), "\n"), "9090"):
		return text + "It has numbers, but no strings yet. Write those next: 'abc' prints abc.\nEach sentence is followed by a string, which shows where its output ends."
	case c.readsFile(ctx):
		return text + "It wants the name of a file, and does not read standard input. Make it read that\nwhen it has no argument, or add /dev/stdin to the end of the command."
	}
	const duty = "It must read a sentence from each line of standard input, and print the result: 'abc' prints abc."
	switch {
	case printed != "":
		return text + "It printed:\n" + child.LastLines(printed, 3) + "\nand then: " + r.Problem + "\n" + duty
	case strings.TrimSpace(r.Stderr) != "":
		return text + "With nothing printed, " + r.Problem + "\nMend that first. To see it all, run the command yourself, and type 'abc'."
	}
	return text + "With nothing printed, " + r.Problem + ".\n" + duty
}

var number = regexp.MustCompile(`\b\d+\b`)

func lacksDelimiter(line string) bool { return !strings.Contains(line, "@j90@") }

// readsFile reports whether the command answers a greeting in a file that is named last.
func (c *Command) readsFile(ctx context.Context) bool {
	dir, err := os.MkdirTemp("", "j90-greeting")
	if err != nil {
		return false
	}
	defer os.RemoveAll(dir)
	path := filepath.Join(dir, "greeting.ijs")
	return os.WriteFile(path, []byte(c.input(nil)), 0o666) == nil && c.prints(ctx, []string{path}, "", delimiter(0))
}

// prints reports whether the command, given more arguments and an input, prints a line that ends as wanted.
func (c *Command) prints(ctx context.Context, more []string, input, want string) bool {
	_, found := c.before(ctx, more, input, want)
	return found
}

// before is prints, but also returns the start of that line.
func (c *Command) before(ctx context.Context, more []string, input, want string) (start string, found bool) {
	c.usual.in(Folder{}, input, func(dir string) (Reply, error) {
		p, err := child.Start(ctx, child.Command{Args: slices.Concat(c.usual.args, more), Folder: dir, Env: c.Env, Input: input, MergeStderr: c.Dialect.Stderr})
		if err != nil {
			return Reply{}, err
		}
		defer p.Stop()
		p.Allow(c.usual.start, mostOutput)
		for line := ""; err == nil && !found; {
			line, err = p.Line()
			if before, ends := strings.CutSuffix(dialect.TrimEnd(line), want); ends && !dialect.SaysError(line) {
				start, found = before, true
			}
		}
		return Reply{}, nil
	})
	return start, found
}
