package main

import (
	"errors"
	"flag"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"

	"example.org/j90/conformance"
)

const conformUsage = `Usage: j90 conform [flags] [SCRIPT...] [-- COMMAND...]

Runs the conformance suite, or the given scripts or folders of scripts, on the
reference. With a COMMAND, runs them on that: any program that reads sentences
from standard input and prints their results. conformance/README.md has more.

  j90 conform                                   the suite, on the reference
  j90 conform -stage 1 -- ./myj                 start here with your interpreter
  j90 conform -word '#:' -- ./myj               one word
  j90 conform -profile j9 -- jconsole -jprofile
  j90 conform -record sentences.txt >my.txtar   make a script of your own
`

// conformLine holds the command line of j90 conform.
type conformLine struct {
	*target
	*choice
	paths []string

	list, lines, update, asJSON, verbose     bool
	export, record, known, writeKnown, junit string
	maxFailures                              int
}

func readConformLine(args []string) (_ *conformLine, err error) {
	flags, l := flag.NewFlagSet("j90 conform", flag.ContinueOnError), &conformLine{}
	l.target, args = targetFlags(flags, args)
	l.choice = choiceFlags(flags)
	flags.BoolVar(&l.Plain, "plain", false, "turn the reference's shortcuts off")
	flags.BoolVar(&l.Batch, "batch", false, "start COMMAND only a few times, and give it many scripts each time")
	countFlag(flags, &l.maxFailures, "max-failures", math.MaxInt32, "stop after so `many` failures")
	flags.BoolVar(&l.verbose, "v", false, "print every failure, and not only the simplest")
	flags.BoolVar(&l.list, "list", false, "list the chosen cases, and run nothing")
	flags.BoolVar(&l.lines, "jsonl", false, "print the chosen cases as JSON Lines, and run nothing")
	flags.StringVar(&l.export, "export", "", "write the scripts of the chosen cases into this `folder`, and run nothing")
	flags.StringVar(&l.record, "record", "", "print a script made from this `file` of sentences (- for standard input)")
	flags.BoolVar(&l.update, "update", false, "rewrite your own scripts to expect what is printed now")
	flags.StringVar(&l.known, "known", "", "excuse the failures that this `file` lists, and report those that it lists wrongly")
	flags.StringVar(&l.writeKnown, "write-known", "", "list the failures in this `file`")
	flags.BoolVar(&l.asJSON, "json", false, "report in JSON")
	flags.StringVar(&l.junit, "junit", "", "also write a JUnit XML report to this `file`")
	switch l.paths, err = parse(flags, conformUsage, args); {
	case err != nil:
		return nil, err
	case l.Command != nil && len(l.Command) == 0:
		return nil, errors.New("a command must follow --")
	case l.record != "" && len(l.paths)+len(l.criteria)+len(l.skips) > 0:
		return nil, errors.New("-record takes no scripts and no choices")
	case l.update && len(l.paths) == 0:
		return nil, errors.New("-update rewrites only scripts of your own, never the suite's; name them")
	case l.update && (l.list || l.lines || l.asJSON || l.export+l.known+l.writeKnown+l.junit != ""):
		return nil, errors.New("-update makes no report, list or export, and knows no failures")
	}
	return l, nil
}

func conform(args []string) error {
	l, err := readConformLine(args)
	if err != nil {
		return err
	} else if l.record != "" {
		return record(l.Target, l.record)
	}
	scripts, err := readScripts(l.paths)
	if err != nil && l.Command == nil && looksLikeCommand(l.paths) {
		return fmt.Errorf("%w\nIf %s is your interpreter, put -- before it", err, l.paths[0])
	} else if err != nil {
		return err
	}
	switch cases, err := l.of(scripts); {
	case err != nil:
		return err
	case l.list:
		return listCases(cases)
	case l.lines:
		return exportLines(cases)
	case l.export != "":
		return exportScripts(l.export, cases)
	case l.update:
		return updateScripts(l.Target, scripts, cases)
	default:
		return l.check(scripts, cases)
	}
}

// looksLikeCommand reports whether the first of some supposed scripts is a program.
func looksLikeCommand(paths []string) bool {
	if len(paths) == 0 || filepath.Ext(paths[0]) == ".txtar" {
		return false
	}
	_, err := exec.LookPath(paths[0])
	return err == nil
}

// check runs cases, and reports on them.
func (l *conformLine) check(scripts []*conformance.Script, cases []*conformance.Case) (err error) {
	inputs := slices.Concat(l.paths, l.Command, []string{l.name})
	if err := errors.Join(checkReport(l.writeKnown, inputs), checkReport(l.junit, append(inputs, l.known, l.writeKnown))); err != nil {
		return err
	}
	run := &suiteRun{cases: cases, maxFailures: l.maxFailures}
	if run.known, err = readKnown(l.known); err != nil {
		return err
	}
	stopped, noAnswer := run.on(l.Target), ""
	if errors.Is(stopped, conformance.ErrNoAnswer) { // then no failure is worth noting or excusing
		stopped, noAnswer, run.known = nil, run.results[0].Reason, knownFailures{}
	} else if stopped != nil && len(run.results) == 0 {
		return stopped
	} else if l.writeKnown != "" {
		err = writeKnown(l.writeKnown, scripts, run.results)
	}
	r := newReport(run, run.known.apply(scripts, run.results), func(c *conformance.Case) string { return l.rerun(c, l.paths) })
	if r.noAnswer = noAnswer; noAnswer == "" && r.Failed > 0 {
		err = errors.Join(err, r.explain(run.results))
	}
	if stopped == nil {
		r.onward = l.onward(r)
	}
	if err = errors.Join(err, l.write(r), stopped); err == nil && r.Failed+len(r.Stale) > 0 {
		return errFailed
	} else if err == nil && r.Passed == 0 && l.known == "" {
		return errors.New("every chosen case was skipped")
	}
	return err
}

func (l *conformLine) write(r *report) (err error) {
	if l.junit != "" {
		err = r.writeJUnit(l.junit)
	}
	if !l.asJSON {
		r.writeText(stdout, l.verbose)
		return err
	}
	if r.noAnswer != "" {
		fmt.Fprintln(os.Stderr, "j90:", printable(r.noAnswer))
	}
	defer fmt.Fprintln(os.Stderr, r.totals())
	return errors.Join(err, r.writeJSON(stdout))
}

// onward returns a line that leads a command along the path of stages, or "".
func (l *conformLine) onward(r *report) string {
	stage := func(lead string, n int) string {
		flags := []string{"-stage", fmt.Sprint(n)}
		if l.Batch {
			flags = append(flags, "-batch")
		}
		return fmt.Sprintf("  %s stage %d, %s: %s\n", lead, n, stages[n-1].title, l.commandLine("conform", flags, nil))
	}
	switch {
	case len(l.paths) > 0 || len(l.Command) == 0:
		return ""
	case len(l.criteria) == 0 && r.Failed > 100:
		return stage("To take a few words at a time, start at", max(r.firstStage, 1))
	case l.stage == 0 || len(l.criteria) > 1 || r.Failed > 0:
		return ""
	case l.stage < len(stages):
		return stage("Go on to", l.stage+1)
	}
	return fmt.Sprintf("  That was the last stage. Try generated sentences: %s\n", l.commandLine("compare", nil, nil))
}
