package main

import (
	"strings"
	"sync"

	"example.org/j90/conformance"
)

// stages are the path of conformance/README.md. Each adds words and features. A
// meaning that is listed comes there, and not with its word.
var stages = []struct{ title, adds string }{
	{"numbers and strings", ""},
	{"arithmetic and names", "+ - * % <. >. <: >: | < > = ~: ~. +: *: {: }: ( =. =: NB. error"},
	{"arrays", `$ , ,: # i. { {. }. -. \. -: e. a. x~.y high-rank`},
	{"boxes", "<y >y ; ;. {y }.y /."},
	{"operators and trains", `/ \ ~ } " & @ .. :. fork hook`},
	{"searching and mathematics", `=y ~:y {.y /: \: E. #. #: @. @: ": +. *. ^ ^. ^: ! o. %. ? |: complex infinity large tolerance`},
	{"definitions", `:: x. y. $. $: ".`},
	{"the system", "X. limits"},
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

func (n need) stage() int { return max(1, stageOfName()[n.name], stageOfName()[n.word]) }

// stageOf returns the first stage, counting from 1, that has all that c needs.
func (all needs) stageOf(c *conformance.Case) int {
	stage := 1
	for _, n := range all[c] {
		stage = max(stage, n.stage())
	}
	return stage
}
