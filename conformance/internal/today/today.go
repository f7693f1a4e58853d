// Package today translates between the sentences of 1990 and the plain J of today. A word's
// translation depends on its use: the monad {.y becomes ~.y, while the dyad x{.y is unchanged.
// spec/later-j.md compares the two versions.
//
// Both directions use one list of pairs (pairs.go). A sentence is parsed (tree.go), its names are
// resolved (scope.go), and each verb is matched against one side of the pairs and written
// as the other (spell.go).
package today

import (
	"errors"
	"maps"
	"slices"

	"example.org/j90/interp/syntax"
)

// Translation is what becomes of a block of sentences.
type Translation struct {
	Sentences []string // none, if there is a Refusal
	Refusal   string   // why the block has no plain form in the other language

	Later  []string // the meanings of the later words in it, such as "Head y"
	Unsent []string // the words and the meanings that only the phrases of those words have
}

// Translate returns blocks of sentences of 1990, which run in order, as they would be typed today.
func Translate(blocks [][]string) []Translation { return newTranslator(toToday).blocks(blocks) }

// Read is the reverse of Translate. It tags the phrase of each later word, so that Translate gives that word again.
func Read(blocks [][]string) []Translation { return newTranslator(toTagged).blocks(blocks) }

// Phrases returns sentences of today as one would write them in 1990, with no tags.
func Phrases(sentences []string) ([]string, error) {
	t := newTranslator(toPhrases).blocks([][]string{sentences})[0]
	if t.Refusal != "" {
		return nil, errors.New(t.Refusal)
	}
	return t.Sentences, nil
}

// direction says which way to translate.
type direction int

const (
	toToday   direction = iota
	toTagged            // from today to 1990, with later words tagged
	toPhrases           // from today to 1990
)

// translator translates the sentences of one run.
type translator struct {
	direction
	scope
	used map[*pair]bool // by the block in hand
}

func newTranslator(d direction) translator {
	return translator{direction: d, scope: scope{globals: map[string]*binding{}}, used: map[*pair]bool{}}
}

// blocks goes over the sentences twice, since only its uses tell which case of a named verb to spell.
func (t translator) blocks(blocks [][]string) []Translation {
	all := make([]Translation, len(blocks))
	trees := make([][]*node, len(blocks))
	for i, sentences := range blocks {
		for _, sentence := range sentences {
			why := try(func() { trees[i] = append(trees[i], t.learn(sentence)) })
			if all[i].Refusal == "" {
				all[i].Refusal = why
			}
		}
	}
	for i := range all {
		if all[i].Refusal == "" {
			all[i].Refusal = try(func() { all[i] = t.block(trees[i]) })
		}
	}
	return all
}

// learn parses a sentence, and notes how it uses each named verb.
func (t translator) learn(sentence string) *node {
	tree := t.parse(sentence)
	switch {
	case tree == nil:
	case tree.class == syntax.Noun:
		t.spell(tree, syntax.Neither)
	case tree.kind != syntax.Assignment && t.direction == toToday:
		refuse("How a verb is displayed is an open choice.")
	}
	return tree
}

func (t translator) block(trees []*node) (result Translation) {
	clear(t.used)
	var leaves []*node
	for _, tree := range trees {
		result.Sentences = append(result.Sentences, t.sentence(tree))
		if tree != nil {
			leaves = append(leaves, tree.leaves()...)
		}
	}

	later, unsent := map[string]bool{}, map[string]bool{}
	for p := range t.used {
		if p.isLater() {
			later[p.Form] = true
		}
		for _, form := range p.inner {
			unsent[form] = true
		}
	}
	for _, leaf := range leaves {
		if leaf.isUnsent {
			unsent[leaf.word.text] = true
		}
	}
	for p := range t.used {
		delete(unsent, p.Form)
	}
	for _, leaf := range leaves {
		if !leaf.isUnsent {
			delete(unsent, leaf.word.text)
		}
	}
	result.Later = slices.Sorted(maps.Keys(later))
	result.Unsent = slices.Sorted(maps.Keys(unsent))
	return result
}

// refusal is why a sentence has no plain form. It is raised as a panic, and comes to rest in try.
type refusal string

func refuse(why string) { panic(refusal(why)) }

func try(f func()) (why string) {
	defer func() {
		if cause := recover(); cause != nil {
			r, ok := cause.(refusal)
			if !ok {
				panic(cause)
			}
			why = string(r)
		}
	}()
	f()
	return ""
}
