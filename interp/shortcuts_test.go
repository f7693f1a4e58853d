package interp_test

import (
	"fmt"
	"strings"
	"testing"

	"example.org/j90/interp/internal/verb"
)

const (
	atomicMonads = `- % <: >: ~. | * <. + ^ (>:*<:) (+%) *~ 2&| -&0.5 -@| %&>: -"0 (1&<+.<&5)`
	atomicDyads  = `+ + + - * % <. >. | *. +. < = > <: ~: >: +: ! ^ -~ (+%) (+*-) +&- -@* +"0 =|:0.25`
)

// TestShortcuts runs sentences with the shortcuts on and off. Each form below
// meets one or more of them, and u and v stand for atomic verbs.
func TestShortcuts(t *testing.T) {
	for _, form := range []string{
		`f y`, `x u y`, `u/y`, `u/"1 y`, `u/"_1 y`, `,/y`, `,/"2 y`, `k u/y`, `u\y`, `x u\w`, `y u..v \.y`, `y+..*\.y`,
		`i.k,k`, `(,x)i.y`, `x e.y`, `{.y`, `~:y`, `=y`, `x~.y`, `/:y`, `\:y`, `x{y`, `(k-2){y`, `(x<1){y`, `k#w`, `x#y`,
		`(k-2)-.y`, `x-.y`, `}.y`, `}.x;y;x;<w`, `(k+1 2 3)#:y`, `#:y`, `x@:i.k`, `x@:i.23`, `@:(0{,x)@:i.23`, `?y`,
		`;/y`, `;/"2 y`, `,/"1 y`, `(,x)&i.y`, `e.&x y`, `y i.~,x`, `x~.@e.y`, `w&,"1 y`, `x&{y`, `#:&w y`,
		`<"1 y`, `#">y`, `f">y`, `$&>y`, `f@>y`,
	} {
		t.Run(form, func(t *testing.T) {
			compareShortcuts(t, 400, func(s sampler) []string {
				shape, pool := s.shape(0, 3), drawOneOf(s, s.numbers(), s.reals(), poolIntegers, poolLarge, poolAwkward, s.anyPool())
				return []string{
					"f=." + s.word(atomicMonads), "u=." + s.word(atomicDyads), "v=." + s.word(atomicDyads), fmt.Sprint("k=.", s.between(0, 4)),
					"y=." + s.noun(shape, pool), "x=." + s.noun(s.agreeing(shape), drawOneOf(s, pool, pool, s.numbers())), "w=." + s.noun(s.frame(), pool),
					form,
				}
			})
		})
	}
}

// TestShortcutsOnLongLists reaches the shortcuts that short arguments do not.
func TestShortcutsOnLongLists(t *testing.T) {
	for _, form := range []string{
		`u/y`, `u\300{.y`, `u\260 2$y`, `u/2 1100$y`, `x u y`, `(2{.x)u\y`, `3 u/y`, `/:y`, `\:y`, `/:360 3$y`, `\:270 2 2$y`, `/:40 0$y`,
		`(200{.x)i.200{.y`, `{.200{.y`, `{.100 2$y`, `(<"1(99 2$x))i.<"1(99 2$y)`, `(9 9$x)+..*9 9$y`,
	} {
		t.Run(form, func(t *testing.T) {
			compareShortcuts(t, 60, func(s sampler) []string {
				pool := drawOneOf(s, poolBits, poolIntegers, poolCounts, poolFractions, poolNear, poolComplex, poolLetters)
				if !strings.HasPrefix(form, `u\`) && s.oneIn(6) { // a long scan adds from the left, so it overflows elsewhere
					pool = poolLarge
				}
				list := func() string { return fmt.Sprintf("(11|<.%d*^:i.1100){%s", s.between(1, 99), s.noun([]int{11}, pool)) }
				return []string{"u=." + s.word(`+ - <. >. *. +. = ~: < >: +:`), "x=." + list(), "y=." + list(), form}
			})
		})
	}
}

// TestShortcutsOnCloseReals searches among numbers that each equal many others,
// at magnitudes where tolerance and exactness meet.
func TestShortcutsOnCloseReals(t *testing.T) {
	compareShortcuts(t, 300, func(s sampler) []string {
		centre := s.word(`1 _1 0.3 1e_310 1e13 1.7e13 1e15 9007199254740992 1e300`)
		list := func() string {
			return fmt.Sprintf("0.5 _ __ 0,%s*1+1e_15*_150+300|<.%d*^:i.60", centre, s.between(1, 999))
		}
		return []string{"x=." + list(), "y=." + list(), "x i.y"}
	})
}

// TestShortcutsOnLargeDeterminants expects elimination to agree with expansion by minors.
func TestShortcutsOnLargeDeterminants(t *testing.T) {
	compareShortcuts(t, 6, func(s sampler) []string {
		return []string{"-..*(3*=i.7)+" + s.noun([]int{7, 7}, drawOneOf(s, poolIntegers, poolFractions, poolComplex))}
	})
}

func compareShortcuts(t *testing.T, samples int, draw func(sampler) []string) {
	plain, quick := newPlainMachine(), newPlainMachine()
	quick.J = verb.New(quick.Space, false)
	values := 0
	checkSamples(t, samples, func(s sampler) {
		sentences := draw(s)
		var want, got valueOrFault
		for _, sentence := range sentences {
			want, got = plain.run(sentence), quick.run(sentence)
		}
		if !want.agrees(got) {
			s.Fatalf("%s\nplain: %.300s\nquick: %.300s", strings.Join(sentences, "\n"), plain.show(want), quick.show(got))
		}
		if want.fault == nil {
			values++
		}
	})
	if values < samples/10 {
		t.Errorf("only %d of %d samples give a value", values, samples)
	}
}
