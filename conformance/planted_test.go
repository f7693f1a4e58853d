package conformance_test

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.org/j90/conformance"
	"example.org/j90/conformance/report"
	"example.org/j90/interp"
)

// planted is a bug for a stand-in.
type planted struct {
	cause string // that a report should give for it

	word, verb string                            // a word, and the verb that takes its place
	read       func(word string) string          // or a change to each word
	show       func(interp.Value, string) string // or a change to the display
}

// inMonad returns a bug in the monad of a word. Its line gives the right result z, and may then change that.
func inMonad(cause, word, ranks, line string) planted {
	verb := fmt.Sprintf(`((('z=.%s y.';'%s')::'')::%[1]s"(%[3]s))`, word, line, ranks)
	return planted{cause: cause, word: word, verb: verb}
}

func inDyad(cause, word, ranks, line string) planted {
	verb := fmt.Sprintf(`(%s::(''::('z=.x.%[1]s y.';'%s'))"(%s))`, word, line, ranks)
	return planted{cause: cause, word: word, verb: verb}
}

func inDisplay(of string, show func(interp.Value, string) string) planted {
	return planted{cause: "the display of " + of, show: show}
}

var plantedSets = [][]planted{
	{
		inMonad("i.y", "i.", "1 1 0", `i.|y.`),                                    // ignores a negative length
		inDyad("x$y", "$", "_ 1 _", `>(3=#$z){z;<-.z`),                            // reverses at rank 3
		inDisplay("tables", ifRank(2, regexp.MustCompile(` ( +)(\S+)`), " $2$1")), // aligns to the left
		inDyad("x|y", "|", "0 0 0", `z*1-2*0>9 o.y.`),                             // has the wrong sign
		inMonad("-.y", "-.", "_ _ _", `>(2=#$y.){z;<y.`),                          // leaves a table alone
		inDyad("x{.y", "{.", "_ 1 _", `>((#z)>#y.){z;<y.`),                        // takes no more than there is
	},
	{
		inMonad("$y", "$", "_ 1 _", `>(0=#z){z;<,1`),                                   // takes an atom for a list
		inDyad("x;y", ";", "_ _ _", `(<x.),<y.`),                                       // boxes a box again
		inDisplay("numbers", ifRank(-1, regexp.MustCompile(`(^|\s)0\.(\d)`), "$1.$2")), // drops a leading zero
		inDyad("x#y", "#", "_ 1 _", `(1<.x.)#y.`),                                      // copies at most once
		inMonad("#:y", "#:", "_ 1 0", `>(0<#$y.){z;<0,"1 z`),                           // is too wide for a list
		inMonad("/:y", "/:", "_ _ _", `-.\:y.`),                                        // is not stable
	},
	{
		inMonad(",y", ",", "_ _ _", `>(0=#$y.){z;<y.`),                                // leaves an atom alone
		inMonad("<y", "<", "_ 0 0", `>((,1)-:$y.){z;<<0{1{.,y.`),                      // makes a list of one an atom
		inDisplay("arrays of high rank", ifRank(3, regexp.MustCompile(`\n\n`), "\n")), // does not part the tables
		inDyad("x}.y", "}.", "_ 1 _", `(|x.)}.y.`),                                    // always drops from the front
		inDyad("x^y", "^", "0 0 0", `z*~.(x.=0)*.y.=0`),                               // makes 0^0 zero
		{cause: "reading numbers", read: strings.NewReplacer("e_", "e").Replace},
	},
}

// ifRank returns a change to the display of the open arrays of a rank, or of any if that is negative.
func ifRank(rank int, pattern *regexp.Regexp, replacement string) func(interp.Value, string) string {
	return func(v interp.Value, text string) string {
		if v.Kind() != interp.Numbers || rank >= 0 && len(v.Shape()) != rank {
			return text
		}
		return pattern.ReplaceAllString(text, replacement)
	}
}

// withBugs returns the reference in this process, with some bugs.
func withBugs(bugs ...planted) conformance.Target {
	return conformance.Target{Timeout: patience, New: func(context.Context, string) (conformance.Eval, error) {
		in := interp.New(interp.Options{Limits: interp.Limits{Calls: 1000}})
		return func(ctx context.Context, sentence string) (string, error) {
			words := interp.Words(sentence)
			for i, word := range words {
				for _, bug := range bugs {
					if word == bug.word {
						words[i] = bug.verb
					} else if bug.read != nil && strings.ContainsAny(word[:1], "_0123456789") {
						words[i] = bug.read(word)
					}
				}
			}
			r, err := in.Eval(ctx, strings.Join(words, " "))
			if err != nil || r.Quiet {
				return "", err
			}
			text, err := in.Display(ctx, r.Value)
			for _, bug := range bugs {
				if bug.show != nil {
					text = bug.show(r.Value, text)
				}
			}
			return text, err
		}, nil
	}}
}

// failing returns the names of those cases that fail.
func failing(t *testing.T, target conformance.Target, cases []*conformance.Case) map[string]bool {
	names := map[string]bool{}
	err := target.Run(t.Context(), cases, func(r conformance.Result) {
		if r.Status == conformance.Failed {
			names[r.Case.Name] = true
		}
	})
	if err != nil {
		t.Fatal(err)
	}
	return names
}

// TestPlantedBugsAreNamed plants six bugs at once. A failure has one cause if just one of them
// makes it fail by itself. The verb that carries a bug has no inverse and no identity, so the cases
// that fail with a sound verb in its place are left out.
func TestPlantedBugsAreNamed(t *testing.T) {
	for n, bugs := range plantedSets {
		t.Run(fmt.Sprint(n), func(t *testing.T) {
			var choice report.Choice
			choice.Add("skip", "^(system|sizes)/")
			if !isLong() {
				choice.Add("run", "^(first|paper/[bd]|nouns/display|verbs/(integers|shape|box|table|ravel))")
			}
			scripts, _ := conformance.Suite()
			cases, err := choice.Of(t.Context(), scripts)
			if err != nil {
				t.Fatal(err)
			}
			var sound []planted
			for _, bug := range bugs {
				sound = append(sound, planted{word: bug.word, verb: changedLine.ReplaceAllString(bug.verb, "y.';'z')")})
			}
			for name := range failing(t, withBugs(sound...), cases) {
				choice.Add("skip", "^"+regexp.QuoteMeta(name)+"$")
			}

			r := check(t, report.Run{Target: withBugs(bugs...), Scripts: scripts, Choice: choice})
			blamed := map[string]string{}
			for _, b := range r.Bugs {
				for _, name := range b.Cases {
					blamed[name] = b.Cause
				}
				t.Log(b)
			}
			cases = slices.DeleteFunc(cases, func(c *conformance.Case) bool { return blamed[c.Name] == "" })
			if len(cases) != r.Failed || len(r.Bugs) > 2*len(bugs) {
				t.Errorf("%d of %d failures have a cause, in %d groups", len(cases), r.Failed, len(r.Bugs))
			}

			causes := map[string][]planted{}
			for _, bug := range bugs {
				for name := range failing(t, withBugs(bug), cases) {
					causes[name] = append(causes[name], bug)
				}
			}
			right, total := 0, 0
			for name, own := range causes {
				if len(own) > 1 {
					continue
				}
				total++
				if own[0].cause == blamed[name] {
					right++
				} else {
					t.Logf("%s is put down to %s, and not to %s", name, blamed[name], own[0].cause)
				}
			}
			t.Logf("%d of %d failures with one cause are put down to it", right, total)
			if total < 15 || 100*right < 95*total {
				t.Fail()
			}
		})
	}
}

var changedLine = regexp.MustCompile(`y\.';'[^']*'\)`)
