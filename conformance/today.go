package conformance

import (
	"context"
	"io"
	"slices"
	"sync"

	"example.org/j90/conformance/internal/retell"
	"example.org/j90/conformance/internal/today"
	"example.org/j90/interp"
)

// Suite returns the scripts to run under p, which may be nil. They are those of the function
// Suite, and in today's spelling also those for the later words of spec/later-j.md.
func (p *Profile) Suite() ([]*Script, error) {
	scripts, err := Suite()
	if err != nil || p == nil || !p.d.Today {
		return scripts, err
	}
	later, err := readFolder("later")
	return append(scripts, later...), err
}

// WordsToday reports whether p, which may be nil, names words in today's spelling.
func (p *Profile) WordsToday() bool { return p != nil && p.d.WordsToday }

// Notes tells of lines in p, which may be nil, that were read as in 1990 but may have been meant in today's spelling.
func (p *Profile) Notes() []string {
	if p == nil || !p.d.Today {
		return nil
	}
	return slices.Clone(p.d.Notes)
}

// TodaysWord tells what a spelling means in today's J.
type TodaysWord struct {
	IsTested bool // whether j90 can test some meaning of it
	IsLater  bool // whether one of those came after 1990

	// If something that had this spelling in 1990 now has another, these are the
	// names of what it meant then, and of the meanings that j90 can test now.
	Then, Now string
}

// FindToday looks up a word of today's J, such as "{.", or one meaning, such as "x{.y".
func FindToday(spelling string) (w TodaysWord) {
	w.Then, w.Now = today.Senses(spelling)
	for _, m := range today.Find(spelling) {
		w.IsTested = true
		w.IsLater = w.IsLater || m.Phrase != ""
	}
	return w
}

// ReadToday returns sentences of today's J, which run in order, as they would be written in 1990.
// It is an error if one of them has no short form there.
func ReadToday(sentences []string) ([]string, error) { return today.Phrases(sentences) }

// DefineToday returns what the dictionary says of a word of today's J, or of a name, in today's
// spelling. For "summary" it lists the words. It returns "" if j90 can test no such word.
func DefineToday(ctx context.Context, query string) (string, error) {
	teller, err := loadTeller()
	if err != nil {
		return "", err
	}
	return teller.Define(ctx, query), nil
}

// ExplainToday runs sentences of today's J on the reference. For the last, it writes to w each verb that was
// applied, in today's spelling, and those within it to some depth. It also writes why J 9 may answer otherwise.
func ExplainToday(ctx context.Context, w io.Writer, o interp.Options, sentences []string, depth int) (interp.Result, error) {
	teller, err := loadTeller()
	if err != nil {
		return interp.Result{}, err
	}
	return teller.Explain(ctx, w, o, sentences, depth)
}

var loadTeller = sync.OnceValues(func() (retell.Teller, error) {
	p, err := BuiltInProfile("today")
	if err != nil {
		return retell.Teller{}, err
	}
	later, err := readFolder("later")
	teller := retell.Teller{Dialect: &p.d}
	for _, s := range later {
		for _, c := range s.Cases {
			teller.Later = append(teller.Later, retell.Example{Sentence: c.Steps[0].Sentence, Output: c.Steps[0].Output})
		}
	}
	return teller, err
})
