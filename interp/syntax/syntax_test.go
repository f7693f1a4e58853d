package syntax_test

import (
	"cmp"
	"context"
	"fmt"
	"strings"
	"testing"

	"example.org/j90/interp"
	"example.org/j90/interp/syntax"
)

func classOf(name string) syntax.Class {
	return map[string]syntax.Class{"a": syntax.Noun, "y.": syntax.Noun, "f": syntax.Verb, "each": syntax.Adverb}[name]
}

// outline writes each phrase in brackets: its form, its head, and then its parts.
func outline(t *testing.T, sentence string, n *syntax.Node) string {
	if !strings.HasPrefix(sentence[n.Start:], n.Text) {
		t.Errorf("%s does not have %s at %d", sentence, n.Text, n.Start)
	}
	if n.Parts == nil {
		return n.Text
	}
	var fields []string
	if n.Form != "" {
		fields = append(fields, n.Form)
	}
	if n.Head != nil {
		fields = append(fields, outline(t, sentence, n.Head))
	}
	for _, part := range n.Parts {
		fields = append(fields, outline(t, sentence, part))
	}
	return "[" + strings.Join(fields, " ") + "]"
}

func TestParse(t *testing.T) {
	for sentence, want := range map[string]string{
		`1 2 NB. a list`:  `1 2`,
		`a*a+1`:           `[* a [+ a 1]]`,
		`- -y.`:           `[- [- y.]]`,
		`+/\a`:            `[[u\ \ [u/ / +]] a]`,
		`((a))+(1)`:       `[+ [[a]] [1]]`,
		`(+/%#)a`:         `[[[(f g h) [u/ / +] % #]] a]`,
		`(f - + *)`:       `[[(u v) f [(f g h) - + *]]]`,
		`2&*@f a`:         `[[u@v @ [m&v & 2 *] f] a]`,
		`f"1 -a`:          `[[u"n " f 1] [- a]]`,
		`+(/)a`:           `[[u/ [/] +] a]`,
		`f each a`:        `[[each f] a]`,
		`b+b=.(a)`:        `[+ b [=. b [a]]]`,
		`a 1+(a=:f)2`:     `[a [+ 1 [[[=: a f]] 2]]]`,
		`b=.c=.-`:         `[=. b [=. c -]]`,
		`-(1::'x.')a`:     `[[[[m::n :: 1 'x.']] -] a]`,
		`1 X. 1 <'é'`:     `[[m X. n X. 1 1] [< 'é']]`,
		`(-::+) 'it''s' `: `[[[m::n :: - +]] 'it''s']`,
	} {
		tree, err := syntax.Parse(sentence, classOf)
		if err != nil {
			t.Errorf("%s: %v", sentence, err)
		} else if got := outline(t, sentence, tree); got != want {
			t.Errorf("%s gives %s; want %s", sentence, got, want)
		}
	}
}

func TestParseRefuses(t *testing.T) {
	for sentence, want := range map[string]string{
		`1+`: "syntax", `(1`: "syntax", `()`: "syntax", `=.1`: "syntax", `(1+#)a`: "syntax", `(b=.1 +)`: "syntax",
		`|.a`: "spelling", `'a`: "spelling", `3.`: "spelling",
		`b+1`: "value",
		strings.Repeat("(", 2000) + "1" + strings.Repeat(")", 2000): "limit",
	} {
		if _, err := syntax.Parse(sentence, classOf); err == nil || !strings.HasPrefix(err.Error(), want+" error") {
			t.Errorf("%.20s gives %v; want a %s error", sentence, err, want)
		}
	}
	if tree, err := syntax.Parse(" NB. no words", classOf); tree != nil || err != nil {
		t.Errorf("a comment gives %v, %v", tree, err)
	}
}

// TestOperandCase holds the table against runs, in which each operand has a spelling of its own.
// It leaves out u|:n, which makes a new verb, so that no run reports u.
func TestOperandCase(t *testing.T) {
	const table = "(2 2$1 0 0 1)"
	for _, test := range []struct{ x, verb, y string }{
		{"1", `-~`, "2"}, {"2", `-/`, "1 2"}, {"1", `-\`, "1 2"}, {"1", `*}`, "1 2"},
		{"1", `-&*`, "2"}, {"", `1&*`, "2"}, {"", `-&1`, "2"},
		{"1", `-@*`, "2"}, {"1", `-@0`, "1 2"}, {"1 2", `0@*`, "1 2"},
		{"1 0", `1"*`, "1 2"}, {"1", `-"0`, "2"}, {"1", `*"-`, "2"},
		{table, `-..*`, table}, {"", `-..2`, "2"}, {"1", `0..*`, ""},
		{"1", `-:.*`, "2"}, {"1", `-::*`, "2"},
		{"1", `-*%`, "2"}, {"1", `-*`, "2"},
	} {
		tree, err := syntax.Parse(test.verb, classOf)
		if err != nil {
			t.Fatal(err)
		}
		sentences := map[syntax.Case]string{}
		if test.y != "" {
			sentences[syntax.Monad] = "(" + test.verb + ")" + test.y
		}
		if test.x != "" {
			sentences[syntax.Dyad] = test.x + "(" + test.verb + ")" + cmp.Or(test.y, "2")
		}
		for c, sentence := range sentences {
			applied := meaningsApplied(t, sentence)
			for i, operand := range tree.Parts {
				want := syntax.Neither
				if applied[operand.Text+" y"] {
					want = syntax.Monad
				} else if applied["x "+operand.Text+" y"] {
					want = syntax.Dyad
				}
				if got := syntax.OperandCase(tree.Form, c, i); got != want {
					t.Errorf("%s applies %s in case %d, but OperandCase says %d", sentence, operand.Text, want, got)
				}
			}
		}
	}
}

func meaningsApplied(t *testing.T, sentence string) map[string]bool {
	applied := map[string]bool{}
	in := interp.New(interp.Options{Watch: func(a interp.Application) { applied[a.Meaning] = true }})
	if _, err := in.Eval(context.Background(), sentence); err != nil {
		t.Errorf("%s: %v", sentence, err)
	}
	return applied
}

func ExampleParse() {
	tree, _ := syntax.Parse("+/ 2*y", func(string) syntax.Class { return syntax.Noun })
	sum := tree.Head
	fmt.Println(sum.Text, "is", sum.Form, "and is applied to", tree.Parts[0].Text)
	fmt.Println(syntax.OperandCase(sum.Form, syntax.Monad, 0) == syntax.Dyad)
	// Output:
	// +/ is u/ and is applied to 2*y
	// true
}

func BenchmarkParse(b *testing.B) {
	for b.Loop() {
		syntax.Parse("(+/%#)a", classOf)
	}
}
