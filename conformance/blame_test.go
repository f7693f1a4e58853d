package conformance_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"example.org/j90/conformance"
	"example.org/j90/conformance/report"
	"example.org/j90/interp"
)

// recorded returns a script that expects what the reference prints for some sentences.
func recorded(t *testing.T, sentences ...string) []*conformance.Script {
	t.Helper()
	s, err := conformance.Target{}.Record(t.Context(), "s", sentences)
	if err != nil {
		t.Fatal(err)
	}
	return []*conformance.Script{s}
}

func rewriting(pattern, replacement string) conformance.Target {
	compiled := regexp.MustCompile(pattern)
	return altered(func(sentence string) string { return compiled.ReplaceAllString(sentence, replacement) })
}

// summary gives a line to each bug.
func summary(r *report.Report) (lines []string) {
	for _, b := range r.Bugs {
		line := fmt.Sprintf("%s | %s | %d", b.Kind, b.Cause, b.Count)
		if b.Example != nil {
			line += " | " + b.Example.Sent
		}
		lines = append(lines, line)
	}
	return lines
}

func TestTheWrongStepIsNamed(t *testing.T) {
	wideDigits := inMonad("#:y", "#:", "_ 1 0", `>(0<#$y.){z;<0,"1 z`)
	listForAtom := inMonad("<:y", "<:", "_ 0 0", `>(5-:y.){z;<,z`)
	for _, c := range []struct {
		name      string
		target    conformance.Target
		sentences []string
		want      []string
	}{
		{"not what builds the argument", withBugs(wideDigits), []string{"+/#:i.4"}, []string{"wrong value | #:y | 1 | #:0 1 2 3"}},
		{"inside a derived verb", withBugs(wideDigits), []string{`(+/@#:)"1 i.2 2`}, []string{"wrong value | #:y | 1 | #:0 1"}},
		{"behind a name", withBugs(wideDigits), []string{"a=.#:1 2", "b=.i.3", "$a"}, []string{"wrong value | #:y | 1 | #:1 2"}},
		{"that no display shows", withBugs(listForAtom), []string{"#$1+<:5"}, []string{"wrong value | <:y | 1 | $$<:5"}},
		{"not a harmless one", withBugs(listForAtom, wideDigits), []string{"#:1,<:5"}, []string{"wrong value | #:y | 1 | #:1 4"}},
		{
			"not a harmless one, when two arguments are equal", withBugs(wideDigits, inMonad("i.y", "i.", "1 1 0", "-.z")),
			[]string{"(2 1$1)-:#:1 1*+/i.2"}, []string{"wrong value | #:y | 1 | #:1 1"},
		},
		{
			"not the verb that writes a table", withBugs(wideDigits, inDyad("x$y", "$", "_ 1 _", "-.z")),
			[]string{"$#:i.2 2"}, []string{"wrong value | #:y | 1 | #:(i.2 2){0 1 2 3"},
		},
		{
			"a display", withBugs(inDisplay("numbers", ifRank(-1, regexp.MustCompile("_"), "-"))),
			[]string{"1-i.2 2", "-3 4"}, []string{"wrong display | the display of numbers | 2 | _1"},
		},
		{
			"a display of infinities", withBugs(inDisplay("numbers", ifRank(1, regexp.MustCompile(".+"), "[$0]"))),
			[]string{"_ __", "_,1"}, []string{"wrong display | the display of numbers | 2 | _ 1"},
		},
		{
			"a hidden shape, though $ is wrong for tables", withBugs(listForAtom, inMonad("$y", "$", "_ 1 _", `>(2=#z){z;<-.z`)),
			[]string{"#$1+<:5"}, []string{"wrong value | <:y | 1 | $$<:5"},
		},
		{
			"inside a train, on an argument too large to write", withBugs(inMonad("$y", "$", "_ 1 _", `>(2=#z){z;<-.z`)),
			[]string{"a=.i.20 30", "($,#)a"}, []string{"wrong value | $y | 1 | $i.20 30"},
		},
		{
			"not the display of what a verb boxes wrongly", rewriting(`<(<3|0\{3;0)`, "$1"),
			[]string{"1;<2;<<3"}, []string{"wrong value | <y | 1 | <<3"},
		},
		{
			"on no more of a long list than it takes", withBugs(inMonad("<.y", "<.", "0 0 0", "z+y.<0")),
			[]string{"+/<.(40$1000.5),_7.5,40$2000.5"}, []string{"wrong value | <.y | 1 | <._7.5 2000.5 2000.5 2000.5 2000.5"},
		},
		{"a reading", rewriting("e_", "e"), []string{"1+2e_1"}, []string{"wrong reading | reading numbers | 1 | 2e_1"}},
		{
			"a reading, of what is also wrongly shown",
			withBugs(planted{read: strings.NewReplacer("_0.", "0.").Replace}, inDisplay("numbers", ifRank(-1, regexp.MustCompile("_"), "-"))),
			[]string{"6+_0.4"}, []string{"wrong reading | reading numbers | 1 | _0.4"},
		},
		{"the grammar", rewriting(`^2\*3\+4$`, "(2*3)+4"), []string{"2* 3+4", "2*3+4"}, []string{"wrongly put together | the grammar | 1 | 2*3+4"}},
		{
			"an operand that is wrong only as it was made", rewriting(`\(6%2\)|\(\(6\) % \(2\)\)`, "(2)"),
			[]string{"(>:..(6%2))0"}, []string{"wrongly put together | u..n y | 1 | (>:..(6%2))0"},
		},
		{
			"an operator that should refuse", rewriting(`" ?\(?\(?1 2 3 4\)?\)`, `"0)`),
			[]string{`(-"1 2 3 4)1`}, []string{`value in place of an error | u"n y | 1 | (-"1 2 3 4)1`},
		},
		{"a form that is only assigned", rewriting(`([0-9])"`, "$1 unset "), []string{`f=.5"0`, "f 1"}, []string{`missing word | m"n y | 1 | (1"0)2`}},
		{"a copula", rewriting(`^a$`, "0"), []string{"a=.1+2", "b=.a", "a"}, []string{"missing word | =. | 1 | a"}},
		{
			"a verb that writes over its argument", rewriting(`-\.total`, "total=.-.total"),
			[]string{"total=.1 2", "b=.-.total", "total"}, []string{"wrongly put together | -.y | 1 | total"},
		},
		{
			"an argument that is wrong only as it was made", rewriting(`^\(1=1\)\+`, "0+"),
			[]string{"(1=1)+2"}, []string{"wrongly put together | x+y | 1 | (1=1)+2"},
		},
		{
			"frames", withBugs(truncating("+"), truncating("-"), truncating("*"), truncating("%")),
			[]string{"1 2+1 2 3", "1 2%4 5 6"}, []string{"value in place of an error | frames | 2 | 1 2%4 5 6"},
		},
		{"a word that is ignored", rewriting(`([0-9]) *o\..*`, "$1"), []string{"2 o.0", "1+1 o.1 2"}, []string{"missing word | x o.y | 2 | 1 o.0"}},
		{"an operand that is never applied", rewriting(`!`, " unset "), []string{"!/i.0"}, []string{"missing word | x!y | 1 | 2!4"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			r := check(t, report.Run{Target: c.target, Scripts: recorded(t, c.sentences...)})
			if diff := cmp.Diff(c.want, summary(r)); diff != "" {
				t.Error(diff)
			}
		})
	}
}

func TestABugSaysHowManyOfItsCasesAreOfItsKind(t *testing.T) {
	target := altered(strings.NewReplacer("!5", "!4", "!6", "!'a'", "!7", "!'a'").Replace)
	r := check(t, report.Run{Target: target, Scripts: recorded(t, "!5", "!6", "!7")})
	if len(r.Bugs) != 1 || r.Bugs[0].String() != "`!y`: wrong value, in 1 of its 3 cases" {
		t.Errorf("the bugs are %q", r.Bugs)
	}
}

func TestARuleOnLongLinesExcusesNoWrongValue(t *testing.T) {
	target := withBugs(inMonad("i.y", "i.", "1 1 0", "z+y.>50"))
	target.Profile = profile(t, "differs long-output\n  because It cuts a long line.\n  text \\n.{80}\n")
	r := check(t, report.Run{Target: target, Scripts: recorded(t, "(+/@i.)100")})
	if len(r.Bugs) != 1 || r.Bugs[0].Cause != "i.y" {
		t.Errorf("the bugs are %q", summary(r))
	}
}

func TestStepsAfterTheReadingOfAFileAreAsked(t *testing.T) {
	var choice report.Choice
	choice.Add("run", "^system/files/read$")
	r := check(t, report.Run{Target: rewriting(`^5\{\.`, "4{."), Choice: choice})
	if len(r.Bugs) != 1 || r.Bugs[0].Cause != "x{.y" {
		t.Errorf("the bugs are %q", summary(r))
	}
}

// truncating returns a bug by which a dyad on lists of two lengths cuts the right one short.
func truncating(word string) planted {
	return planted{word: word, verb: fmt.Sprintf(`(%s::(''::'x.%[1]s>((1=#$x.)*.1=#$y.){y.;<(#x.){.y.'))`, word)}
}

func TestNextPromisesTheCasesWithNoOtherWrongStep(t *testing.T) {
	digits, residue := inMonad("#:y", "#:", "_ 1 0", `>(0<#$y.){z;<0,"1 z`), inDyad("x|y", "|", "0 0 0", `z+y.>6`)
	scripts := recorded(t, "#:1 2", "#:2 3", "#:3|7 8", "3|7", "#:2")
	r := check(t, report.Run{Target: withBugs(digits, residue), Scripts: scripts})
	if next := r.Next[0]; next.Name != "#:y" || next.Failures != 3 || next.Wins != 2 || next.Passes != 1 {
		t.Fatalf("next is %+v", next)
	}
	if mended := check(t, report.Run{Target: withBugs(residue), Scripts: scripts}); mended.Passed != r.Passed+r.Next[0].Wins {
		t.Errorf("mending it wins %d", mended.Passed-r.Passed)
	}
}

func TestNextShowsACaseThatItWins(t *testing.T) {
	digits, residue := inMonad("#:y", "#:", "_ 1 0", `>(0<#$y.){z;<0,"1 z`), inDyad("x|y", "|", "0 0 0", `z+y.>6`)
	scripts := recorded(t, "#:3|7 8", "#:1000 2000 3000 4000 5000 6000 7000 8000 9000")
	r := check(t, report.Run{Target: withBugs(digits, residue), Scripts: scripts})
	if next := r.Next[0]; next.Name != "#:y" || next.Simplest != r.Cases[1].Name {
		t.Errorf("next is %+v", next)
	}
}

func twelveSums(t *testing.T) []*conformance.Script {
	var sums []string
	for i := range 12 {
		sums = append(sums, fmt.Sprint(i, "+", i))
	}
	return recorded(t, sums...)
}

// wrongWhen returns the reference, but for the sentences of each interpreter whose numbers, from 1, are chosen.
func wrongWhen(isWrong func(n int) bool) conformance.Target {
	return conformance.Target{Timeout: patience, New: func(ctx context.Context, folder string) (conformance.Eval, error) {
		eval, err := newEval(ctx, interp.Options{}, folder)
		n := 0
		return func(ctx context.Context, sentence string) (string, error) {
			n++
			if isWrong(n) {
				panic("worn out")
			}
			return eval(ctx, sentence)
		}, err
	}}
}

func TestNoOneCaseIsBlamedForWhatTakesSeveral(t *testing.T) {
	target := wrongWhen(func(n int) bool { return n == 5 })
	r := check(t, report.Run{Target: target, Scripts: twelveSums(t), Command: report.Command{Program: "j90"}})
	if diff := cmp.Diff([]string{"needs earlier sentences |  | 2"}, summary(r)); diff != "" {
		t.Error(diff)
	}
	if c := r.Cases[9]; c.NeedsEarlier != 4 || c.SpoiledBy != "" || c.Rerun != `j90 conform -timeout 1m0s -run '^s/(6|7|8|9|10)$'` {
		t.Errorf("got %+v", c)
	}
}

func TestChanceIsNotBlamedOnACaseOrAWord(t *testing.T) {
	var drawing sync.Mutex
	draws := rand.New(rand.NewPCG(1, 2))
	target := wrongWhen(func(int) bool {
		drawing.Lock()
		defer drawing.Unlock()
		return draws.IntN(6) == 0
	})
	target.Parallel = 1
	failed := 0
	for range 5 {
		r := check(t, report.Run{Target: target, Scripts: twelveSums(t)})
		failed += r.Failed
		if slices.ContainsFunc(r.Bugs, func(b *report.Bug) bool { return b.Kind != "did not happen again" }) {
			t.Errorf("the bugs are %q", summary(r))
		}
	}
	if failed < 5 {
		t.Errorf("only %d failed", failed)
	}
}

func TestEachQuestionIsAskedOnce(t *testing.T) {
	var counting sync.Mutex
	asked := map[string]int{}
	target := altered(func(sentence string) string {
		counting.Lock()
		defer counting.Unlock()
		asked[sentence]++
		return strings.ReplaceAll(sentence, "#:", `(0&,"1@#:)`)
	})
	check(t, report.Run{Target: target, Scripts: recorded(t, "+/#:i.4", "*/#:i.4", "$#:i.4")})
	if asked["i.4"] != 1 {
		t.Errorf("i.4 was sent %d times", asked["i.4"])
	}
}

func TestAReportSaysWhenTheSearchIsCutShort(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	target := altered(func(sentence string) string {
		if sentence == "i.4" {
			cancel()
		}
		return strings.ReplaceAll(sentence, "#:", "-")
	})
	r, _ := report.Run{Target: target, Scripts: recorded(t, "+/#:i.4")}.Check(ctx)
	if !strings.Contains(r.CutShort, "interrupted. That left 1 failure unexplained") || !slices.Equal(summary(r), []string{"wrong value |  | 1"}) {
		t.Errorf("the bugs are %q, and it says %q", summary(r), r.CutShort)
	}
}

func TestAHangIsTracedToItsStep(t *testing.T) {
	target := rewriting(`!3`, " -.._ (1)")
	target.Timeout = time.Second
	r := check(t, report.Run{Target: target, Scripts: recorded(t, "1+!3")})
	if diff := cmp.Diff([]string{"hang | !y | 1 | !3"}, summary(r)); diff != "" {
		t.Error(diff)
	}
}

func TestCompareInspectsWithTheVerbsThatThereAre(t *testing.T) {
	slight := planted{word: "^", verb: `(^::(1.0000001&*@^))`}
	var lacking []planted
	for word := range strings.FieldsSeq("a. -: >: { > |") {
		lacking = append(lacking, planted{word: word, verb: "unset"})
	}
	var choice report.Choice
	choice.Add("have", "^ + - $ , (")
	trial := choice.Trial(conformance.Trial{N: 100, Words: []string{"^"}})
	if c := compare(t, withBugs(lacking...), trial); c.Disagreed > 0 || c.Caveat == "" {
		t.Errorf("with no bug, got %+v", c)
	}
	c := compare(t, withBugs(append(lacking, slight)...), trial)
	if len(c.Groups) == 0 || c.Groups[0].Fault.Meaning != "x ^ y" {
		t.Errorf("got %+v", c)
	}
}
