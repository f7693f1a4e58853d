package report

import (
	"maps"
	"regexp"
	"slices"

	"example.org/j90/conformance"
)

var (
	quoted        = regexp.MustCompile(`'[^']*'|\b\d[\w.]*`)
	primitiveWord = regexp.MustCompile(`[^\w\s()][.:]*|\b[A-Za-z][.:]+`)
)

// nameUnwritten adds a word to the reason of each case that is not implemented: of those in
// its sentence, the one that has passed least.
func (r *Report) nameUnwritten() {
	passes := map[string]int{}
	wordsOf := func(sentences ...string) map[string]bool {
		words := map[string]bool{}
		for _, sentence := range sentences {
			for _, word := range primitiveWord.FindAllString(quoted.ReplaceAllString(sentence, ""), -1) {
				words[word] = true
			}
		}
		return words
	}
	for _, c := range r.Cases {
		for word := range wordsOf(c.result.Before...) {
			if c.Status == conformance.Passed {
				passes[word]++
			}
		}
	}
	for _, c := range r.Cases {
		if words := slices.Sorted(maps.Keys(wordsOf(c.Sent))); c.result.Outcome == conformance.Unimplemented && len(words) > 0 {
			c.Reason += ": " + slices.MinFunc(words, func(a, b string) int { return passes[a] - passes[b] })
		}
	}
}
