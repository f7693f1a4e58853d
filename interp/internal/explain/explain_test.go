package explain_test

import (
	"errors"
	"io"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.org/j90/interp"
	"example.org/j90/spec"
)

const (
	halvings  = `h=.('n=.0';'top) n=.n+1';'$.=.>(1<y.=.y.%2){end;top';'end) n')::''`
	countdown = `d=.('top) y.=.y.-1';'$.=.>(0<y.){end;top';'end) 7')::''`
)

// check holds the explanation of a sentence against a pattern.
func check(t *testing.T, depth int, sentence, want string) {
	t.Helper()
	in := interp.New(interp.Options{Screen: io.Discard})
	in.Run(t.Context(), nil, halvings+"\n"+countdown)
	var story strings.Builder
	in.ExplainInto(t.Context(), &story, sentence, depth)
	if !regexp.MustCompile(want).MatchString(story.String()) {
		t.Errorf("%s is explained as\n%.3000s\nwant %s", sentence, &story, want)
	}
}

// For 2^n, h runs 2+2*n lines, and 16 are kept.
func TestLoopKeepsItsEnd(t *testing.T) {
	check(t, 1, `h 1024`, `(?s)\[0\] n=.0 .* … and 6 more\n.*\[3\] end\) n +10; \$\. is ''\n$`)
	check(t, 1, `h 128`, `^.*\n[^…]*\[3\] end\) n +7; `)
	check(t, 2, `h 2^1000`, `(?s)… and 1986 more\n.*999 \+ 1  gives  1000\n +Plus has`)
	check(t, 1, `+/i.10`, `… and 5 more\n +1 \+ 44  gives  45\n +0 \+ 45  gives  45\n$`)
}

func TestLineThatWritesIsExcused(t *testing.T) {
	check(t, 1, `('y. (1 X. 2) 2';'0')::'' 5`, `cannot reach the screen`)
}

// d 5e4 applies more verbs than may be spent on following one cell.
func TestVeryLongLoop(t *testing.T) {
	if os.Getenv("J90_LONG") == "" {
		t.Skip("set J90_LONG to follow a very long loop")
	}
	check(t, 1, `d 5e4`, `(?s)… and 99985 more\n.*\[2\] end\) 7 `)
	check(t, 1, `('d y.';'0')::'' 5e4`, `(?s)\[0\] d y\. +too long to follow\n.*The rest is too long to follow\.\n$`)
}

// awkward holds arguments and verbs that are easily written so as to mean something else.
var awkward = []string{
	`('ab';'cd') i. <'cd'`, `('a',10{a.),'b'`, `(10{a.)='a'`, `(,1)+,2`, `(2 2$'abcd'),'e'`, `(<'a;b')=<1`, `(i.0 2),1 2`,
	`(1j1%3)*1j2%7`, `^1j1%3e200`, `(1j1%3 7)+1`, `((+ -) * -) 3`, `2((+ -) -) 3`, `(1&+@(2&*)) 3`,
	`1 (=|:0) 1+1e_15`, `1 2 (i.|:0.1) 2.1`, `(<.|:0.1) 1.95`, `1 (-:|:0.1) 1.05`, `(+"^.)/2 3`, `2&*.._1 (6)`,
}

// examples returns the sentences of each example in the dictionary.
func examples() (all [][]string) {
	block, sentence := regexp.MustCompile("(?s)```j\n(.*?)```"), regexp.MustCompile(`(?m)^   (\S.*)`)
	for _, e := range spec.Entries() {
		if e.Words == nil {
			continue
		}
		for _, text := range block.FindAllString(e.Markdown, -1) {
			var sentences []string
			for _, found := range sentence.FindAllStringSubmatch(text, -1) {
				sentences = append(sentences, found[1])
			}
			all = append(all, sentences)
		}
	}
	return all
}

var (
	statement = regexp.MustCompile(`(?m)^ *(.*)  gives  (.*)$`)

	// notSelfContained finds a value that is cut short, and a verb that reads more than its arguments.
	notSelfContained = regexp.MustCompile(`[‹…?]|X\.|"\.|\b[a-zA-Z]\w*(?:[^.\w]|$)`)
	quoted           = regexp.MustCompile(`'[^']*'`)
)

// standsAlone reports whether a phrase can be run with no names, auxiliaries or random link.
func standsAlone(phrase string) bool {
	if !strings.Contains(phrase, "::") && !strings.Contains(phrase, "…") {
		phrase = quoted.ReplaceAllString(phrase, "''")
	}
	return !notSelfContained.MatchString(phrase)
}

func TestEachStatementIsTrue(t *testing.T) {
	depth := 2
	if os.Getenv("J90_LONG") != "" {
		depth = 4
	}
	checker, seen := interp.New(interp.Options{}), map[string]bool{}
	for _, sentences := range slices.Concat([][]string{awkward}, examples()) {
		in := interp.New(interp.Options{Screen: io.Discard})
		for _, sentence := range sentences {
			var story strings.Builder
			in.ExplainInto(t.Context(), &story, sentence, depth)
			for _, found := range statement.FindAllStringSubmatch(story.String(), -1) {
				phrase, outcome := found[1], found[2]
				if seen[phrase+outcome] || !standsAlone(phrase) || strings.Contains(outcome, "‹") {
					continue
				}
				seen[phrase+outcome] = true
				if got, holds := gives(t, checker, phrase, outcome); !holds {
					t.Errorf("the story of  %s  says that  %s  gives  %s, but it gives  %s", sentence, phrase, outcome, got)
				}
			}
		}
	}
	if len(seen) < 2000 {
		t.Errorf("only %d statements were checked", len(seen))
	}
	t.Logf("%d statements were checked", len(seen))
}

// gives runs a phrase, and reports whether it has exactly some outcome: an error, or the value of a sentence.
func gives(t *testing.T, in *interp.Interpreter, phrase, outcome string) (got string, holds bool) {
	result, err := in.Eval(t.Context(), phrase)
	if e, ok := errors.AsType[*interp.Error](err); ok {
		return string(e.Class), strings.HasPrefix(outcome, string(e.Class))
	}
	want, err := in.Eval(t.Context(), outcome)
	return result.Source(), err == nil && result.Equal(want.Value)
}
