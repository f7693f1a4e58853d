package conformance

import (
	"context"
	"maps"
	"runtime"
	"slices"
	"strings"
	"sync"
	"time"
	"unicode"
	"unicode/utf8"

	"example.org/j90/conformance/internal/driver"
	"example.org/j90/interp"
)

// Use is what an implementation must have to pass a case. It covers the sentences
// that run before the case, and the text that they execute. Each list is sorted.
type Use struct {
	Words    []string // that are spelled, even wrongly, but for numbers, strings and names
	Meanings []string // that the reference applies, named as in interp.Application
}

// Uses runs cases on the reference, and returns what each one uses.
func Uses(ctx context.Context, cases []*Case) (map[*Case]Use, error) {
	if err := checkChosen(cases); err != nil {
		return nil, err
	}
	uses := map[*Case]Use{}
	var adding sync.Mutex
	return uses, inFolders(ctx, byScript(cases), runtime.GOMAXPROCS(0), func(ctx context.Context, folder driver.Folder, cases []*Case) error {
		blocks, meanings, words := withNeeds(cases), map[*Case]set{}, map[*Case]set{}
		for _, c := range blocks {
			meanings[c], words[c] = set{}, set{}
			defines := slices.ContainsFunc(c.Steps, func(s Step) bool { return slices.Contains(interp.Words(s.Sentence), "::") })
			for _, step := range c.Steps {
				words[c].addWords(step.Sentence, defines)
			}
		}
		err := watch(ctx, folder, blocks, time.Second, func(c *Case, a interp.Application) {
			if meanings[c][a.Meaning] = true; strings.HasSuffix(a.Meaning, `". y`) && len(a.Y.Shape()) < 2 {
				text, _ := interp.Atoms[rune](a.Y)
				words[c].addWords(string(text), false)
			}
		})
		adding.Lock()
		defer adding.Unlock()
		for _, c := range cases {
			needed := withNeeds([]*Case{c})
			uses[c] = Use{union(words, needed), union(meanings, needed)}
		}
		return err
	})
}

type set map[string]bool

// addWords adds the words of a sentence and, if deep, of its strings.
func (s set) addWords(sentence string, deep bool) {
	for _, w := range interp.Words(sentence) {
		switch first, _ := utf8.DecodeRuneInString(w); {
		case first == '\'' && deep:
			s.addWords(strings.ReplaceAll(strings.TrimSuffix(w[1:], "'"), "''", "'"), deep)
		case strings.HasPrefix(w, "NB."):
			s["NB."] = true
		case first == '\'' || first == '_' || unicode.IsDigit(first):
		case !unicode.IsLetter(first) || strings.ContainsAny(w, ".:"):
			s[w] = true
		}
	}
}

func union(sets map[*Case]set, blocks []*Case) []string {
	all := set{}
	for _, c := range blocks {
		maps.Copy(all, sets[c])
	}
	return slices.Sorted(maps.Keys(all))
}
