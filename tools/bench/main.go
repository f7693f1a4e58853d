// Bench compares j90's speed with that of J 9, or measures how j90's time grows with the size of its
// data. tools/README.md gives the method and the figures.
package main

import (
	"context"
	"embed"
	"errors"
	"flag"
	"fmt"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"time"
)

//go:embed *.tsv arrays.txt programs
var data embed.FS

// bench is one run of the command.
type bench struct {
	j90, j9   string // paths
	workloads string // a file in place of workloads.tsv or growth.tsv
	runs      int    // of a whole process
	chosen    *regexp.Regexp
	timeout   time.Duration
	folder    string // where the interpreters run
	out       io.Writer
	tried     int
	failed    []string // the workloads that gave a wrong result, or none
}

func main() {
	b := bench{out: os.Stdout, chosen: regexp.MustCompile("")}
	flag.StringVar(&b.j90, "j90", "j90", "the `path` of j90")
	flag.StringVar(&b.j9, "j9", "", "the `path` of a J 9 jconsole; without it, measure growth instead")
	flag.StringVar(&b.workloads, "workloads", "", "time only the whole processes of this `file`, which is like workloads.tsv or growth.tsv")
	flag.IntVar(&b.runs, "runs", 7, "take the median of so `many` runs of a whole process")
	flag.DurationVar(&b.timeout, "timeout", 30*time.Second, "give up on a process after this `duration`")
	flag.Func("run", "time only the workloads whose names match this `regexp`", func(text string) (err error) {
		b.chosen, err = regexp.Compile(text)
		return err
	})
	flag.Parse()
	if err := b.run(); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func (b *bench) run() (err error) {
	b.runs = max(b.runs, 1)
	parts := []func() error{b.growth}
	b.j90, err = resolve(b.j90)
	if err != nil {
		return err
	}
	if b.j9 != "" {
		b.j9, err = resolve(b.j9)
		if err != nil {
			return err
		}
		parts = []func() error{b.sentences, b.programs, b.processes}
		if b.workloads != "" {
			parts = parts[2:]
		}
	}
	b.folder, err = os.MkdirTemp("", "bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(b.folder)
	for _, part := range parts {
		if err := part(); err != nil {
			return err
		}
	}
	switch {
	case b.tried == 0:
		return fmt.Errorf("no workload has a name that matches %s", b.chosen)
	case b.failed != nil:
		return fmt.Errorf("these failed, and are in no mean: %s", strings.Join(b.failed, ", "))
	}
	_, err = fmt.Fprintln(b.out, "All", b.tried, "ran without fault.")
	return err
}

// resolve returns the whole path of a program, so that it can run in another folder.
func resolve(program string) (string, error) {
	path, err := exec.LookPath(program)
	if err != nil {
		return "", err
	}
	return filepath.Abs(path)
}

// try prints the figures that measure gives for a workload, or its error, if the
// workload is chosen. The heading goes above the first workload of a table.
func (b *bench) try(heading *string, name string, measure func() (string, error)) {
	if !b.chosen.MatchString(name) {
		return
	}
	b.tried++
	if *heading != "" {
		fmt.Fprintln(b.out, *heading)
		*heading = ""
	}
	figures, err := measure()
	if err != nil {
		figures, b.failed = err.Error(), append(b.failed, name)
	}
	fmt.Fprintf(b.out, "%-30s%s\n", name, figures)
}

// printMean ends a table with the geometric mean of its ratios.
func (b *bench) printMean(what string, ratios []float64) {
	if len(ratios) > 0 {
		fmt.Fprintf(b.out, "geometric mean of %d %s: %.2f\n\n", len(ratios), what, geometricMean(ratios))
	}
}

func geometricMean(numbers []float64) float64 {
	sum := 0.0
	for _, n := range numbers {
		sum += math.Log(n)
	}
	return math.Exp(sum / float64(len(numbers)))
}

// job is an interpreter and its input.
type job struct {
	command []string
	input   string
}

func (b *bench) inJ90(input string) job { return job{[]string{b.j90}, input} }
func (b *bench) inJ9(input string) job  { return job{[]string{b.j9, "-jprofile"}, input} }

// measurement is what came of a whole process.
type measurement struct {
	ms, mb float64
	output string
}

func (b *bench) execute(j job) (measurement, error) {
	ctx, cancel := context.WithTimeout(context.Background(), b.timeout)
	defer cancel()
	cmd := exec.CommandContext(ctx, j.command[0], j.command[1:]...)
	cmd.Dir, cmd.Stdin, cmd.WaitDelay = b.folder, strings.NewReader(j.input+"\n"), time.Second
	start := time.Now()
	output, err := cmd.Output()
	switch exit, exited := errors.AsType[*exec.ExitError](err); {
	case err != nil && ctx.Err() != nil:
		return measurement{}, fmt.Errorf("%s took over %v", filepath.Base(cmd.Path), b.timeout)
	case exited:
		return measurement{}, fmt.Errorf("%s: %w: %.200q", filepath.Base(cmd.Path), err, exit.Stderr)
	case err != nil:
		return measurement{}, err
	}
	return measurement{time.Since(start).Seconds() * 1000, peakMB(cmd.ProcessState), strings.TrimSpace(string(output))}, nil
}

// embedded returns the text of a file that is built in.
func embedded(name string) string {
	text, err := data.ReadFile(name)
	if err != nil {
		panic(err)
	}
	return string(text)
}

// rows cuts a table into lines, without its heading, and each line at its tabs.
func rows(table string) (rows [][]string) {
	for _, line := range strings.Split(strings.TrimSpace(table), "\n")[1:] {
		rows = append(rows, strings.Split(strings.TrimSpace(line), "\t"))
	}
	return rows
}
