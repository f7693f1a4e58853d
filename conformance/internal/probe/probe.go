// Package probe writes a profile for a command, from its answers to a few hundred sentences. It records
// only which sentences give errors and how the output is formatted, so the profile never makes a wrong
// value acceptable.
package probe

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/driver"
)

// prober holds the profile so far, by which it talks to the command.
type prober struct {
	ctx                  context.Context
	command              *driver.Command
	open                 dialect.Opener
	profile              strings.Builder
	errorForm, errorSeen string   // the pattern for errors so far, and an answer that shows it
	parallel             int      // how many interpreters may run at once
	values               []answer // that show a right value, in whatever way
	meanings             []trial
	err                  error // the first, after which nothing more is asked
}

// Profile returns the text of a profile for a command.
func Profile(ctx context.Context, command []string, timeout time.Duration, parallel int, open dialect.Opener) (string, error) {
	p := &prober{ctx: ctx, command: &driver.Command{Args: command, Timeout: timeout}, open: open, parallel: parallel}
	fmt.Fprintf(&p.profile, "# Written by j90 conform -probe, for %s\n", quote(strings.Join(command, " ")))
	steps := []func(){
		p.findPrompt, p.findDisplay, p.findErrors, p.findSpelling, p.findWarnings, p.tryMeanings,
		p.findMessages, p.findUnimplemented, p.findEcho, p.findData, p.findMissing,
	}
	for _, step := range steps {
		step()
		if p.err != nil {
			return "", p.err
		}
	}
	return p.profile.String(), nil
}

func (p *prober) tryMeanings() { p.meanings = p.tryPlainest(meanings()) }

// write adds some lines to the profile, under a comment.
func (p *prober) write(comment string, lines ...string) {
	fmt.Fprintf(&p.profile, "\n# %s\n%s\n", comment, strings.Join(lines, "\n"))
	p.reread()
}

func (p *prober) reread() {
	d, err := dialect.Read("the profile", strings.NewReader(p.profile.String()), p.open)
	if err != nil {
		p.err = errors.Join(p.err, err)
		return
	}
	d.NoStrings = true // delimiters that are numbers serve for any command
	p.command.Dialect = d
}

// quote makes the command's text safe for a comment.
func quote(text string) string { return fmt.Sprintf("%.70q", text) }

// answer is what a sentence printed, unless it got no answer.
type answer struct {
	sentence string
	output   []string
	silent   bool
}

func (a answer) firstLine() string { return append(a.output, "")[0] }

func (a answer) String() string {
	if a.silent {
		return a.sentence + " gets no answer"
	}
	return a.sentence + " gives " + quote(a.firstLine())
}

// ask is send, but it keeps the error, and after one it gets no more answers.
func (p *prober) ask(sentences ...string) []answer {
	if p.err != nil {
		return answersOf(sentences, make([]*driver.Reply, len(sentences)))
	}
	answers, err := p.send(p.ctx, sentences...)
	p.err = err
	return answers
}

// send gives sentences to a new interpreter as they stand, and goes on past any that crash.
func (p *prober) send(ctx context.Context, sentences ...string) ([]answer, error) {
	groups := slices.Collect(slices.Chunk(sentences, 1))
	replies, err := driver.SendGroups(ctx, p.command, driver.Folder{}, groups, func(failed int, _ driver.Reply) []int {
		return driver.Indices(failed+1, len(groups))
	})
	return answersOf(sentences, replies), err
}

func answersOf(sentences []string, replies []*driver.Reply) (answers []answer) {
	for i, r := range replies {
		a := answer{sentence: sentences[i], silent: r == nil || r.Problem != ""}
		if !a.silent {
			a.output = r.Outputs[0]
		}
		answers = append(answers, a)
	}
	return answers
}

func (p *prober) isError(a answer) bool {
	return p.command.Dialect.Class(a.output) != "" || p.command.Dialect.SaysUnwritten(a.output)
}

// literally returns a pattern for some text, in which any number will do for a number.
func literally(text string) string {
	var pattern strings.Builder
	for _, r := range regexp.QuoteMeta(strings.ToValidUTF8(text, "\ufffd")) {
		if r <= ' ' || r > '~' {
			fmt.Fprintf(&pattern, `\x{%x}`, r)
		} else {
			pattern.WriteRune(r)
		}
	}
	return regexp.MustCompile(`\\x\{\w+\}|\d+`).ReplaceAllStringFunc(pattern.String(), func(part string) string {
		if part[0] == '\\' {
			return strings.Replace(part, "{20}", "20", 1)
		}
		return `\d+`
	})
}

// findPrompt learns what stands before an answer, and greets the command.
func (p *prober) findPrompt() {
	p.reread()
	if p.err != nil {
		return
	}
	prompt, found, err := p.command.Prompt(p.ctx)
	if !found && err == nil {
		p.command.Dialect.Stderr = true
		prompt, found, err = p.command.Prompt(p.ctx)
		if found {
			p.write("It prints results on standard error.", "output stdout stderr")
		}
	}
	if err != nil {
		p.err = err
		return
	}
	if prompt != "" {
		p.write("It prints "+quote(prompt)+" before it reads a line.", "prompt "+literally(prompt))
	}
	problem, err := p.command.Greet(p.ctx)
	if problem != "" {
		err = errors.New(strings.TrimSuffix(problem, driver.TryProbe))
	}
	p.err = errors.Join(p.err, err)
}

// findSpelling tells the J of 1990 from today's by verbs that have been respelled.
func (p *prober) findSpelling() {
	votes := func(pairs ...string) (right []string) {
		var sentences []string
		for pair := range slices.Chunk(pairs, 2) {
			sentences = append(sentences, pair[0])
		}
		for i, a := range p.ask(sentences...) {
			if strings.TrimSpace(a.firstLine()) == pairs[2*i+1] {
				right = append(right, a.String())
			}
		}
		return right
	}
	old := votes(`-.1 2`, "2 1", `~.0`, "1", `+\1 2 3`, "1 3 6", `^:4`, "2", `{.1 1 2`, "1 2", `1{:2`, "2")
	now := votes(`|.1 2`, "2 1", `-.0`, "1", `+/\1 2 3`, "1 3 6", `%:4`, "2", `~.1 1 2`, "1 2", `1]2`, "2")
	switch {
	case len(old) > len(now):
		p.write(old[0]+", as in 1990.", "spelling 1990")
	case len(now) > 0:
		p.write(now[0]+", as today.", "extends today", "words today")
	default:
		p.write("No answer tells its dialect, so it is taken for a subset of today's J.", "extends today", "words today")
	}
}

func (p *prober) findEcho() {
	if a := p.ask("a=.5")[0]; len(a.output) > 0 && !p.isError(a) {
		p.write(a.String()+", where J prints nothing.", "echoes assignments")
	}
}
