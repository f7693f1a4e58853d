package main

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"

	"example.org/j90/conformance"
)

const conformUsage = `Usage: j90 conform [flags] [SCRIPT...] [-- COMMAND...]

Runs the conformance suite, or the given scripts or folders of scripts, on the
reference. With a COMMAND, runs them on that: any program that reads sentences
from standard input and prints their results. conformance/README.md has more.

  j90 conform                                   the suite, on the reference
  j90 conform -word '#:' -- ./myj               one word, on your interpreter
  j90 conform -profile j9 -- jconsole -jprofile
  j90 conform -record sentences.txt >my.txtar   make a script of your own
`

func conform(args []string) error {
	flags := flag.NewFlagSet("j90 conform", flag.ContinueOnError)
	target, args := targetFlags(flags, args)
	flags.BoolVar(&target.Plain, "plain", false, "turn the reference's shortcuts off")
	choice := choiceFlags(flags)
	list := flags.Bool("list", false, "list the chosen cases, and run nothing")
	lines := flags.Bool("jsonl", false, "print the chosen cases as JSON Lines, and run nothing")
	folder := flags.String("export", "", "write the scripts of the chosen cases into this `folder`, and run nothing")
	sentences := flags.String("record", "", "print a script made from this `file` of sentences (- for standard input)")
	known := flags.String("known", "", "excuse the failures that this `file` lists, and report those that it lists wrongly")
	update := flags.String("write-known", "", "list the failures in this `file`")
	asJSON := flags.Bool("json", false, "report in JSON")
	junit := flags.String("junit", "", "also write a JUnit XML report to this `file`")
	paths, err := parse(flags, conformUsage, args)
	if err != nil {
		return err
	}
	if target.Command != nil && len(target.Command) == 0 {
		return errors.New("a command must follow --")
	}
	if *sentences != "" && len(paths)+len(choice) > 0 {
		return errors.New("-record takes no scripts and no choices")
	} else if *sentences != "" {
		return record(target.Target, *sentences)
	}
	scripts, err := readScripts(paths)
	if err != nil {
		return err
	}
	cases, err := choice.of(scripts)
	switch {
	case err != nil:
		return err
	case *list:
		return listCases(cases)
	case *lines:
		return exportLines(cases)
	case *folder != "":
		return exportScripts(*folder, cases)
	}
	failures, err := readKnown(*known)
	if err != nil {
		return err
	}
	results, stopped := runCases(target.Target, cases)
	if errors.Is(stopped, conformance.ErrNoAnswer) { // then no failure is worth noting or excusing
		stopped, *update, failures = nil, "", knownFailures{}
	} else if stopped != nil && len(results) == 0 {
		return stopped
	}
	if *update != "" {
		err = writeKnown(*update, scripts, results)
	}
	r := newReport(results, failures.apply(scripts, results), func(c *conformance.Case) string { return target.rerun(c, paths) })
	if *junit != "" {
		err = errors.Join(err, r.writeJUnit(*junit))
	}
	if *asJSON {
		err = errors.Join(err, r.writeJSON(os.Stdout))
		fmt.Fprintln(os.Stderr, r.totals())
	} else {
		w := bufio.NewWriter(os.Stdout)
		r.writeText(w)
		err = errors.Join(err, w.Flush())
	}
	if err = errors.Join(err, stopped); err == nil && r.Failed+len(r.Stale) > 0 {
		return errFailed
	} else if err == nil && r.Passed == 0 && *known == "" {
		return errors.New("every chosen case was skipped")
	}
	return err
}

func interruptible() (context.Context, context.CancelFunc) {
	return signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)
}

// runCases returns the results that it gets, in the order of the cases, and shows
// progress on a terminal.
func runCases(target conformance.Target, cases []*conformance.Case) (ordered []conformance.Result, err error) {
	ctx, stop := interruptible()
	defer stop()
	results, progress, failed := map[*conformance.Case]conformance.Result{}, newProgress(), 0
	err = target.Run(ctx, cases, func(r conformance.Result) {
		if results[r.Case] = r; r.Status == conformance.Failed {
			failed++
		}
		progress.show("%d of %d cases, %d failed", len(results), len(cases), failed)
	})
	progress.clear()
	for _, c := range cases {
		if r, ok := results[c]; ok {
			ordered = append(ordered, r)
		}
	}
	return ordered, cmp.Or(ctx.Err(), err)
}

// target is an implementation to check, as the command line gives it.
type target struct {
	conformance.Target
	name string // of the profile
}

// targetFlags takes the command after -- off args, and defines the flags that say
// how to run it.
func targetFlags(flags *flag.FlagSet, args []string) (*target, []string) {
	t := &target{}
	if i := slices.Index(args, "--"); i >= 0 {
		args, t.Command = args[:i], args[i+1:]
	}
	names := strings.Join(conformance.ProfileNames(), ", ")
	flags.Func("profile", "talk to COMMAND as this `profile` says: "+names+", or a file", func(name string) (err error) {
		t.name = name
		if t.Profile, err = conformance.BuiltInProfile(name); err == nil {
			return nil
		}
		f, openErr := os.Open(name)
		if openErr != nil {
			return errors.Join(err, openErr)
		}
		defer f.Close()
		t.Profile, err = conformance.ReadProfile(name, f)
		return err
	})
	flags.BoolVar(&t.Strict, "strict", false, "hold COMMAND to the reference's own choices too, such as its rulings")
	flags.BoolVar(&t.AnyError, "any-error", false, "take a line with the word \"error\" for whichever error is wanted")
	durationFlag(flags, &t.Timeout, "timeout", "wait this `long` at most for each sentence (default 5s)")
	countFlag(flags, &t.Parallel, "parallel", 1000, "run so `many` copies of COMMAND at once (default: one for each processor)")
	return t, args
}

// rerun returns the shell command that runs one case alone, or all if c is nil.
func (t *target) rerun(c *conformance.Case, paths []string) string {
	words := []string{"j90", "conform"}
	if t.Profile != nil {
		words = append(words, "-profile", t.name)
	}
	if t.Strict {
		words = append(words, "-strict")
	}
	if t.AnyError {
		words = append(words, "-any-error")
	}
	if t.Plain {
		words = append(words, "-plain")
	}
	if t.Timeout > 0 {
		words = append(words, "-timeout", t.Timeout.String())
	}
	if c != nil {
		words = append(words, "-run", exactly(c.Name))
		if slices.Contains(paths, c.Script.Path) {
			paths = []string{c.Script.Path}
		}
	}
	if words = append(words, paths...); len(t.Command) > 0 {
		words = append(append(words, "--"), t.Command...)
	}
	return shellLine(words)
}

// shellLine quotes words for a POSIX shell.
func shellLine(words []string) string {
	for i, w := range words {
		if w == "" || strings.Trim(w, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-./=:") != "" {
			words[i] = "'" + strings.ReplaceAll(w, "'", `'\''`) + "'"
		}
	}
	return strings.Join(words, " ")
}
