package dialect

import (
	"slices"
	"strings"

	"example.org/j90/interp"
)

// A fact is a name by which a condition knows something of an application.
type fact string

var factNames = strings.Fields("x y z xf yf trial error m n u v")

// factsIn returns the facts that a condition names.
func factsIn(condition string) (facts []fact) {
	for _, word := range interp.Words(condition) {
		if slices.Contains(factNames, word) {
			facts = append(facts, fact(word))
		}
	}
	return facts
}

// isLacking reports whether f has no value for an application.
func (f fact) isLacking(a interp.Application) bool {
	switch f {
	case "x":
		return a.X.Kind() == ""
	case "z":
		return a.Result.Kind() == ""
	case "error":
		return a.Err == nil
	case "m", "n":
		return a.Operands == nil || f.operand(a).Kind() == interp.Verb
	case "u", "v":
		return a.Operands == nil || f.operand(a).Kind() != interp.Verb
	}
	return false
}

func (f fact) operand(a interp.Application) interp.Value {
	if f == "n" || f == "v" {
		return a.Operands[len(a.Operands)-1]
	}
	return a.Operands[0]
}

// value returns the value of a fact that is not lacking.
func (f fact) value(a interp.Application) interp.Value {
	switch f {
	case "x":
		return a.X
	case "y":
		return a.Y
	case "z":
		return a.Result
	case "xf":
		return intList(a.XFrame)
	case "yf":
		return intList(a.YFrame)
	case "trial":
		return truths[a.Trial]
	case "error":
		return text(string(a.Err.Class))
	case "u", "v":
		return text(f.operand(a).Source())
	}
	return f.operand(a)
}

var truths = map[bool]interp.Value{false: intList([]int{0}), true: intList([]int{1})}

func intList(list []int) interp.Value {
	atoms := make([]int64, len(list))
	for i, n := range list {
		atoms[i] = int64(n)
	}
	v, _ := interp.Array([]int{len(atoms)}, atoms)
	return v
}

func text(s string) interp.Value {
	v, _ := interp.Array([]int{len([]rune(s))}, []rune(s))
	return v
}
