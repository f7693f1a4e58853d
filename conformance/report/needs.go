package report

import (
	"cmp"
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"example.org/j90/conformance"
	"example.org/j90/interp/definition"
	"example.org/j90/spec"
)

// need is one thing that a case needs of an implementation: a meaning such as x;y,
// a word that it spells without applying, or a feature such as complex.
type need struct {
	name    string
	word    string // its spelling, "fork" or "hook"; "" for a feature
	meaning string // as the entries write it, such as "x ; y", if it is one
}

// needs holds those of each case.
type needs map[*conformance.Case][]need

// features are those that ask something of an implementation beyond the words of the case.
var features = []string{"error", "empty", "high-rank", "complex", "infinity", "large", "tolerance", "limits"}

var complexNumber = regexp.MustCompile(`\b_?[\d.]+(e_?\d+)?j[\d_]`)

// hasFeature looks at the steps of c, as well as at its list of features.
func hasFeature(c *conformance.Case, feature string) bool {
	return slices.Contains(c.Features, feature) || slices.ContainsFunc(c.Steps, func(s conformance.Step) bool {
		return feature == "complex" && complexNumber.MatchString(s.Sentence+" "+strings.Join(s.Output, " ")) ||
			feature == "limits" && (c.Entry == "limits" || slices.Contains(s.Output, "limit error"))
	})
}

func findNeeds(ctx context.Context, cases []*conformance.Case) (needs, error) {
	uses, err := conformance.Uses(ctx, cases)
	all := needs{}
	for c, use := range uses {
		own := needsOf(use)
		for _, f := range features {
			if hasFeature(c, f) {
				own = append(own, need{name: f})
			}
		}
		all[c] = own
	}
	return all, err
}

// needsOf returns the meanings that are applied, and the words that are only spelled.
func needsOf(use conformance.Use) (own []need) {
	for _, meaning := range use.Meanings {
		own = append(own, meaningNeed(meaning))
	}
	for _, w := range use.Words {
		if _, isWord := entryOfWord()[w]; isWord && w != ")" && !slices.ContainsFunc(own, func(n need) bool { return n.word == w }) {
			own = append(own, need{name: w, word: w})
		}
	}
	return own
}

// meaningParts cuts a meaning into its x, its form, the word in that, and its y.
var meaningParts = regexp.MustCompile(`^(x )?((?:[mu] ?)?(.+?)(?: ?[nv])?) y$`)

// meaningNeed turns a meaning, such as "x u/ y", into a need, such as x u/y.
func meaningNeed(meaning string) need {
	m := meaningParts.FindStringSubmatch(meaning)
	if m == nil { // a noun of today
		return need{name: meaning, word: meaning, meaning: meaning}
	}
	x, form, word, y := m[1], m[2], m[3], " y"
	if !unicode.IsLetter(rune(form[0])) && !unicode.IsDigit(rune(form[0])) {
		x = strings.TrimSpace(x)
	}
	if !unicode.IsLetter(rune(form[len(form)-1])) {
		y = "y"
	}
	return need{x + form + y, cmp.Or(map[string]string{"(f g h)": "fork", "(u v)": "hook"}[word], word), meaning}
}

// entryOfWord gives the entry for the word of a need.
var entryOfWord = sync.OnceValue(func() map[string]spec.Entry {
	entries := map[string]spec.Entry{}
	for _, e := range spec.Entries() {
		if e.Name == "fork" || e.Name == "hook" {
			entries[e.Name] = e
			continue
		}
		for _, w := range e.Words {
			entries[w] = e
		}
	}
	return entries
})

// vocabulary holds words, which stand for all their meanings, and single meanings.
type vocabulary map[string]bool

// add reads a list of spellings, names, meanings such as x+y, and "kernel".
func (v vocabulary) add(list string) error {
	for text := range strings.FieldsSeq(list) {
		monad := strings.TrimPrefix(text, "x")
		word, isMeaning := strings.CutSuffix(monad, "y")
		switch _, isWord := entryOfWord()[word]; {
		case text == "kernel":
			v.addKernel()
		case isMeaning && isWord && monad == text:
			v[meaningNeed(word+" y").name] = true
		case isMeaning && isWord:
			v[meaningNeed("x "+word+" y").name] = true
		case isWord && word == text:
			v[strings.ReplaceAll(word, ")", "(")] = true
		default:
			if err := v.addEntries(text); err != nil {
				return err
			}
		}
	}
	return nil
}

func (v vocabulary) addEntries(name string) error {
	entries, err := definition.Find(name)
	if err != nil {
		return err
	}
	found := false
	for word, e := range entryOfWord() {
		if slices.ContainsFunc(entries, func(named spec.Entry) bool { return named.Path == e.Path }) {
			v[word], found = true, true
		}
	}
	if !found {
		return fmt.Errorf("%s is a page, and not a word", name)
	}
	return nil
}

// addKernel adds the meanings of the kernel, and the words that are not verbs.
func (v vocabulary) addKernel() {
	for _, e := range spec.Entries() {
		for _, m := range e.Meanings() {
			if m.Standing() == spec.Kernel {
				v[meaningNeed(m.Form).name] = true
			}
		}
	}
	for word := range strings.FieldsSeq("( =. =: x. y. $. $: NB. a.") {
		v[word] = true
	}
}

// covers reports whether v holds every word and meaning among some needs.
func (v vocabulary) covers(own []need) bool {
	return !slices.ContainsFunc(own, func(n need) bool { return n.word != "" && !v[n.word] && !v[n.name] })
}

// compare orders cases from the simplest.
func (all needs) compare(a, b *conformance.Case) int {
	return cmp.Or(all.stageOf(a)-all.stageOf(b), all.difficulty(a)-all.difficulty(b), cmp.Compare(a.Name, b.Name))
}

// difficulty is the length of c in characters, with more for each of its needs, and
// for being a corner: an error, or a matter for a ruling.
func (all needs) difficulty(c *conformance.Case) int {
	n := 15 * len(all[c])
	for _, s := range c.Steps {
		n += len(s.Sentence) + len(s.Output)
	}
	if expectsError(c) || strings.HasPrefix(c.Source, "ruling") {
		n += 15
	}
	return n
}

func expectsError(c *conformance.Case) bool { return slices.Contains(c.Features, "error") }
