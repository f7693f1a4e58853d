package main

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"time"

	"example.org/j90/interp"
	"example.org/j90/interp/definition"
	"example.org/j90/spec"
)

const defineUsage = `Usage: j90 define [-json] [WORD]
       j90 define -script

Prints the dictionary's entry for a spelling, its meaning for a name or a form,
or one of its pages. With no argument, prints the language summary.

  j90 define '@:'
  j90 define reshape     (the names of APL and of later J work too)
  j90 define 'u"v'
  j90 define grammar     (j90 define readme lists the pages)
`

func define(args []string) error {
	flags := flag.NewFlagSet("j90 define", flag.ContinueOnError)
	asJSON := flags.Bool("json", false, "print every entry as data, or only those of WORD")
	asScript := flags.Bool("script", false, "print the definitions as a file of sentences to load")
	query, err := parseText(flags, defineUsage, args)
	switch {
	case err != nil:
		return err
	case *asScript && (*asJSON || query != ""):
		return errors.New("-script prints all the definitions, and takes no word and no -json")
	case *asScript:
		_, err = stdout.WriteString(definition.Script())
		return err
	case *asJSON:
		err = printData(query)
	default:
		err = printEntry(cmp.Or(query, "summary"))
	}
	if err != nil && stdout.err == nil {
		fmt.Fprintln(os.Stderr, "j90:", printable(err.Error()))
		return errFailed
	}
	return err
}

// printData prints the dictionary as JSON. A query keeps only what lies in the
// entries or pages that it finds.
func printData(query string) error {
	d, err := definition.Read()
	if err != nil {
		return err
	}
	if query != "" {
		found, err := findEntries(query)
		if err != nil {
			return err
		}
		outside := func(path string) bool {
			return !slices.ContainsFunc(found, func(e spec.Entry) bool { return path == e.Path || strings.HasPrefix(path, e.Path+"#") })
		}
		d.Entries = slices.DeleteFunc(d.Entries, func(e definition.Entry) bool { return outside(e.Path) })
		d.Auxiliaries = slices.DeleteFunc(d.Auxiliaries, func(a definition.Auxiliary) bool { return outside(a.Path) })
		if len(d.Entries)+len(d.Auxiliaries) == 0 {
			return fmt.Errorf("%s is all prose, and has no data", found[0].Path)
		}
	}
	encoder := json.NewEncoder(stdout)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(d)
}

func printEntry(query string) error {
	entries, err := findEntries(query)
	for i, e := range entries {
		if i > 0 {
			fmt.Fprintln(stdout)
		}
		part := e.Narrow(query)
		fmt.Fprintf(stdout, "%s\n(%s)\n", part.Text(), e.Path)
		if part.Markdown != e.Markdown && e.Words != nil {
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
