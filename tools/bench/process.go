package main

import (
	"cmp"
	"fmt"
	"os"
	"slices"
	"strconv"
)

// table returns the rows of the user's file of workloads, or else of one that is built in.
func (b *bench) table(name string, columns int) ([][]string, error) {
	text := embedded(name)
	if b.workloads != "" {
		bytes, err := os.ReadFile(b.workloads)
		if err != nil {
			return nil, err
		}
		text = string(bytes)
	}
	table := rows(text)
	if i := slices.IndexFunc(table, func(row []string) bool { return len(row) != columns }); i >= 0 {
		return nil, fmt.Errorf("line %d does not have %d columns", i+2, columns)
	}
	return table, nil
}

// processes times whole processes. A row has a name, a sentence, the same in J 9, and their result.
func (b *bench) processes() error {
	table, err := b.table("workloads.tsv", 4)
	if err != nil {
		return err
	}
	heading := fmt.Sprintf("%-30s%10s%10s%8s%8s%8s%8s", "whole process", "j90 ms", "J 9 ms", "ratio", "j90 MB", "J 9 MB", "ratio")
	var ratios []float64
	for i, row := range append([][]string{{"start-up", "1", "1", "1"}}, table...) {
		b.try(&heading, "process/"+row[0], func() (string, error) {
			ours, theirs, err := b.medians(b.inJ90(row[1]), b.inJ9(row[2]))
			if err != nil {
				return "", err
			}
			if ours.output != row[3] || theirs.output != row[3] {
				return "", fmt.Errorf("j90 gave %.40q and J 9 gave %.40q, not %s", ours.output, theirs.output, row[3])
			}
			if i > 0 {
				ratios = append(ratios, ours.ms/theirs.ms)
			}
			return fmt.Sprintf("%10.1f%10.1f%8.2f%8.0f%8.0f%8.2f", ours.ms, theirs.ms, ours.ms/theirs.ms, ours.mb, theirs.mb, ours.mb/theirs.mb), nil
		})
	}
	b.printMean("whole processes", ratios)
	return nil
}

// growth times each row, of a name, a sentence and a size n, at that size and at ten times it.
func (b *bench) growth() error {
	table, err := b.table("growth.tsv", 3)
	if err != nil {
		return err
	}
	heading := fmt.Sprintf("%-30s%10s%10s%10s%8s", "workload", "n", "ms", "ms at 10n", "ratio")
	for _, row := range table {
		b.try(&heading, row[0], func() (string, error) {
			n, err := strconv.Atoi(row[2])
			if err != nil {
				return "", err
			}
			sized := func(n int) job { return b.inJ90(fmt.Sprintf("n=.%d\n%s", n, row[1])) }
			small, large, err := b.medians(sized(n), sized(10*n))
			return fmt.Sprintf("%10d%10.0f%10.0f%8.1f", n, small.ms, large.ms, large.ms/small.ms), err
		})
	}
	return nil
}

// medians runs two jobs in turn, many times over, and returns for each the run that
// took the median time.
func (b *bench) medians(first, second job) (_, _ measurement, err error) {
	var all [2][]measurement
	for range b.runs {
		for i, j := range []job{first, second} {
			m, err := b.execute(j)
			if err != nil {
				return m, m, err
			}
			all[i] = append(all[i], m)
		}
	}
	for _, runs := range all {
		slices.SortFunc(runs, func(a, b measurement) int { return cmp.Compare(a.ms, b.ms) })
	}
	return all[0][b.runs/2], all[1][b.runs/2], nil
}
