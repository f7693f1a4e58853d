package main

import (
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"runtime/debug"
	"slices"
	"time"

	"example.org/j90/conformance"
	"example.org/j90/conformance/report"
)

const compareUsage = `Usage: j90 compare [flags] -- COMMAND...

Tries generated sentences and short programs on COMMAND and on the reference, which
is j90's own interpreter, and compares their results. It shrinks the disagreements,
groups them by their likely cause, and writes a case for each group, as a script
for j90 conform.

  j90 compare -n 10000 -- ./myj
  j90 compare -sweep -- ./myj
  j90 compare -word '#:' -word '#.' -- ./myj
  j90 compare -profile j9 -seed 2 -- jconsole -jprofile
`

func compare(args []string) error {
	flags := flag.NewFlagSet("j90 compare", flag.ContinueOnError)
	target, args := targetFlags(flags, args)
	var trial conformance.Trial
	flags.Uint64Var(&trial.Seed, "seed", 1, "seed the generator with this `number`; the same seed gives the same programs")
	flags.IntVar(&trial.N, "n", 10_000, "compare this `number` of programs, most of them one sentence")
	flags.BoolVar(&trial.Sweep, "sweep", false, "in place of random programs, try every primitive on every kind of argument")
	flags.Float64Var(&trial.Tolerance, "tolerance", 1e-9, "allow each number an error of this `fraction` of the largest magnitude in its array, or of 1 if that is larger")
	target.choiceFlag(flags, "word", "generate programs that test this `word`, given by its spelling or name; may be repeated")
	target.choiceFlag(flags, "have", "generate programs that use only these `words`, such as '+ - $ , x*y'")
	path := flags.String("o", "", "write the script to this `file` (default: a new disagreements*.txtar)")
	if rest, err := parse(flags, compareUsage, args); err != nil {
		return err
	} else if len(rest) > 0 || len(target.Command) == 0 {
		return errors.New("compare takes flags, then --, then a command; see j90 compare -h")
	} else if !(trial.Tolerance > 0 && trial.Tolerance < 1) {
		return errors.New("-tolerance must lie between 0 and 1; 1e-99 asks for equal numbers")
	}
	choice, err := target.choice()
	if err != nil {
		return err
	}
	trial = choice.Trial(trial)
	if err := checkReplaceable(*path, slices.Concat(target.Command, target.line.Profiles)); err != nil {
		return fmt.Errorf("-o: %w", err)
	}
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(800) // the heap is small, and nearly all of it is garbage
	}
	ctx, stop := interruptible()
	defer stop()
	progress, start := newProgress(), time.Now()
	trial.Progress = func(compared, disagreed int) {
		if trial.Sweep {
			progress.show("%d sentences, %d disagree", compared, disagreed)
			return
		}
		progress.show("%d of %d programs, %d disagree", compared, trial.N, disagreed)
		if compared == trial.N && disagreed > 0 {
			progress.last = time.Time{}
			progress.show("shrinking %d disagreements; Ctrl-C reports them as they stand", disagreed)
		}
	}
	var advice []string
	target.Advise = func(a string) { advice = append(advice, a) }
	c, err := target.Compare(ctx, trial)
	progress.clear()
	if err != nil && (c == nil || ctx.Err() == nil) {
		return err
	}
	fmt.Fprintf(os.Stderr, "took %.1f seconds\n", time.Since(start).Seconds())
	report.WriteComparison(stdout, c, advice)
	if c.Script != nil {
		if *path == "" {
			*path = unusedPath("disagreements", ".txtar")
		}
		if err := replaceFile(*path, c.Script.Text()); err != nil {
			return err
		}
		target.line.Paths = []string{*path}
		fmt.Fprintf(stdout, "Wrote a case for each group. To run them: %s\n", report.Printable(target.line.Line(target.Target, "conform")))
	}
	leftOut := 0
	for _, n := range c.LeftOut {
		leftOut += n
	}
	if c.GaveUp != "" && trial.Sweep {
		fmt.Fprintf(stdout, "Gave up after %d: %s.\n", c.Compared, c.GaveUp)
	} else if c.GaveUp != "" {
		fmt.Fprintf(stdout, "Gave up after %d of %d: %s.\n", c.Compared, trial.N, c.GaveUp)
	}
	fmt.Fprintf(stdout, "%d compared (%d with a value), %d disagreed, %d left out\n", c.Compared, c.Values, c.Disagreed, leftOut)
	if err == nil && c.Disagreed > 0 {
		return errFailed
	}
	return err
}

func unusedPath(stem, extension string) string {
	for n, path := 2, stem+extension; ; n, path = n+1, fmt.Sprint(stem, "-", n, extension) {
		if _, err := os.Lstat(path); errors.Is(err, fs.ErrNotExist) || n > 10_000 {
			return path
		}
	}
}
