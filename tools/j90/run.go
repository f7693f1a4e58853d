package main

import (
	"errors"
	"flag"
	"fmt"
	"math"
	"os"
	"runtime"
	"runtime/debug"
	"strings"

	"example.org/j90/interp"
)

const runUsage = `j90 runs the J of the 1990 paper "APL\?", which is not today's J.

Usage:
  j90                    read sentences from standard input; )help at the prompt
  j90 -e SENTENCE        run a sentence
  j90 FILE...            run files, up to the first error; - is standard input
  j90 define [WORD]      print the language summary, a word's entry, or a claim of the paper, such as E7
  j90 define -script     print the definitions as sentences, or with -json as data
  j90 explain SENTENCE   show the parse of a sentence; with -into, step into its verbs
  j90 conform ...        run conformance scripts, on j90 or on another implementation
  j90 compare ...        compare j90 with another implementation, on generated sentences

Each command has its own -h. Results, and the class of an error, go to standard
output; the cause and place of an error go to standard error. The exit status is
1 if a sentence or case fails, and 2 for wrong usage.
`

func run(args []string) error {
	flags := flag.NewFlagSet("j90", flag.ContinueOnError)
	var sentences []string
	flags.Func("e", "run this `sentence`, after any files; may be repeated", func(s string) error {
		sentences = append(sentences, s)
		return nil
	})
	version := flags.Bool("version", false, "print the version")
	o := optionFlags(flags)
	o.AnyFile = true
	flags.Func("files", "confine X. to this `folder`, or say off for no files (default: any file)", func(folder string) (err error) {
		o.AnyFile, o.Folder = false, nil
		if folder != "off" {
			o.Folder, err = os.OpenRoot(folder)
		}
		return err
	})
	if _, err := os.Stat("help"); len(args) > 0 && args[0] == "help" && err != nil {
		if len(args) == 2 && subcommands()[args[1]] != nil {
			return subcommands()[args[1]]([]string{"-h"})
		}
		args = []string{"-h"}
	}
	files, err := parse(flags, runUsage, args)
	if err != nil {
		return err
	}
	if *version {
		info, _ := debug.ReadBuildInfo()
		fmt.Fprintf(stdout, "j90 %s, the J of \"APL\\?\" (March 1990); %s %s/%s\n", info.Main.Version, runtime.Version(), runtime.GOOS, runtime.GOARCH)
		return nil
	}
	s := newSession(*o)
	if len(files)+len(sentences) == 0 {
		err = s.standardInput(false)
	}
	for i := 0; i < len(files) && err == nil; i++ {
		if files[i] == "-" {
			err = s.standardInput(true)
			continue
		}
		err = s.file(os.Open, files[i])
		if errors.Is(err, os.ErrNotExist) {
			err = fmt.Errorf("%w; see j90 -h", err)
		}
	}
	for i := 0; i < len(sentences) && err == nil; i++ {
		err = s.lines("", newLines(verbatim(strings.NewReader(sentences[i]))), true)
	}
	if errors.Is(err, errOff) {
		return nil
	}
	return err
}

// optionFlags defines the flags that configure an interpreter, which reaches no file.
func optionFlags(flags *flag.FlagSet) *interp.Options {
	o := new(interp.Options)
	usual, most := interp.Limits{}.Effective(), interp.Limits{Calls: math.MaxInt, Nesting: math.MaxInt}.Effective()
	flags.BoolVar(&o.ASCII, "ascii", false, "draw boxes with + | -")
	flags.BoolVar(&o.Plain, "plain", false, "turn off the fast paths, and run only the plain Go for each primitive (slow)")
	flags.Func("memory", fmt.Sprintf("limit arrays to this `size`, such as 500M or 8G (default %dG)", usual.Memory>>30), func(size string) (err error) {
		o.Limits.Memory, err = parseSize(size)
		return err
	})
	countFlag(flags, &o.Limits.Calls, "calls", most.Calls, fmt.Sprintf("limit the `depth` of recursion (default %d)", usual.Calls))
	countFlag(flags, &o.Limits.Nesting, "nesting", most.Nesting, fmt.Sprintf("limit the `depth` of parentheses, boxes and derived verbs (default %d)", usual.Nesting))
	countFlag(flags, &o.Limits.Rank, "rank", 100_000, fmt.Sprintf("limit an array to this `number` of axes (default %d)", usual.Rank))
	durationFlag(flags, &o.Limits.Time, "time", "limit each sentence to this `duration`, such as 2s (default: no limit)")
	return o
}
