package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"strings"

	"example.org/j90/conformance"
	"example.org/j90/conformance/report"
	"example.org/j90/interp"
)

const explainUsage = `Usage: j90 explain [flags] SENTENCE

Runs a sentence, and shows its words, each step of its parse with the row of the
parse table that fired, the tree of each verb that it derives, and its result.
With -into, shows how each verb got its result: its frames and cells, and then
its definition, a line at a time. The sentence can reach no file.
With -today, shows each verb that it applies, in the spelling of today's J.

  j90 explain '(i.&!@:i.) 3'
  j90 explain -into 'i.2 _3'
  j90 explain -today '+/\ |. 1 2 3'
`

func explain(args []string) error {
	flags := flag.NewFlagSet("j90 explain", flag.ContinueOnError)
	o := optionFlags(flags)
	into, depth, earlier := flags.Bool("into", false, "step into each verb"), 0, []string{}
	countFlag(flags, &depth, "depth", 1000, "step into the verbs of the definitions too, to so many `levels` in all")
	today := flags.Bool("today", false, "read the sentences as today's J")
	flags.Func("after", "first run this `sentence`, and show nothing of it; may be repeated", func(s string) error {
		earlier = append(earlier, s)
		return nil
	})
	sentence, err := parseText(flags, explainUsage, args)
	if err != nil {
		return err
	}
	if sentence == "" {
		return errors.New("explain needs a sentence; see j90 explain -h")
	}
	sentences := append(earlier, sentence)
	isToday, err := areTodaysSentences(sentences, *today)
	if err != nil {
		return err
	}
	if *into {
		depth = max(depth, 1)
	}

	s := newSession(*o)
	tell := func(ctx context.Context) (interp.Result, error) {
		var story strings.Builder
		defer func() { stdout.WriteString(report.Printable(story.String())) }()
		if isToday {
			o.Screen = stdout
			return conformance.ExplainToday(ctx, &story, *o, sentences, depth)
		}
		for _, sentence := range earlier {
			s.in.Eval(ctx, sentence) // which may be meant to fail
		}
		if depth > 0 {
			return s.in.ExplainInto(ctx, &story, sentence, depth)
		}
		return s.in.Explain(ctx, stdout, sentence)
	}
	return s.sentence("", func(ctx context.Context) (interp.Result, error) {
		r, err := tell(ctx)
		fmt.Fprint(stdout, "\nResult\n")
		if err != nil {
			return r, err
		}
		text, err := s.in.SketchOn(ctx, columns, r.Value, 24, 100)
		fmt.Fprint(stdout, text)
		return interp.Result{Quiet: true}, err
	})
}
