package checker

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/dictionary"
	"example.org/j90/interp/internal/display"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/parse"
)

// checkLaw requires two sentences to have the same value for all the names drawn.
func checkLaw(t *testing.T, left, right string, draw func(sampler) argumentSet) {
	t.Helper()
	m := newPlainMachine()
	checkSamples(t, samples(200), func(s sampler) {
		names := draw(s)
		for name, phrase := range names {
			m.must(s, name+"=."+phrase)
		}
		if a, b := m.run(left), m.run(right); a.fault != nil || !a.agrees(b) {
			s.Fatalf("\n%v%s gives %s\n%s gives %s", names, left, m.show(a), right, m.show(b))
		}
	})
}

func TestLawsOfPermutations(t *testing.T) {
	direct := func(s sampler) argumentSet {
		return argumentSet{"p": s.permutation(s.between(0, 20))}
	}
	checkLaw(t, "@.@.p", "p", direct)
	checkLaw(t, "@.@.@.p", "@.p", direct)
	checkLaw(t, "(@.p)@.i.#p", "p", direct)
	checkLaw(t, "(@:p)@:i.#p", "p", direct)
	checkLaw(t, "@:k@:i.n", "k", func(s sampler) argumentSet {
		n, count := s.between(0, 12), 1
		for i := range n {
			count *= i + 1
		}
		return argumentSet{"n": strconv.Itoa(n), "k": s.integers(nil, 0, count-1)}
	})
	checkLaw(t, "@:k@:i.n", "(!n)|k", func(s sampler) argumentSet {
		return argumentSet{"n": s.integers(nil, 0, 20), "k": s.integers(nil, -2e9, 2e9) + "*" + s.integers(nil, 1, 2e9)}
	})
}

func TestLawOfBases(t *testing.T) {
	checkLaw(t, "x#.x#:y", "(*/x)|y", func(s sampler) argumentSet {
		return argumentSet{
			"x": s.noun([]int{s.between(1, 5)}, "2 10 1 3 60 24 0"),
			"y": drawOneOf(s, s.integers(s.shape(0, 3), -1e6, 1e6), s.noun(s.shape(0, 3), poolFractions)),
		}
	})
}

// TestInversesUndo checks that each inverse in spec/inverses.md undoes its verb,
// both as the page writes it and as the interpreter finds it.
func TestInversesUndo(t *testing.T) {
	for _, heading := range []string{"Primitives", "A noun bonded to a primitive", "A list bonded to a primitive", "Derived verbs"} {
		for _, row := range specTable(t, "inverses.md", heading) {
			forms, _, _ := strings.Cut(row[0], ", for")
			for _, form := range codeSpans(forms) {
				inverse := append(codeSpans(row[1]), form)[0] // or "itself"
				t.Run(form, func(t *testing.T) {
					draw := func(s sampler) argumentSet { return s.undoable(form) }
					checkLaw(t, "("+inverse+") ("+form+") y", "y", draw)
					checkLaw(t, "(("+form+`)"_).._1 (`+form+") y", "y", draw)
				})
			}
		}
	}
	checkLaw(t, "m&o..._1 m&o.y", "y", func(s sampler) argumentSet {
		return argumentSet{"m": s.word("_9 _10"), "y": s.noun(s.shape(0, 3), s.finite())}
	})
}

// undoable draws operands for a form, and an argument whose result tells it from all others.
func (s sampler) undoable(form string) argumentSet {
	const small, positive = "0 0.5 _1 1j1 _0.25j_0.5 0.75", "0.5 2 3 1.25 10"
	shape := s.shape(0, 3)
	full := slices.DeleteFunc(slices.Clone(shape), func(n int) bool { return n == 0 })
	a := argumentSet{"y": s.noun(shape, s.finite()), "m": s.word("2 _3 0.5 1j1"), "n": s.word("2 _3 0.5 1j1")}
	switch form {
	case `-.`, `\.`, `{:`, `}:`, `<`:
		a["y"] = s.anyNoun()
	case "m&-.":
		a["y"], a["m"] = s.noun(shape, s.anyPool()), s.integers(s.agreeing(shape[min(1, len(shape)):]), -5, 5)
	case ">":
		a["y"] = s.noun(nil, poolBoxes)
	case "%.": // a large diagonal keeps it from being singular
		n := s.between(1, 4)
		a["y"] = "(50*=i." + strconv.Itoa(n) + ")+" + s.noun([]int{n, n}, s.finite())
	case "m&#.", "m&#:":
		a["m"], a["y"] = "7 24 60", s.integers(full, 0, 10079)
		if form == "m&#." {
			a["y"] = "7 24 60#:" + a["y"]
		}
	case "m&{", "m&i.":
		a["m"], a["y"] = s.permutation(5), s.integers([]int{5}, 0, 4)
	case `m&\.`:
		a["m"] = s.permutation(len(shape))
	case "*~":
		a["y"] = s.noun(shape, positive)
	case "@.", "/:", `\:`:
		a["y"] = s.permutation(s.between(0, 9))
	case "#.":
		a["y"] = "1," + s.noun(s.lengths(1), poolBits)
	case "#:":
		a["y"] = s.integers(full, 0, 1000)
	case `":`:
		a["y"] = s.noun(drawOneOf(s, nil, []int{3}, []int{2, 4}), s.finite())
	case `".`:
		a["y"] = `":` + s.noun([]int{s.between(1, 4)}, s.finite())
	case "^", "m&^":
		a["y"], a["m"] = s.noun(shape, small), s.word(positive)
	case "m&^.", "^&n", "^.&n", "m&^:", "^:&n":
		a["y"], a["m"], a["n"] = s.noun(shape, positive), s.word("2 _3 0.5"), s.word("2 3 0.5")
	case "m&o.":
		a["m"] = s.word("0 1 2 3 4 5 6 7 _1 _2 _3 _4 _5 _6 _7 _8 8 _11 _12")
		a["y"] = s.noun(shape, "0.5j0.25 0.75j0.5 0.25j0.125")
		switch a["m"] {
		case "8": // _8 gives the root on the left
			a["y"] = "-" + a["y"]
		case "_11", "_12": // 11 and 12 give real numbers
			a["y"] = "9 o." + a["y"]
		}
	case "u&v", "u@v", `u"v`, `u"n`, "u..n", "u:.v":
		pairs := [][2]string{{">:", "<:"}, {"-", "-"}, {"2&*", "%&2"}, {"1&-", "1&-"}, {"%", "%"}}
		u, v := drawOneOf(s, pairs...), drawOneOf(s, pairs...)
		a["u"], a["U"], a["v"], a["V"], a["n"] = u[0], u[1], v[0], v[1], s.integers(nil, -3, 3)
		a["y"] = s.noun(shape, "3 7 _5 2.5 0j3")
		if form == "u:.v" {
			a["v"] = a["U"]
		}
	}
	return a
}

// TestIdentitiesHold checks that each identity in spec/inverses.md is what an
// insertion among no items gives, and that it leaves an argument as it is.
func TestIdentitiesHold(t *testing.T) {
	for _, row := range specTable(t, "inverses.md", "Identities") {
		for _, u := range codeSpans(row[1]) {
			t.Run(u, func(t *testing.T) {
				draw := func(s sampler) argumentSet {
					pool := s.finite()
					switch u {
					case "<", "<:", "=", ">:", ">", "~:":
						pool = poolBits
					case "+.", "*.":
						pool = poolCounts
					case "<.", ">.":
						pool = s.reals()
					}
					return argumentSet{"u": u, "e": withoutTicks(row[0]), "y": s.noun(s.shape(0, 3), pool)}
				}
				checkLaw(t, "u/0$,:y", "($y)$e", draw)
				if !slices.Contains(strings.Fields("- % ^ > >:"), u) {
					checkLaw(t, "e u y", "y", draw)
				}
				if !slices.Contains(strings.Fields("| ^: ! < <:"), u) {
					checkLaw(t, "y u e", "y", draw)
				}
			})
		}
	}
	t.Run("derived", func(t *testing.T) {
		checkLaw(t, "y u u/''", "y", func(s sampler) argumentSet {
			return argumentSet{"u": s.word(`+~ *"0 <.:.- +"^. *"- >."- +"<: *"(2&*) =|:0`), "y": s.noun(s.shape(0, 3), poolBits)}
		})
	})
}

// TestDisplayedVerbsReadBack checks that the display of a verb is a sentence that
// makes the same tree of the same operands.
func TestDisplayedVerbsReadBack(t *testing.T) {
	m := newPlainMachine()
	var primitives []string
	for _, p := range dictionary.Primitives {
		primitives = append(primitives, p.Spelling)
	}
	checkSamples(t, samples(5000), func(s sampler) {
		phrase := s.verbTree(primitives, 3)
		u := m.must(s, phrase)
		text := strings.TrimSuffix(string(display.Text(m.Space, m.Style(), u)), "\n")
		if back := m.run(text); back.fault != nil || !m.sameTree(u, back.value) {
			s.Fatalf("%s\nis displayed as %s\nwhich gives %s", phrase, text, m.show(back))
		}
	})
}

func (m plainMachine) sameTree(a, b parse.Value) bool {
	if a.Class() != b.Class() {
		return false
	}
	if u, ok := a.(*machine.Verb); ok {
		v := b.(*machine.Verb)
		return u.Form == v.Form && slices.EqualFunc(u.Operands, v.Operands, m.sameTree)
	}
	return m.Match(0, a.(array.Array), b.(array.Array))
}
