package probe

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/interp"
)

// TestMain lets the test binary stand in for a faulty interpreter.
func TestMain(m *testing.M) {
	if len(os.Args) == 5 && os.Args[1] == "stand-in" {
		standIn(os.Args[2], regexp.MustCompile(os.Args[3]), os.Args[4])
		return
	}
	os.Exit(m.Run())
}

// standIn is the reference, but where a pattern matches. That is tried on the sentence, on all the
// sentences so far, or on the output, and the output is then the replacement.
func standIn(on string, pattern *regexp.Regexp, replacement string) {
	in, history := interp.New(interp.Options{}), ""
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		history += lines.Text() + "\n"
		text := ""
		r, err := in.Eval(context.Background(), lines.Text())
		if e, ok := errors.AsType[*interp.Error](err); ok {
			text = string(e.Class) + "\n"
		} else if !r.Quiet {
			text, _ = in.Display(context.Background(), r.Value)
		}
		switch {
		case on == "sentence" && pattern.MatchString(lines.Text()), on == "history" && pattern.MatchString(history):
			text = replacement + "\n"
		case on == "output":
			text = pattern.ReplaceAllString(text, replacement)
		}
		fmt.Print(text)
	}
}

func probeOf(t *testing.T, on, pattern, replacement string) (string, error) {
	open := func(_, name string) (string, io.ReadCloser, error) { return "", nil, os.ErrNotExist }
	return Profile(t.Context(), []string{os.Args[0], "stand-in", on, pattern, replacement}, time.Minute, 2, open)
}

func TestOnlyWhatIsMissingIsExcused(t *testing.T) {
	excuse := regexp.MustCompile(`(?m)^(lacks|without|unimplemented) .*`)
	for _, c := range []struct {
		name, on, pattern, replacement string
		want                           []string
	}{
		{name: "sound", on: "sentence", pattern: `^never$`},
		{name: "one bug in a verb", on: "sentence", pattern: `^\$1 2$`, replacement: "domain error"},
		{name: "one bug in a kind of data", on: "sentence", pattern: `^(<1|0\.5|'abc')$`, replacement: "domain error"},
		{name: "one bug in an argument", on: "sentence", pattern: `2 2\$1`, replacement: "domain error"},
		{name: "a strict copula", on: "history", pattern: `(?s)=\..*=:[^\n]*\n$`, replacement: "domain error"},
		{name: "spoiled by an earlier sentence", on: "history", pattern: `(?s)":1\n.*~[^\n]*\n$`, replacement: "domain error"},
		{name: "boxes cannot be shown", on: "output", pattern: `(?s)┌.*┘`, replacement: "domain error"},
		{name: "truth values in words", on: "output", pattern: `^1\n`, replacement: "True\n"},
		{name: "tables in words", on: "output", pattern: `(?s)^(\d.*\n.*)\n`, replacement: "Table of $1\n"},
		{name: "a bug in Python's words", on: "sentence", pattern: `^1\{\.1 2$`, replacement: "TypeError: unsupported operand type(s)"},
		{name: "a missing verb", on: "sentence", pattern: `^\$`, replacement: "No such monad", want: []string{"lacks $ y"}},
		{name: "a missing operand", on: "sentence", pattern: `\*[^.:]`, replacement: "domain error", want: []string{"lacks x * y", "lacks * y"}},
		{name: "a missing copula", on: "sentence", pattern: `=:`, replacement: "syntax error", want: []string{"lacks =:"}},
		{
			name: "an admission", on: "sentence", pattern: `^#:`, replacement: "EvalError: #: is not supported",
			want: []string{`unimplemented ^EvalError:.*not\x20supported`, "lacks #: y"},
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			text, err := probeOf(t, c.on, c.pattern, c.replacement)
			if got := excuse.FindAllString(text, -1); err != nil || !slices.Equal(got, c.want) {
				t.Errorf("got %q and %v, want %q:\n%s", got, err, c.want, text)
			}
		})
	}
}

func TestListsThatCannotBeReadEndTheProbe(t *testing.T) {
	for _, style := range []string{"array($1 $2)", "[$1, $2]", "$1\n$2", "$1.0 $2", "  $1 $2"} {
		_, err := probeOf(t, "output", `(?m)^(\d+) (.*)$`, style)
		if err == nil || !strings.Contains(err.Error(), "lists in a way that j90 cannot read") {
			t.Errorf("for %q, the error is %v", style, err)
		}
	}
}

func TestThePatternForErrorsTakesInThoseOfJ9(t *testing.T) {
	text, err := probeOf(t, "output", `^\w+ error`, "|$0")
	if err != nil {
		t.Fatal(err)
	}
	d, err := dialect.Read("p", strings.NewReader(text), nil)
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"file name error", "NaN error", "ill-formed number", "open quote"} {
		if got := d.Class([]string{"|" + name + ", executing monad 1!:1"}); got != name {
			t.Errorf("%s is read as %q", name, got)
		}
	}
}

func TestEachUseAppliesItsMeaningAndNoLaterOne(t *testing.T) {
	var earlier []string
	for _, m := range meanings() {
		earlier = append(earlier, m.name)
		if len(slices.Compact(slices.Sorted(slices.Values(m.uses)))) < 3 {
			t.Errorf("%s has only the uses %q", m.name, m.uses)
		}
		for _, use := range m.uses {
			applied := applications(t.Context(), use)
			if !slices.ContainsFunc(applied, func(a interp.Application) bool { return a.Meaning == m.name }) {
				t.Errorf("%s does not apply %s", use, m.name)
			}
			for _, a := range applied {
				if a.Err != nil || !slices.Contains(earlier, a.Meaning) {
					t.Errorf("%s applies %s, with the error %v", use, a.Meaning, a.Err)
				}
			}
		}
	}
}
