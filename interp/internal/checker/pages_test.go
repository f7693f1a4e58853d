package checker

// These tests hold the pages of spec/ to the tables in the code.

import (
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"example.org/j90/interp"
	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/dictionary"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/parse"
	"example.org/j90/interp/internal/word"
	"example.org/j90/spec"
)

// The forms of the trains, and the words that word formation alone knows.
var (
	trainForms   = []string{"(f g h)", "(u v)"}
	scannedWords = []string{"_", "__", "NB."}
)

// valueIn runs sentences that must not fail, and returns the value of the last.
func valueIn(t *testing.T, j plainMachine, sentences ...string) (value machine.Value) {
	t.Helper()
	for _, sentence := range sentences {
		if failure := j.Try(func() { value, _ = j.Parse(j.Sentence(sentence)) }); failure != nil {
			t.Fatalf("%s: %v", sentence, failure.Fault)
		}
	}
	return value
}

// otherWords returns the words that are neither verbs nor operators.
func otherWords() []string {
	return slices.Concat([]string{"a."}, scannedWords, slices.Collect(maps.Keys(dictionary.Punctuation)))
}

// formsBySpelling returns the forms of each operator. A train is its own spelling.
func formsBySpelling() map[string][]string {
	forms := map[string][]string{}
	for _, o := range newPlainMachine().j.Operators() {
		for _, form := range o.Forms {
			forms[o.Spelling] = append(forms[o.Spelling], form.Notation)
		}
	}
	for _, form := range trainForms {
		forms[form] = []string{form}
	}
	return forms
}

func TestEveryWordHasOneEntry(t *testing.T) {
	inCode := slices.AppendSeq(otherWords(), maps.Keys(formsBySpelling()))
	for _, p := range dictionary.Primitives {
		inCode = append(inCode, p.Spelling)
	}
	var inPages []string
	for _, e := range spec.Entries() {
		inPages = append(inPages, e.Words...)
	}
	slices.Sort(inCode)
	slices.Sort(inPages)
	if diff := cmp.Diff(inCode, inPages); diff != "" {
		t.Errorf("(-code +entries):\n%s", diff)
	}
}

var meaningHeading = regexp.MustCompile("(?m)^### `((?:x )?[^`]+ y)` ?(.*)$")

// headingsOf returns the name that an entry gives to each meaning, such as "x #: y".
func headingsOf(e spec.Entry) map[string]string {
	names := map[string]string{}
	for _, heading := range meaningHeading.FindAllStringSubmatch(e.Markdown, -1) {
		names[heading[1]] = heading[2]
	}
	return names
}

// meaningsOf returns the monad and the dyad of u, with an empty one for a missing case.
func meaningsOf(u *machine.Verb) (meanings [2]string) {
	ranks := strings.Fields(u.RankText())
	if ranks[0] != "-" {
		meanings[0] = u.Form + " y"
	}
	if ranks[1] != "-" {
		meanings[1] = "x " + u.Form + " y"
	}
	return meanings
}

func TestVerbEntriesMatchTable1(t *testing.T) {
	j := newPlainMachine()
	for _, p := range dictionary.Primitives {
		e, u := entryFor(t, p.Spelling), valueIn(t, j, p.Spelling).(*machine.Verb)
		checkField(t, e, "Names", p.Names)
		checkField(t, e, "Ranks", "`"+u.RankText()+"`")
		checkField(t, e, "Identity", spanOf(p.Identity))
		checkField(t, e, "Inverse", spanOf(p.Inverse))
		want := map[string]string{}
		for i, meaning := range meaningsOf(u) {
			if meaning != "" {
				want[meaning] = splitNames(p.Names)[i]
			}
		}
		if diff := cmp.Diff(want, headingsOf(e)); diff != "" {
			t.Errorf("%s: headings (-code +entry):\n%s", e.Path, diff)
		}
	}
}

// operandSamples holds, for a form that needs them, assignments to try in turn.
// They take the place of the usual operands that deriveSamples gives.
var operandSamples = map[string][][]string{
	`m"n`:  {{`n=.2`}, {`n=.1 2`}, {`n=.3 _ _1`}},
	`u"n`:  {{`n=.2`}, {`n=.1 2`}, {`n=.3 _ _1`}},
	`m"v`:  {{`m=.0`}, {`m=.1`}, {`m=._1`}, {`m=.2`}, {`m=._2`}, {`m=.3`}, {`m=._3`}},
	`u|:n`: {{`u=.=`, `n=.0`}, {`u=.<:`, `n=.0`}, {`u=.":`}, {`u=.o.`}},
	`m::n`: {{`m=.'y.'`, `n=.'x.'`}},
}

// deriveSamples derives verbs of a form from several operands, and calls visit
// with each. Its J then holds the operands, and their ranks as mu, lu, ru and so on.
func deriveSamples(t *testing.T, form string, visit func(plainMachine, *machine.Verb)) {
	t.Helper()
	samples := operandSamples[form]
	if form == `m X. n` {
		for _, pair := range externalPairs() {
			samples = append(samples, []string{fmt.Sprint("m=.", pair[0]), fmt.Sprint("n=.", pair[1])})
		}
	} else if samples == nil {
		samples = [][]string{nil}
	}
	// All these ranks differ, and each is the largest in some sample.
	for _, ranks := range [][2]string{{"3 4 5", "6 7 8"}, {"8 7 6", "5 4 3"}, {"4 _ 3", "9 5 7"}} {
		for _, sample := range samples {
			j := newPlainMachine()
			valueIn(t, j, `f=.u=.+"`+ranks[0], `h=.v=.-"`+ranks[1], `g=.*"20`, `m=.n=.1`)
			valueIn(t, j, sample...)
			for _, name := range []string{"u", "v", "f", "h"} {
				r := strings.Fields(valueIn(t, j, name).(*machine.Verb).RankText())
				valueIn(t, j, "m"+name+"=."+r[0], "l"+name+"=."+r[1], "r"+name+"=."+r[2])
			}
			valueIn(t, j, `r=.-.3$-.n`, `mn=.0{r`, `ln=.1{r`, `rn=.2{r`)
			visit(j, valueIn(t, j, form).(*machine.Verb))
		}
	}
}

// externalPairs returns the operands that X. accepts, of those below 10 and 100.
func externalPairs() (pairs [][2]int) {
	j := newPlainMachine()
	for m := range 10 {
		for n := range 100 {
			if j.Try(func() { j.Parse(j.Sentence(fmt.Sprint(m, " X. ", n))) }) == nil {
				pairs = append(pairs, [2]int{m, n})
			}
		}
	}
	return pairs
}

func TestOperatorEntriesMatchTable1(t *testing.T) {
	for _, o := range newPlainMachine().j.Operators() {
		checkField(t, entryFor(t, o.Spelling), "Names", o.Names)
	}
	for spelling, forms := range formsBySpelling() {
		var want []string
		for _, form := range forms {
			deriveSamples(t, form, func(_ plainMachine, u *machine.Verb) {
				meanings := meaningsOf(u)
				want = append(want, meanings[:]...)
			})
		}
		want = slices.DeleteFunc(sortedSet(want), func(meaning string) bool { return meaning == "" })
		e := entryFor(t, spelling)
		if diff := cmp.Diff(want, slices.Sorted(maps.Keys(headingsOf(e)))); diff != "" {
			t.Errorf("%s: headings (-code +entry):\n%s", e.Path, diff)
		}
	}
}

func TestGrammarPageHasTheParseTable(t *testing.T) {
	classes := map[string]word.Class{
		"NOUN": word.Noun, "VERB": word.Verb, "ADV": word.Adverb, "CONJ": word.Conjunction,
		"NAME": word.Name, "ASGN": word.Copula, "LPAR": word.LeftParen, "RPAR": word.RightParen,
		"EDGE": word.Mark | word.Copula | word.LeftParen,
		"RHS":  word.Noun | word.Verb | word.Adverb | word.Conjunction,
	}
	classes["ANY"] = classes["EDGE"] | classes["RHS"] | word.Name | word.RightParen
	var want, got [][]string
	bits := func(c word.Class) string { return fmt.Sprintf("%09b", uint16(c)) }
	for i, r := range parse.Table {
		p := r.Pattern
		want = append(want, strings.Fields(fmt.Sprintln(i, bits(p[0]), bits(p[1]), bits(p[2]), bits(p[3]), r.Action, r.Begin, r.End)))
	}
	for _, row := range specTable(t, "grammar.md", "The parse table") {
		for column := 1; column <= 4; column++ {
			var sum word.Class
			for name := range strings.SplitSeq(row[column], "+") {
				sum |= classes[name]
				if classes[name] == 0 {
					t.Errorf("row %s: %q is not a class", row[0], name)
				}
			}
			row[column] = bits(sum)
		}
		got = append(got, row)
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-parse.Table +grammar.md):\n%s", diff)
	}
}

func TestSystemPageHasEveryExternalVerb(t *testing.T) {
	want, got := map[string]string{}, map[string]string{}
	for _, pair := range externalPairs() {
		sentence := fmt.Sprint(pair[0], " X. ", pair[1])
		want[sentence] = valueIn(t, newPlainMachine(), sentence).(*machine.Verb).RankText()
	}
	for _, row := range specTable(t, "system.md", "The system") {
		got[withoutTicks(row[0])] = withoutTicks(row[1])
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-code +system.md):\n%s", diff)
	}
}

func TestInversesPageMatchesTable1(t *testing.T) {
	want, got := map[string]string{}, map[string]string{}
	for _, p := range dictionary.Primitives {
		if p.Inverse != "" {
			want["inverse of "+p.Spelling] = p.Inverse
		}
		if p.Identity != "" {
			want["identity of "+p.Spelling] = p.Identity
		}
	}
	for _, row := range specTable(t, "inverses.md", "Primitives") {
		for _, u := range codeSpans(row[0]) {
			got["inverse of "+u] = strings.ReplaceAll(withoutTicks(row[1]), "itself", u)
		}
	}
	for _, row := range specTable(t, "inverses.md", "Identities") {
		for _, u := range codeSpans(row[1]) {
			got["identity of "+u] = withoutTicks(row[0])
		}
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-code +inverses.md):\n%s", diff)
	}
}

func TestInversesPageHasTheBonds(t *testing.T) {
	for _, row := range specTable(t, "inverses.md", "A noun bonded to a primitive") {
		inverse := "(" + withoutTicks(row[0]) + ").._1"
		for noun := range 13 {
			j := newPlainMachine()
			valueIn(t, j, fmt.Sprint("m=.n=.", noun), "y=.0.2 0.3 0.7")
			refused := j.Try(func() { j.Parse(j.Sentence(inverse)) }) != nil
			if refused != slices.Contains(strings.Fields(row[2]), fmt.Sprint(noun)) {
				t.Errorf("%s for the noun %d: refused is %v, but the exceptions are %q", inverse, noun, refused, row[2])
			} else if !refused {
				got, want := valueIn(t, j, inverse+" y"), valueIn(t, j, "("+withoutTicks(row[1])+") y")
				if !j.Match(number.Default, got.(array.Array), want.(array.Array)) {
					t.Errorf("%s for the noun %d is not %s", inverse, noun, row[1])
				}
			}
		}
	}
}

func TestGuidesMatchTheHints(t *testing.T) {
	// Try every spelling of one or two ASCII characters, and every glyph of the
	// blocks in which APL has any.
	var spellings []string
	for r := '!'; r < 0x3000; r++ {
		spellings = append(spellings, string(r))
		if r <= '~' {
			spellings = append(spellings, string(r)+".", string(r)+":")
		}
	}
	in, want := interp.New(interp.Options{}), map[string]string{}
	for _, spelling := range spellings {
		_, err := in.Eval(t.Context(), spelling)
		if e, ok := errors.AsType[*interp.Error](err); ok && strings.HasPrefix(e.Cause, spelling+" belongs to ") {
			_, want[spelling], _ = strings.Cut(e.Cause, " write ")
		}
	}
	got := map[string]string{}
	for _, row := range specTable(t, "later-j.md", "Spellings that are errors here") {
		got[withoutTicks(row[0])] = withoutTicks(row[1])
	}
	guide := spec.Find("from-apl")[0].Markdown
	for glyph, hint := range want {
		if glyph[0] > '~' { // a line of the guide must have the glyph, and later the start of its hint
			hint, _, _ = strings.Cut(hint, " ")
			delete(want, glyph)
			if !regexp.MustCompile(glyph + ".*" + regexp.QuoteMeta(hint)).MatchString(guide) {
				t.Errorf("from-apl.md does not give %s for %s", hint, glyph)
			}
		}
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-hints +later-j.md):\n%s", diff)
	}
}
