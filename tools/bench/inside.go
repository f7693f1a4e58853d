package main

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

const (
	repeats = 5    // of a sentence, of which the fastest counts
	tick    = 1e-6 // the least time that J 9's clock can tell, in seconds
)

// language holds the sentences that time a sentence and sum up its result, z.
// The summary has two lines. One is the rank and the shape. The other treats the
// finite atoms of z as numbers, with any boxes opened, and gives the real and the
// imaginary part of a sum that weighs them by position, and the same for their magnitudes.
type language struct{ timer, summary string }

var (
	ofJ90 = language{"6 X. 2", `(#$z),$z
z=.}.@(,">"_)..(~.(>0{z)-:0{z) z=.,z
z=.'a.i.z'".'0+z'
z=.z*1+97|i.#z=.(_>|z)#z
":|:17 (9 11 o.+/z),+/|z`}
	ofJ9 = language{"6!:2", `(#$z),$z
z=.;@:(,&.>)^:(32=3!:0 z) z=.,z
z=.a.&i.^:(2=3!:0 z) z
z=.z*1+97|i.#z=.(_>|z)#z
":!.17 (9 11 o.+/z),+/|z`}
)

// script returns the input that prints each time of a task, and then its summary.
func (l language) script(t task) string {
	timed := fmt.Sprintf("%s 'z=.%s'\n", l.timer, strings.ReplaceAll(t.sentence, "'", "''"))
	return t.setup + strings.Repeat(timed, repeats) + l.summary
}

// timing is what came of a script.
type timing struct {
	seconds float64
	shape   string
	sums    []float64
}

func readTiming(output string) (timing, error) {
	lines := strings.Split(output, "\n")
	if len(lines) == repeats+2 {
		times, sums := numbers(strings.Join(lines[:repeats], " ")), numbers(lines[repeats+1])
		if len(times) == repeats && len(sums) == 3 {
			return timing{max(slices.Min(times), tick), strings.TrimSpace(lines[repeats]), sums}, nil
		}
	}
	return timing{}, fmt.Errorf("expected times and a summary, but got %.200q", output)
}

// numbers reads a list of finite numbers as J writes them, or returns nil.
func numbers(text string) (list []float64) {
	for field := range strings.FieldsSeq(strings.ReplaceAll(text, "_", "-")) {
		n, err := strconv.ParseFloat(field, 64)
		if err != nil {
			return nil
		}
		list = append(list, n)
	}
	return list
}

// agrees reports whether two results are the same, but for rounding.
// Of random results, only the shapes can be.
func (t timing) agrees(u timing, random bool) bool {
	near := func(a, b float64) bool { return math.Abs(a-b) <= 1e-10*u.sums[2] }
	return t.shape == u.shape && (random || slices.EqualFunc(t.sums, u.sums, near))
}

func (b *bench) time(j job) (timing, error) {
	m, err := b.execute(j)
	if err != nil {
		return timing{}, err
	}
	return readTiming(m.output)
}

// race returns the seconds that a workload takes in j90 and in J 9, if their results agree.
func (b *bench) race(w workload) (j90, j9 float64, err error) {
	ours, err := b.time(b.inJ90(ofJ90.script(w.j90)))
	if err != nil {
		return 0, 0, err
	}
	theirs, err := b.time(b.inJ9(ofJ9.script(w.j9)))
	if err == nil && !ours.agrees(theirs, strings.Contains(w.j90.sentence, "?")) {
		err = fmt.Errorf("j90 gave the rank and shape %s and the sums %v, but J 9 gave %s and %v", ours.shape, ours.sums, theirs.shape, theirs.sums)
	}
	return ours.seconds, theirs.seconds, err
}

func (b *bench) sentences() error { return b.inside("sentences", sentenceWorkloads(1000)) }
func (b *bench) programs() error  { return b.inside("programs", programWorkloads()) }

// inside times workloads by the clock of each interpreter, once their arguments exist.
// Each row of the table counts once in the mean, however many types it is timed on.
func (b *bench) inside(what string, table [][]workload) error {
	heading := fmt.Sprintf("%-30s%10s%10s%8s", what, "j90 ms", "J 9 ms", "ratio")
	var ratios []float64
	var slow []string
	for _, row := range table {
		var ofRow []float64
		for _, w := range row {
			b.try(&heading, w.name, func() (string, error) {
				ours, theirs, err := b.race(w)
				if err != nil {
					return "", err
				}
				ofRow = append(ofRow, ours/theirs)
				if ours > 20*theirs && ours > 0.002 {
					slow = append(slow, w.name)
				}
				return fmt.Sprintf("%10.3f%10.3f%8.1f", ours*1000, theirs*1000, ours/theirs), nil
			})
		}
		if ofRow != nil {
			ratios = append(ratios, geometricMean(ofRow))
		}
	}
	if slow != nil {
		fmt.Fprintf(b.out, "%d take over 2 ms and over 20 times as long: %s\n", len(slow), strings.Join(slow, " "))
	}
	b.printMean(what, ratios)
	return nil
}
