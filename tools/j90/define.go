package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"

	"example.org/j90/interp"
	"example.org/j90/spec"
)

const defineUsage = `Usage: j90 define [WORD]

Prints the dictionary's entry for a spelling or a name, or one of its pages.
With no argument, prints the language summary.

  j90 define '@:'
  j90 define antibase
  j90 define grammar     (j90 define readme lists the pages)
`

const explainUsage = `Usage: j90 explain SENTENCE

Runs a sentence, and shows its words, each step of its parse with the row of the
parse table that fired, the tree of each verb that it derives, and its result.
The sentence can reach no file.

  j90 explain '(i.&!@:i.) 3'
`

// argument returns the one argument of a command that has no flags but -h.
func argument(usage string, args []string) (string, error) {
	if len(args) == 1 && slices.Contains([]string{"-h", "-help", "--help"}, args[0]) {
		fmt.Fprint(stdout, usage)
		return "", flag.ErrHelp
	}
	if len(args) > 1 && args[0] == "--" {
		args = args[1:]
	}
	return strings.TrimSpace(strings.Join(args, " ")), nil
}

func define(args []string) error {
	query, err := argument(defineUsage, args)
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
		fmt.Fprintf(stdout, "%s\n(%s)\n", e.Text(), e.Path)
		if e.Words != nil && strings.Contains(e.Markdown, "```definition") {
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
	if len(interp.Words(query)) == 1 {
		_, err := interp.New(interp.Options{}).Eval(context.Background(), query)
		if e, ok := errors.AsType[*interp.Error](err); ok && e.Class == interp.SpellingError {
			return nil, errors.New(e.Cause)
		}
	}
	return nil, fmt.Errorf("the dictionary has no entry for %.60q; j90 define lists the words", query)
}

func explain(args []string) error {
	sentence, err := argument(explainUsage, args)
	if err != nil {
		return err
	}
	if sentence == "" {
		return errors.New("explain needs a sentence; see j90 explain -h")
	}
	s := newSession(interp.Options{})
	return s.sentence("", func(ctx context.Context) (interp.Result, error) {
		r, err := s.in.Explain(ctx, stdout, sentence)
		fmt.Fprint(stdout, "\nResult\n")
		if err != nil {
			return r, err
		}
		text, err := s.in.Sketch(ctx, r.Value, 24, 100)
		fmt.Fprint(stdout, text)
		return interp.Result{Quiet: true}, err
	})
}
