package report

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"example.org/j90/conformance"
)

// Stages is the number of stages on the path of conformance/README.md.
const Stages = len(stages)

// stages are that path. Each adds words and features. A
// meaning that is listed comes there, and not with its word.
var stages = [...]struct{ title, adds string }{
	{"numbers and strings", ""},
	{"arithmetic and names", "+ - * % <. >. <: >: | < > = ~: ~. +: *: {: }: ( =. =: NB. error"},
	{"arrays", `$ , ,: # i. { {. }. -. \. -: e. a. x~.y high-rank`},
	{"boxes", "<y >y ; ;. {y }.y /."},
	{"operators and trains", `/ \ ~ } " & @ .. :. fork hook`},
	{"searching and mathematics", `=y ~:y {.y /: \: E. #. #: @. @: ": +. *. ^ ^. ^: ! o. %. ? |: complex infinity large tolerance`},
	{"definitions", `:: x. y. $. $: ".`},
	{"the system", "X. limits"},
}

// laterStages gives the later words that each stage adds, by their names in spec/later-j.md.
var laterStages = [Stages][]string{
	1: {"Double", "Halve", "Square"},
	2: {"Head", "Behead", "Tail", "Curtail", "Stitch"},
	3: {"Ace"},
	4: {"Constant", "At", "Appose", "UnderWhole", "Cap", "NounFork", "Prefix", "Suffix"},
	5: {"RealImaginary", "LengthAngle", "Imaginary", "Complex", "Angle", "Polar", "Indices", "Key"},
}

var stageOfName = sync.OnceValue(func() map[string]int {
	numbers := map[string]int{}
	for i, s := range stages {
		for name := range strings.FieldsSeq(s.adds) {
			numbers[name] = i + 1
		}
	}
	return numbers
})

func (n need) stage() int {
	asLater := 1 + slices.IndexFunc(laterStages[:], func(names []string) bool { return slices.Contains(names, n.word) })
	return max(1, stageOfName()[n.name], stageOfName()[n.word], asLater)
}

// stageOf returns the first stage, counting from 1, that has all that c needs.
func (all needs) stageOf(c *conformance.Case) int {
	stage := 1
	for _, n := range all[c] {
		stage = max(stage, n.stage())
	}
	return stage
}

// onward returns a line that leads a command along the path of stages, or "".
func (run Run) onward(r *Report) string {
	stage := func(lead string, n int) string {
		flags := []string{"-stage", fmt.Sprint(n)}
		if run.Target.Batch {
			flags = append(flags, "-batch")
		}
		return fmt.Sprintf("  %s stage %d, %s: %s\n", lead, n, stages[n-1].title, run.Command.Line(run.Target, "conform", flags...))
	}
	switch ch := run.Choice; {
	case run.Command.Program == "" || len(run.Command.Paths) > 0 || len(run.Target.Command) == 0:
		return ""
	case len(ch.criteria) == 0 && r.Failed > 100:
		return stage("To take a few words at a time, start at", max(r.firstStage, 1))
	case ch.stage == 0 || len(ch.criteria) > 1 || r.Failed > 0:
		return ""
	case ch.stage < Stages:
		return stage("Go on to", ch.stage+1)
	}
	return fmt.Sprintf("  That was the last stage. Sweep every meaning over every kind of argument: %s\n", run.Command.Line(run.Target, "compare", "-sweep"))
}
