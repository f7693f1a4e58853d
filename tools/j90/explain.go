package main

import (
	"context"
	"errors"
	"flag"
	"fmt"

	"github.com/mattn/go-runewidth"

	"example.org/j90/interp"
)

const explainUsage = `Usage: j90 explain [flags] SENTENCE

Runs a sentence, and shows its words, each step of its parse with the row of the
parse table that fired, the tree of each verb that it derives, and its result.
The sentence can reach no file.

  j90 explain '(i.&!@:i.) 3'
`

func explain(args []string) error {
	flags := flag.NewFlagSet("j90 explain", flag.ContinueOnError)
	o := optionFlags(flags)
	sentence, err := parseText(flags, explainUsage, args)
	if err != nil {
		return err
	}
	if sentence == "" {
		return errors.New("explain needs a sentence; see j90 explain -h")
	}
	s := newSession(*o)
	return s.sentence("", func(ctx context.Context) (interp.Result, error) {
		r, err := s.in.Explain(ctx, stdout, sentence)
		fmt.Fprint(stdout, "\nResult\n")
		if err != nil {
			return r, err
		}
		text, err := s.in.SketchOn(ctx, runewidth.StringWidth, r.Value, 24, 100)
		fmt.Fprint(stdout, text)
		return interp.Result{Quiet: true}, err
	})
}
