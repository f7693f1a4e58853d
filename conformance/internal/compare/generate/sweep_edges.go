package generate

import (
	"fmt"
	"slices"
	"strings"
)

// A stair is a verb that counts digits or rounds, with the numbers at which its answer steps.
// The sweep takes each number, and those just either side of it, with both signs.
type stair struct {
	verbs string
	lefts string // for the dyad
	steps string
	gap   string // to either side of the step y
}

var stairs = []stair{
	{verbs: `#:`, steps: `2^1 2 3 7 8 15 16 23 24 29 31 32 33 39 44 47 48 49 50 52`, gap: `1`},
	{verbs: `#:`, steps: `2^0 1 3 10 20`, gap: `0.25`},
	{verbs: `#:   |`, lefts: `10   1000   _10   256   10 10 10   0 1000   0 256 256`, steps: `(10^1 2 3 6 9),2^8 16 24`, gap: `1`},
	{verbs: `#:   |`, lefts: `1   0.25   _2   0 1`, steps: `0 1 2 1000 1e6`, gap: `1e_9*1>.y`},
	{verbs: `<.   >.`, steps: `0 1 2 10 1000 1e6 2147483648 4294967296`, gap: `1e_12*1>.y`},
	{verbs: `<.   >.`, steps: `1 2 10 1000 1e6 2147483648 4294967296`, gap: `1e_14*y`},
	{verbs: `<.   >.`, steps: `2^23 24 31 32 40`, gap: `0.5`},
	{verbs: `<.   >.`, steps: `0.5j0.5 1.25j2.75 1000.75j0.25 2j3`, gap: `1e_6`},
	{verbs: `":`, lefts: `0   1   2   3   4   7   10`, steps: `10^1+i.9`, gap: `1`},
	{verbs: `":`, steps: `(10^_300 _100 _99 _10 _9 _5 _4 _3 _1 0 1 4 5)*0.9999995`, gap: `1e_8*y`},
	{verbs: `":`, steps: `(10^_100 _5 _4 0 2 5)*1.000005`, gap: `1e_8*y`},
	{verbs: `":`, lefts: `0   2   3   0.1   4.1   5.2   6.2   _9.2   _8   _0.1`, steps: `0.005 0.05 0.5 0.95 0.995 9.5 9.95 9.995 99.5 99.95 999.5 999999.5`, gap: `1e_6*y`},
	{verbs: `":`, lefts: `_11.2   _0.1`, steps: `(10^_100 _10 _9 _1 8)*9.995`, gap: `1e_6*y`},
}

func (s *sweep) ofSteps() {
	for _, st := range stairs {
		var nouns []*Phrase
		for _, step := range s.atomsOf(st.steps) {
			for _, number := range s.leftsFor(fmt.Sprintf("y-%s   y   y+%[1]s", st.gap), step) {
				nouns = append(nouns, s.leftsFor(`y   -y   1,y`, number)...)
			}
		}
		for _, u := range verbsOf(members(st.verbs)) {
			if s.wants(u) {
				s.try(u, nouns, st.lefts, 1)
			}
		}
	}
}

// atomsOf writes out each atom of a list.
func (s *sweep) atomsOf(list string) (atoms []*Phrase) {
	for i := 0; ; i++ {
		atom := s.nouns(fmt.Sprintf("%d{%s", i, list))
		if atom == nil {
			return atoms
		}
		atoms = append(atoms, atom[0])
	}
}

// searchTwins holds near twins, each row of one type. A search that keys them by their text,
// their atoms alone, a few of their digits or bits, or their start, takes two for one.
var searchTwins = rows(`
	<'a'   <,'a'   <1 1$'a'   <'bc'
	<'abcd'   <2 2$'abcd'   <1 4$'abcd'   <4 1$'abcd'
	<'ab'   <'ab '   <' ab'   <'aB'   <'ba'
	<,' '   <' '   <'  '   <0$0
	<(20$'ab'),'c'   <(20$'ab'),'d'   <'c',20$'ab'   <20$'ab'
	<1   <,1   <1 1$1   <2 3
	<1 2 3 4   <2 2$1 2 3 4   <1 4$1 2 3 4   <4 3 2 1
	<1 23   <12 3   <123   <1 23 0
	<0.5   <,0.5   <0.5000001   <0.500000000000001
	<0$0   <0 1$0   <1 0$0   <0 0$0
	<<'a'   <<,'a'   <,<'a'   <<<'a'
	<(<'ab'),<,'c'   <(<,'a'),<'bc'   <,<'abc'
	<'12'   <12   <1 2   <'1 2'
	1   257   65537   4294967297   _1
	0.1234561   0.1234562   0.123456200000001   _0.1234561
	1000000.25   1000000.5   1000000   1000001
	1j2   2j1   1j_2   1   1j1e_7
	'a'   'A'   ' '   'b'
	,:1 23   ,:12 3   ,:23 1
	,:'a b'   ,:'ab '   ,:' ab'
	,:(<'ab'),<,'c'   ,:(<,'a'),<'bc'   ,:(<'ab'),<'c'`)

// ofSearches looks for each twin among the others, in short arguments and in long ones.
func (s *sweep) ofSearches() {
	for _, u := range verbsOf(append(slices.Clone(searches), `/:`, `\:`)) {
		if !s.wants(u) {
			continue
		}
		for _, twins := range searchTwins {
			all := "(" + strings.Join(twins, "),(") + ")"
			s.try(u, s.nouns(all, "-."+all, "40$"+all), `y   -.y   1}.y   _1}.y   0{y   1{y   1{.1}.y   _2{.y`, 1)
			for _, twin := range twins {
				s.try(u, s.nouns(twin), fmt.Sprintf("%s   -.%[1]s   40$%[1]s   (%[1]s)~.y", all), 1)
			}
		}
	}
}
