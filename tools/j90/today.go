package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"example.org/j90/conformance"
	"example.org/j90/conformance/report"
	"example.org/j90/interp"
	"example.org/j90/spec"
)

// note tells the user something on standard error.
func note(text string) { fmt.Fprintln(os.Stderr, "j90:", report.Printable(text)) }

// todaysMeanings returns what a query of define means in today's J, if that is how to take it: because
// it was asked for, or because 1990 had no such word. It notes how a word with two senses was taken.
func todaysMeanings(query string, asked bool) ([]conformance.TodaysMeaning, error) {
	word := conformance.FindToday(query)
	hasLater := slices.ContainsFunc(word.Meanings, func(m conformance.TodaysMeaning) bool { return m.Phrase != "" })
	switch {
	case asked && word.Then != "" && word.Now == "":
		return nil, fmt.Errorf("the dictionary has nothing for today's %s; j90 define later-j tells what to write", query)
	case asked || spec.Find(query) == nil:
		return word.Meanings, nil
	case word.Now != "":
		note(fmt.Sprintf("%s is taken as in 1990 (%s). For today's (%s), add -today.", query, word.Then, word.Now))
	case hasLater:
		note(fmt.Sprintf("%s is taken as in 1990. For the meanings that it has gained, add -today.", query))
	}
	return nil, nil
}

// printToday prints meanings of today's J: the dictionary's text for each, or else its phrase.
func printToday(meanings []conformance.TodaysMeaning) error {
	for i, m := range meanings {
		if i > 0 {
			fmt.Fprintln(stdout)
		}
		if m.Form == "" {
			fmt.Fprintf(stdout, "Today's %s is %s. In 1990 it is the phrase %s\n(spec/later-j.md#later-words-that-are-a-phrase)\n", m.Today, m.Name, m.Phrase)
			continue
		}
		fmt.Fprintf(stdout, "Today's %s is %s, which the dictionary writes as %s\n\n", m.Today, m.Name, m.Form)
		if err := printEntry(m.Form); err != nil {
			return err
		}
	}
	return nil
}

// toExplain returns the sentences that explain is to run, in the spelling of 1990. It takes them for today's J
// if that was asked for, or if they are misspelled in 1990. It says how it took any that have two senses.
func toExplain(sentences []string, asked bool) ([]string, error) {
	phrases, err := conformance.ReadToday(sentences)
	switch {
	case asked && err != nil:
		return nil, fmt.Errorf("j90 cannot read that as today's J. %w", err)
	case !asked && err != nil:
		return sentences, nil
	case !asked && !slices.ContainsFunc(sentences, isMisspelled):
		if !slices.EqualFunc(sentences, phrases, haveSameWords) {
			note("The sentence is taken as in 1990. In today's J it means something else; for that, add -today.")
		}
		return sentences, nil
	}

	last := len(sentences) - 1
	if !haveSameWords(sentences[last], phrases[last]) {
		fmt.Fprintf(stdout, "Today's %s\nis run as %s\n\n", report.Printable(sentences[last]), report.Printable(phrases[last]))
	}
	reasons, err := conformance.ChangesToday(context.Background(), sentences)
	for _, reason := range reasons {
		note("Today's J may answer otherwise. " + reason)
	}
	return phrases, err
}

// isMisspelled reports whether a sentence holds a word that 1990 did not have.
func isMisspelled(sentence string) bool {
	in := interp.New(interp.Options{})
	return slices.ContainsFunc(interp.Words(sentence), func(word string) bool {
		_, err := in.Eval(context.Background(), word)
		return errors.Is(err, interp.SpellingError)
	})
}

// haveSameWords overlooks blanks and comments.
func haveSameWords(a, b string) bool {
	isComment := func(word string) bool { return strings.HasPrefix(word, "NB.") }
	return slices.Equal(slices.DeleteFunc(interp.Words(a), isComment), slices.DeleteFunc(interp.Words(b), isComment))
}
