package conformance

import (
	"context"
	"slices"
	"time"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/driver"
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
	Meanings []TodaysMeaning // that j90 can test

	// If something that had this spelling in 1990 now has another, these are the
	// names of what it meant then, and of its Meanings.
	Then, Now string
}

// TodaysMeaning is a monad, a dyad or a noun of today's J.
type TodaysMeaning struct {
	Today  string // such as "|. y"
	Name   string // such as "Reverse"
	Form   string // its meaning in the dictionary, such as "-. y", if it has one
	Phrase string // of 1990, if it has not
}

// FindToday looks up a word of today's J, such as "{.", or one meaning, such as "x{.y".
func FindToday(spelling string) (w TodaysWord) {
	w.Then, w.Now = today.Senses(spelling)
	for _, m := range today.Find(spelling) {
		if m.Phrase != "" {
			m.Form = ""
		}
		w.Meanings = append(w.Meanings, TodaysMeaning{Today: m.Today, Name: m.Name, Form: m.Form, Phrase: m.Phrase})
	}
	return w
}

// ReadToday returns sentences of today's J, which run in order, as they would be written in 1990.
// It is an error if one of them has no short form there.
func ReadToday(sentences []string) ([]string, error) { return today.Phrases(sentences) }

// ChangesToday runs sentences of today's J on the reference, for a second each at most. It returns
// each reason why J 9 may answer otherwise, from the rules of the profile today.
func ChangesToday(ctx context.Context, sentences []string) (reasons []string, err error) {
	p, err := BuiltInProfile("today")
	if err != nil {
		return nil, err
	}
	marked := today.Read([][]string{sentences})[0].Sentences
	sieve := dialect.NewSieve(&p.d).ForBlocks([][]string{marked})[0]
	err = driver.Watch(ctx, driver.Folder{}, marked, time.Second, func(_ int, a interp.Application) {
		if rule := sieve.OfApplication(a); rule != nil && !slices.Contains(reasons, rule.Reason()) {
			reasons = append(reasons, rule.Reason())
		}
	})
	return reasons, err
}
