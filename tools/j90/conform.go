package main

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"

	"example.org/j90/conformance"
	"example.org/j90/conformance/report"
)

const conformUsage = `Usage: j90 conform [flags] [SCRIPT...] [-- COMMAND...]

Runs the conformance suite, or the given scripts or folders of scripts, on the
reference, which is j90's own interpreter. With a COMMAND, runs them on that
instead. COMMAND is any program that reads sentences (lines of J) from standard
input and prints their results. conformance/README.md has more.

  j90 conform                                   the suite, on the reference
  j90 conform -stage 1 -- ./myj                 start here with your interpreter
  j90 conform -word '#:' -- ./myj               one word
  j90 conform -probe -- ./myj >my.profile       for a subset of today's J; then
  j90 conform -profile my.profile -- ./myj
  j90 conform -record sentences.txt >my.txtar   make a script of your own
`

// conformLine holds the command line of j90 conform.
type conformLine struct {
	*target
	chosen report.Choice
	paths  []string

	list, lines, update, asJSON, verbose, probe, claims, sent bool
	export, record, known, writeKnown, junit                  string
	maxFailures                                               int
}

func readConformLine(args []string) (_ *conformLine, err error) {
	flags, l := flag.NewFlagSet("j90 conform", flag.ContinueOnError), &conformLine{}
	l.target, args = targetFlags(flags, args)
	for name, usage := range map[string]string{
		"run":     "choose the cases whose names match this `regexp`",
		"skip":    "leave out the cases whose names match this `regexp`",
		"word":    "choose the cases for this `word`: a spelling such as '#:', a name such as plus, a page of spec/, or kernel",
		"have":    "choose the cases that use only these `words`, such as '+ - ( =. x*y'",
		"stage":   fmt.Sprintf("choose the cases up to this `stage` of the guide to writing an interpreter, from 1 to %d", report.Stages),
		"source":  "choose the cases whose expected results come from this `source`: paper, dictionary, release, ruling, or a claim such as 'paper E7'",
		"feature": "choose the cases that have this `feature`, such as error, empty or boxed",
	} {
		l.choiceFlag(flags, name, usage)
	}
	flags.BoolVar(&l.Plain, "plain", false, "turn off the reference's fast paths")
	flags.BoolVar(&l.Batch, "batch", false, "start COMMAND only a few times, and give it many scripts each time")
	countFlag(flags, &l.maxFailures, "max-failures", math.MaxInt32, "stop after this `number` of failures")
	flags.BoolVar(&l.verbose, "v", false, "print every failure, and not only the simplest")
	flags.BoolVar(&l.probe, "probe", false, "print a profile for COMMAND, from its answers to a few hundred sentences")
	flags.BoolVar(&l.claims, "claims", false, "report which of the 1990 paper's claims are met, and how")
	flags.BoolVar(&l.sent, "sent", false, "also print each case that passed, with what was sent for it")
	flags.BoolVar(&l.list, "list", false, "list the chosen cases, and run nothing")
	flags.BoolVar(&l.lines, "jsonl", false, "print the chosen cases as JSON Lines, and run nothing")
	flags.StringVar(&l.export, "export", "", "write the scripts of the chosen cases into this `folder`, and run nothing")
	flags.StringVar(&l.record, "record", "", "print a script made from this `file` of sentences (- for standard input)")
	flags.BoolVar(&l.update, "update", false, "rewrite your own scripts to expect what is printed now")
	flags.StringVar(&l.known, "known", "", "count the known failures in this `file` as skipped, and fail if the list is out of date")
	flags.StringVar(&l.writeKnown, "write-known", "", "list in this `file` the cases that were sent and did not pass")
	flags.BoolVar(&l.asJSON, "json", false, "report in JSON")
	flags.StringVar(&l.junit, "junit", "", "also write a JUnit XML report to this `file`")
	l.paths, err = parse(flags, conformUsage, args)
	switch {
	case err != nil:
		return nil, err
	case l.Command != nil && len(l.Command) == 0:
		return nil, errors.New("a command must follow --")
	case l.record != "" && (len(l.paths) > 0 || l.choices != nil):
		return nil, errors.New("-record takes no scripts and no choices")
	case l.record != "" && l.today:
		return nil, errors.New("-record reads sentences of 1990; for today's, start a script with @spelling today, and fill it in with -update")
	case l.update && len(l.paths) == 0:
		return nil, errors.New("-update rewrites only scripts of your own, never the suite's; name them")
	case l.update && (l.list || l.lines || l.asJSON || l.export+l.known+l.writeKnown+l.junit != ""):
		return nil, errors.New("-update makes no report, list or export, and knows no failures")
	case l.probe && (len(l.paths) > 0 || l.choices != nil || l.record != "" || l.update):
		return nil, errors.New("-probe takes only a command")
	}
	l.chosen, err = l.choice()
	if err != nil {
		return nil, fmt.Errorf("%w; see j90 conform -h", err)
	}
	return l, nil
}

func conform(args []string) error {
	l, err := readConformLine(args)
	if err != nil {
		return err
	} else if l.record != "" {
		return record(l.Target, l.record)
	} else if l.probe {
		return probe(l.Target)
	}
	var faults *[]error
	if l.update {
		faults = new([]error)
	}
	scripts, err := readScripts(l.paths, l.Profile, faults)
	if err != nil && l.Command == nil && looksLikeCommand(l.paths) {
		return fmt.Errorf("%w\nIf %s is your interpreter, put -- before it", err, l.paths[0])
	} else if err != nil {
		return err
	}
	ctx, stop := interruptible()
	defer stop()
	if !l.list && !l.lines && l.export == "" && !l.update {
		return l.check(ctx, scripts)
	}
	switch cases, err := l.chosen.Of(ctx, scripts); {
	case err != nil && l.update:
		return errors.Join(append(*faults, err)...)
	case err != nil:
		return err
	case l.list:
		return listCases(cases)
	case l.lines:
		return exportLines(cases)
	case l.export != "":
		return exportScripts(l.export, cases)
	default:
		return errors.Join(append(*faults, updateScripts(ctx, l.Target, scripts, cases))...)
	}
}

func probe(target conformance.Target) error {
	ctx, stop := interruptible()
	defer stop()
	profile, err := target.Probe(ctx)
	stdout.WriteString(profile)
	return err
}

// looksLikeCommand reports whether the first of some supposed scripts is a program.
func looksLikeCommand(paths []string) bool {
	if len(paths) == 0 || filepath.Ext(paths[0]) == ".txtar" {
		return false
	}
	_, err := exec.LookPath(paths[0])
	return err == nil
}

// check runs the chosen cases, and reports on them.
func (l *conformLine) check(ctx context.Context, scripts []*conformance.Script) error {
	inputs := slices.Concat(l.paths, l.Command, l.line.Profiles)
	if err := errors.Join(checkReport(l.writeKnown, inputs), checkReport(l.junit, append(inputs, l.known, l.writeKnown))); err != nil {
		return err
	}
	known, err := readKnown(l.known)
	if err != nil {
		return err
	}
	progress, finished := newProgress(), 0
	l.line.Paths, l.Advise = l.paths, func(advice string) {
		if finished == 0 || !progress.onTerminal {
			progress.clear()
			fmt.Fprintln(os.Stderr, advice)
		}
	}
	r, err := report.Run{
		Target: l.Target, Scripts: scripts, Choice: l.chosen, Known: known, MaxFailures: l.maxFailures, Command: l.line,
		FindHelped: l.claims || l.sent || l.asJSON,
		Progress: func(done, total, failed int) {
			finished = done
			progress.show("%d of %d cases, %d failed", done, total, failed)
		},
	}.Check(ctx)
	progress.clear()
	if r == nil {
		return err
	}
	err = errors.Join(l.write(r), err)
	if err == nil && r.Failed+len(r.Stale) > 0 {
		return errFailed
	}
	if err == nil && r.Passed == 0 && l.known == "" {
		return errors.New("every chosen case was skipped")
	}
	return err
}

func (l *conformLine) write(r *report.Report) (err error) {
	if l.writeKnown != "" && r.NoAnswer == "" {
		err = writeKnown(l.writeKnown, r)
	}
	if junit := new(bytes.Buffer); l.junit != "" {
		err = errors.Join(err, r.WriteJUnit(junit), replaceFile(l.junit, junit.Bytes()))
	}
	if l.sent && !l.asJSON {
		r.WritePasses(stdout)
	}
	if l.claims && !l.asJSON && r.NoAnswer == "" {
		r.WriteClaims(stdout)
		return err
	} else if !l.asJSON {
		r.WriteText(stdout, l.verbose)
		return err
	}
	if r.NoAnswer != "" {
		fmt.Fprintln(os.Stderr, "j90:", report.Printable(r.NoAnswer))
	}
	defer fmt.Fprintln(os.Stderr, r.Summary())
	return errors.Join(err, r.WriteJSON(stdout))
}

func readKnown(path string) (report.Known, error) {
	if path == "" {
		return report.Known{}, nil
	}
	f, err := os.Open(path)
	if err != nil {
		return report.Known{}, err
	}
	defer f.Close()
	return report.ReadKnown(path, f)
}

// writeKnown brings a file of known failures up to date, or makes one.
func writeKnown(path string, r *report.Report) (err error) {
	var known report.Known
	if !isStream(path) {
		known, err = readKnown(path)
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	text, err := known.Update(r)
	if err != nil {
		return err
	}
	err = replaceFile(path, text)
	if err == nil && !isStream(path) {
		note("wrote the known failures to " + path)
	}
	return err
}
