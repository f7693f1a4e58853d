package dialect

import (
	"maps"
	"regexp"
	"slices"
)

var (
	oneWord      = regexp.MustCompile(`^(\w+|\S)[.:]*$`)
	twoCases     = regexp.MustCompile(`^\(\s*([^\s\w'[][.:]?)(?:::|\s+:\s+)([^\s\w'[][.:]?)\s*\)$`) // such as (~. : {.), but not ([: : +.)
	assignedName = regexp.MustCompile(`(?:^|[^\w'])(\w+)\s*=[.:]`)
	quotedText   = regexp.MustCompile(`'[^']*'|\{\{.*?\}\}`)
)

// isHelper reports whether what is sent for a word is the profile's own code: a phrase, or a name that
// the prelude defines. One primitive for the monad and another for the dyad is only a respelling.
func (d *Dialect) isHelper(text string) bool {
	if !oneWord.MatchString(text) {
		return !twoCases.MatchString(text)
	}
	for _, line := range d.Prelude {
		for _, assignment := range assignedName.FindAllStringSubmatch(quotedText.ReplaceAllString(line, " "), -1) {
			if assignment[1] == text {
				return true
			}
		}
	}
	return false
}

// WithoutHelpers returns d, but sending as it is written each word for which d has a helper.
func (d *Dialect) WithoutHelpers() *Dialect {
	unaided := *d
	unaided.words = maps.Clone(d.words)
	for word, text := range d.words {
		if d.isHelper(text) {
			unaided.words[word] = word
		}
	}
	return &unaided
}

// SpellsAlike reports whether d and another dialect respell some sentences in the same way.
func (d *Dialect) SpellsAlike(other *Dialect, sentences []string) bool {
	return slices.Equal(d.respellAll(sentences), other.respellAll(sentences))
}
