package interp_test

import (
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode"

	"example.org/j90/interp"
	"example.org/j90/spec"
)

// addExamples seeds a fuzzer with the examples of the manual.
func addExamples(f *testing.F) {
	for _, page := range spec.Entries() {
		if page.Words == nil {
			for _, sentence := range sentencesIn(page.Markdown) {
				f.Add(sentence)
			}
		}
	}
}

// FuzzWords expects the words of a sentence to hold all but its blanks, and each
// to be one word by itself.
func FuzzWords(f *testing.F) {
	addExamples(f)
	f.Fuzz(func(t *testing.T, sentence string) {
		words, rest := interp.Words(sentence), sentence
		for _, w := range words {
			var found bool
			rest, found = strings.CutPrefix(strings.TrimLeftFunc(rest, unicode.IsSpace), w)
			if !found || w == "" {
				t.Fatalf("%q is cut into %q", sentence, words)
			}
			if again := interp.Words(w); !slices.Equal(again, []string{w}) {
				t.Fatalf("the word %q of %q is cut into %q", w, sentence, again)
			}
		}
		if strings.TrimSpace(rest) != "" {
			t.Fatalf("%q is cut into %q", sentence, words)
		}
	})
}

// FuzzEval expects a value or an error of the language, and never a panic or a
// long wait. Where both the shortcuts and the definitions give a value, the shapes agree.
func FuzzEval(f *testing.F) {
	addExamples(f)
	f.Fuzz(func(t *testing.T, sentence string) {
		limits := interp.Limits{Memory: 8 << 20, Calls: 200, Time: 50 * time.Millisecond}
		var shapes [][]int
		for _, plain := range []bool{false, true} {
			in := interp.New(interp.Options{Limits: limits, Plain: plain})
			r, err := in.Explain(t.Context(), io.Discard, sentence)
			if err == nil {
				shapes = append(shapes, r.Shape())
				_, err = in.Display(t.Context(), r.Value)
			}
			if err == nil {
				_, err = in.Sketch(t.Context(), r.Value, 3, 9)
			}
			if e, ok := errors.AsType[*interp.Error](err); ok && e.Cause != "" {
				e.Where()
			} else if err != nil {
				t.Fatalf("%q: %v", sentence, err)
			}
		}
		if len(shapes) == 2 && !slices.Equal(shapes[0], shapes[1]) && !strings.Contains(sentence, "X.") {
			t.Fatalf("%q has the shape %v, but %v with no shortcuts", sentence, shapes[0], shapes[1])
		}
	})
}
