package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"os"
	"strings"

	"example.org/j90/conformance/report"
	"example.org/j90/interp/definition"
)

const defineUsage = `Usage: j90 define [-json] [-today] [WORD]
       j90 define -script

Prints the dictionary's entry for a spelling, its meaning for a name or a form,
or one of its pages. With no argument, prints the language summary.

  j90 define '@:'
  j90 define reshape     (the names of APL and of later J work too)
  j90 define 'u"v'
  j90 define -today '-.' (Not, as in today's J, and not Reverse)
  j90 define grammar     (j90 define readme lists the pages)
`

func define(args []string) error {
	flags := flag.NewFlagSet("j90 define", flag.ContinueOnError)
	asJSON := flags.Bool("json", false, "print every entry as data, or only those of WORD")
	asScript := flags.Bool("script", false, "print the definitions as a file of sentences to load")
	today := flags.Bool("today", false, "take WORD, and print its entry, in the spelling of today's J")
	query, err := parseText(flags, defineUsage, args)
	switch {
	case err != nil:
		return err
	case *asScript && (*asJSON || query != ""):
		return errors.New("-script prints all the definitions, and takes no word and no -json")
	case *today && (*asScript || *asJSON):
		return errors.New("-json and -script are in the spelling of 1990, and take no -today")
	case *asScript:
		_, err = stdout.WriteString(definition.Script())
		return err
	case *asJSON:
		err = printData(query)
	default:
		err = printWord(cmp.Or(query, "summary"), *today)
	}
	if err != nil && stdout.err == nil {
		fmt.Fprintln(os.Stderr, "j90:", report.Printable(err.Error()))
		return errFailed
	}
	return err
}

// printWord prints what a query means, in one language or the other.
func printWord(query string, today bool) error {
	if today || isTodaysWord(query) {
		return printToday(query)
	}
	return printEntry(query)
}

func printEntry(query string) error {
	entries, err := definition.Find(query)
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
