package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"strings"
	"time"

	"example.org/j90/interp"
	"example.org/j90/spec"
)

const defineUsage = `Usage: j90 define [WORD]

Prints the dictionary's entry for a spelling, its meaning for a name or a form,
or one of its pages. With no argument, prints the language summary.

  j90 define '@:'
  j90 define reshape     (the names of APL and of later J work too)
  j90 define 'u"v'
  j90 define grammar     (j90 define readme lists the pages)
`

func define(args []string) error {
	flags := flag.NewFlagSet("j90 define", flag.ContinueOnError)
	query, err := parseText(flags, defineUsage, args)
	if err != nil {
		return err
	}
	if query == "" {
		query = "summary"
	}
	if err := printEntry(query); err != nil {
		fmt.Fprintln(os.Stderr, "j90:", printable(err.Error()))
		return errFailed
	}
	return nil
}

func printEntry(query string) error {
	entries, err := findEntries(query)
	for i, e := range entries {
		if i > 0 {
			fmt.Fprintln(stdout)
		}
		part := e.Narrow(query)
		fmt.Fprintf(stdout, "%s\n(%s)\n", part.Text(), e.Path)
		if part.Markdown != e.Markdown {
			fmt.Fprintf(stdout, "(j90 define '%s' prints the whole entry, with the rules that its meanings share)\n", e.Words[0])
		}
		if e.Words != nil && strings.Contains(part.Markdown, "```definition") {
			fmt.Fprintln(stdout, "(j90 define kernel tells how to read the definitions, and defines the names in them)")
		}
	}
	return err
}

// findEntries is spec.Find, with an error that gives the 1990 form of a word of
// later J or of APL.
func findEntries(query string) ([]spec.Entry, error) {
	if entries := spec.Find(query); entries != nil {
		return entries, nil
	}
	words := interp.Words(query)
	if isControl := len(words) == 2 && strings.HasSuffix(query, "."); len(words) == 1 || isControl { // if. is i and f.
		_, err := interp.New(interp.Options{Limits: interp.Limits{Time: time.Second}}).Eval(context.Background(), query)
		if e, ok := errors.AsType[*interp.Error](err); ok && (e.Class == interp.SpellingError || strings.Contains(e.Cause, "later J")) {
			return nil, errors.New(e.Cause)
		}
	}
	if len(words) > 1 && !strings.Contains(query, " ") {
		return nil, fmt.Errorf("%.60s is several words, %.120s; look up each, or try j90 explain", query, strings.Join(words, " "))
	}
	return nil, fmt.Errorf("the dictionary has no entry for %.60q; j90 define lists the words", query)
}
