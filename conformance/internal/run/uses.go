package run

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
	"example.org/j90/conformance/internal/script"
	"example.org/j90/conformance/internal/today"
	"example.org/j90/interp"
)

// Use is the words that a case spells and the meanings that it applies, each sorted.
type Use struct{ Words, Meanings []string }

// Uses runs cases on the reference, and returns what each one uses.
func Uses(ctx context.Context, cases []*script.Case) (map[*script.Case]Use, error) {
	uses := map[*script.Case]Use{}
	var adding sync.Mutex
	return uses, inFolders(ctx, script.ByScript(cases), runtime.GOMAXPROCS(0), func(ctx context.Context, folder driver.Folder, cases []*script.Case) error {
		blocks, meanings, words := script.WithEarlier(cases), map[*script.Case]set{}, map[*script.Case]set{}
		for _, c := range blocks {
			meanings[c], words[c] = set{}, set{}
			for _, word := range WordsOf(c.Sentences()) {
				words[c][word] = true
			}
		}
		err := watch(ctx, folder, blocks, time.Second, func(c *script.Case, a interp.Application) {
			meanings[c][a.Meaning] = true
			if strings.HasSuffix(a.Meaning, `". y`) && len(a.Y.Shape()) < 2 {
				text, _ := interp.Atoms[rune](a.Y)
				words[c].addWords(string(text), false)
			}
		})
		adding.Lock()
		defer adding.Unlock()
		for _, c := range cases {
			needed := script.WithEarlier([]*script.Case{c})
			use := Use{union(words, needed), union(meanings, needed)}
			if c.Script.IsToday {
				use = use.Today(slices.Concat(sentencesOf(needed)...))
			}
			uses[c] = use
		}
		return err
	})
}

// Today returns the use of some sentences as they are sent in today's spelling. It has the
// meaning of each later word, such as "Head y", in place of what lies only in that word's phrase.
func (u Use) Today(sentences []string) Use {
	t := today.Translate([][]string{sentences})[0]
	isUnsent := func(text string) bool { return slices.Contains(t.Unsent, text) }
	u.Words = slices.DeleteFunc(slices.Clone(u.Words), isUnsent)
	u.Meanings = slices.DeleteFunc(slices.Concat(u.Meanings, t.Later), isUnsent)
	slices.Sort(u.Meanings)
	return u
}

// WordsOf returns the words that some sentences spell, as Use has them.
func WordsOf(sentences []string) []string {
	words, defines := set{}, slices.ContainsFunc(sentences, func(s string) bool { return slices.Contains(interp.Words(s), "::") })
	for _, sentence := range sentences {
		words.addWords(sentence, defines)
	}
	return slices.Sorted(maps.Keys(words))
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

func union(sets map[*script.Case]set, blocks []*script.Case) []string {
	all := set{}
	for _, c := range blocks {
		maps.Copy(all, sets[c])
	}
	return slices.Sorted(maps.Keys(all))
}
