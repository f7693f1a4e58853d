// Bench times whole j90 processes, beside a J 9 console or on growing data.
// tools/README.md gives the method and the figures.
package main

import (
	"cmp"
	_ "embed"
	"errors"
	"flag"
	"fmt"
	"math"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"
	"time"
)

var (
	//go:embed workloads.tsv
	workloads string
	//go:embed growth.tsv
	growth string
)

func main() {
	j90 := flag.String("j90", "j90", "the `path` of j90")
	j9 := flag.String("j9", "", "the `path` of a J 9 jconsole; without it, measure growth instead")
	file := flag.String("workloads", "", "a `file` to use in place of workloads.tsv or growth.tsv")
	runs := flag.Int("runs", 7, "take the median of so `many` runs")
	flag.Parse()
	if err := bench(*j90, *j9, *file, max(*runs, 1)); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func bench(j90, j9, file string, runs int) error {
	text, columns := workloads, 4
	if j9 == "" {
		text, columns = growth, 3
	}
	if file != "" {
		bytes, err := os.ReadFile(file)
		if err != nil {
			return err
		}
		text = string(bytes)
	}
	var rows [][]string
	for _, line := range strings.Split(strings.TrimSpace(text), "\n")[1:] {
		if rows = append(rows, strings.Split(strings.TrimSpace(line), "\t")); len(rows[len(rows)-1]) != columns {
			return fmt.Errorf("line %d does not have %d columns", len(rows)+1, columns)
		}
	}
	w := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', tabwriter.AlignRight)
	defer w.Flush()
	if j9 == "" {
		return grow(w, j90, rows, runs)
	}
	return sideBySide(w, j90, j9, rows, runs)
}

// sideBySide runs each row, of a name, a sentence, the same in J 9, and their result.
func sideBySide(w *tabwriter.Writer, j90, j9 string, rows [][]string, runs int) error {
	fmt.Fprintln(w, "workload\tj90 ms\tJ 9 ms\tratio\tj90 MB\tJ 9 MB\tratio\t")
	logSum := 0.0
	for i, row := range append([][]string{{"start-up", "1", "1", "1"}}, rows...) {
		m, err := measure(runs, job{[]string{j90}, row[1]}, job{[]string{j9, "-jprofile"}, row[2]})
		if err == nil && (m[0].output != row[3] || m[1].output != row[3]) {
			err = fmt.Errorf("j90 gave %.40q and J 9 gave %.40q, not %s", m[0].output, m[1].output, row[3])
		}
		if err != nil {
			return fmt.Errorf("%s: %w", row[0], err)
		}
		if i > 0 {
			logSum += math.Log(m[0].ms / m[1].ms)
		}
		fmt.Fprintf(w, "%s\t%.1f\t%.1f\t%.2f\t%.0f\t%.0f\t%.2f\t\n", row[0], m[0].ms, m[1].ms, m[0].ms/m[1].ms, m[0].mb, m[1].mb, m[0].mb/m[1].mb)
	}
	fmt.Fprintf(w, "geometric mean\t\t\t%.2f\t\n", math.Exp(logSum/float64(len(rows))))
	return nil
}

// grow runs each row, of a name, a sentence and a size n, at that size and at ten times it.
func grow(w *tabwriter.Writer, j90 string, rows [][]string, runs int) error {
	fmt.Fprintln(w, "workload\tn\tms\tms at 10n\tratio\t")
	for _, row := range rows {
		n, err := strconv.Atoi(row[2])
		if err != nil {
			return err
		}
		sized := func(n int) job { return job{[]string{j90}, fmt.Sprintf("n=.%d\n%s", n, row[1])} }
		m, err := measure(runs, sized(n), sized(10*n))
		if err != nil {
			return fmt.Errorf("%s: %w", row[0], err)
		}
		fmt.Fprintf(w, "%s\t%d\t%.0f\t%.0f\t%.1f\t\n", row[0], n, m[0].ms, m[1].ms, m[1].ms/m[0].ms)
	}
	return nil
}

type job struct {
	command []string
	input   string
}

type measurement struct {
	ms, mb float64
	output string
}

// measure runs the jobs in turn, so many times over, and returns for each the run
// that took the median time.
func measure(runs int, jobs ...job) (medians []measurement, err error) {
	all := make([][]measurement, len(jobs))
	for range runs {
		for i, j := range jobs {
			cmd := exec.Command(j.command[0], j.command[1:]...)
			cmd.Stdin = strings.NewReader(j.input + "\n")
			start := time.Now()
			output, err := cmd.Output()
			if exit, ok := errors.AsType[*exec.ExitError](err); ok {
				return nil, fmt.Errorf("%w: %.200s", err, exit.Stderr)
			} else if err != nil {
				return nil, err
			}
			all[i] = append(all[i], measurement{time.Since(start).Seconds() * 1000, peakMB(cmd.ProcessState), strings.TrimSpace(string(output))})
		}
	}
	for _, m := range all {
		slices.SortFunc(m, func(a, b measurement) int { return cmp.Compare(a.ms, b.ms) })
		medians = append(medians, m[runs/2])
	}
	return medians, nil
}
