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

// isTodaysWord reports whether to take a query of define for today's J, though that was not
// asked for: because 1990 had no such word. It notes how a word with two senses was taken.
func isTodaysWord(query string) bool {
	switch word := conformance.FindToday(query); {
	case spec.Find(query) == nil:
		return word.IsTested
	case word.Now != "":
		note(fmt.Sprintf("%s is taken as in 1990 (%s). For today's (%s), add -today.", query, word.Then, word.Now))
	case word.IsLater:
		note(fmt.Sprintf("%s is taken as in 1990. For the meanings that it has gained, add -today.", query))
	}
	return false
}

// printToday prints what the dictionary says of a query, in today's spelling.
func printToday(query string) error {
	text, err := conformance.DefineToday(context.Background(), query)
	if err != nil {
		return err
	}
	if text == "" {
		return fmt.Errorf("j90 has nothing on %.40s in today's J; j90 define -today lists the words that it has", query)
	}
	_, err = stdout.WriteString(text)
	return err
}

// areTodaysSentences reports whether explain is to take sentences for today's J: because that was asked
// for, or because they are misspelled in 1990. It notes how it took any that have two senses.
func areTodaysSentences(sentences []string, asked bool) (bool, error) {
	phrases, err := conformance.ReadToday(sentences)
	switch {
	case asked && err != nil:
		return false, fmt.Errorf("j90 cannot read that as today's J. %w", err)
	case err != nil:
		return false, nil
	case asked || slices.ContainsFunc(sentences, isMisspelled):
		return true, nil
	case !slices.EqualFunc(sentences, phrases, haveSameWords):
		note("The sentence is taken as in 1990. In today's J it means something else; for that, add -today.")
	}
	return false, nil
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
