package dictionary

import (
	"slices"
	"time"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/number"
	"example.org/j90/interp/internal/word"
)

// External derives m X. n (spec/conjunctions.md#external).
func (j *J) External(m, n Array) *Verb { return j.derive(`m X. n`, j.external(m, n), m, n) }

// external chooses a verb that reaches files and devices (m is 1), names (4)
// or the clock (6). See spec/system.md.
func (j *J) external(m, n Array) *Verb {
	checkRank(m, 0, "the left operand of X.")
	checkRank(n, 0, "the right operand of X.")
	reading := func(rank int, f machine.Monad) *Verb { return &Verb{Ranks: ranks(rank, inf, inf), CellMonad: f} }
	writing := func(f machine.Dyad) *Verb { return &Verb{Ranks: ranks(inf, inf, 0), CellDyad: f} }
	family, member := array.NumberAt(m, 0), array.NumberAt(n, 0)
	switch [2]int{family.Int(), member.Int()} {
	case [2]int{1, 1}:
		return reading(0, j.read)
	case [2]int{1, 2}:
		return writing(j.write)
	case [2]int{1, 3}:
		return writing(j.appendFile)
	case [2]int{1, 4}:
		return reading(0, j.fileSize)
	case [2]int{1, 55}:
		return reading(0, j.eraseFile)
	case [2]int{4, 0}:
		return reading(0, func(y Array) Array { return j.m.Int(j.nameClass(j.name(y))) })
	case [2]int{4, 1}:
		return reading(1, j.nameList)
	case [2]int{4, 55}:
		return reading(0, func(y Array) Array { return j.m.Bool(j.m.Erase(j.name(y))) })
	case [2]int{6, 0}:
		return reading(inf, j.timeStamp)
	case [2]int{6, 1}:
		return reading(inf, func(Array) Array { return j.secondsSince(j.started) })
	case [2]int{6, 2}:
		return reading(1, j.timeSentence)
	}
	panic(fault.Domain.Because("there is no external verb %v X. %v", family, member))
}

// boxedText returns the string in the box y.
func (j *J) boxedText(y Array, what string) string {
	if y.Kind() != array.Boxes {
		panic(fault.Domain.Because("%s must be boxed", what))
	}
	checkRank(open(j, y), 1, what)
	return j.m.Characters(open(j, y))
}

func (j *J) name(y Array) string {
	name := j.boxedText(y, "a name")
	if !word.IsName(name) {
		panic(fault.Domain.Because("%q is not a name", fault.Brief(name)))
	}
	return name
}

// nameClass is 4 X. 0.
func (j *J) nameClass(name string) int {
	value := j.m.Find(name)
	if value == nil {
		return 0
	}
	return 2 + slices.Index([]word.Class{word.Noun, word.Verb, word.Adverb, word.Conjunction}, value.Class())
}

// nameList is 4 X. 1.
func (j *J) nameList(y Array) Array {
	classes := j.m.Ints(y)
	if slices.ContainsFunc(classes, func(c int) bool { return c < 2 || c > 5 }) {
		panic(fault.Domain.Because("the classes of names run from 2 to 5"))
	}
	names := slices.DeleteFunc(j.m.Names(), func(name string) bool { return !slices.Contains(classes, j.nameClass(name)) })
	return j.m.Boxed([]int{len(names)}, func(i int) Array { return j.m.Text(names[i]) })
}

// timeStamp is 6 X. 0: the year, month, day, hour, minute and second.
func (j *J) timeStamp(Array) Array {
	t := time.Now()
	seconds := float64(t.Second()) + float64(t.Nanosecond()/1e6)/1e3
	return j.Chain(j.m.IntList([]int{t.Year(), int(t.Month()), t.Day(), t.Hour(), t.Minute()}), j.m.Number(number.Real(seconds)))
}

// timeSentence is 6 X. 2.
func (j *J) timeSentence(y Array) Array {
	start := time.Now()
	execute(j, y)
	return j.secondsSince(start)
}

func (j *J) secondsSince(t time.Time) Array { return j.m.Number(number.Real(time.Since(t).Seconds())) }
