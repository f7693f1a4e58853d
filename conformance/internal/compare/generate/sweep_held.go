package generate

import (
	"context"
	"regexp"
	"slices"
	"strings"
)

// This part of the sweep looks for one sentence that disturbs another: a verb that writes over
// an array that something still holds, or an answer that is remembered too well.
//
// In its programs, three blanks part the sentences. H stands for the array, and T for a near
// twin of it. [a] applies the verb with a in the place of H, and any other argument as it was.

// holders holds an array in each way that the language allows, applies a verb, and looks at the array again.
var holders = rows(`
	a=.H   b=.[a]   (<b),<a
	a=.H   c=.a   c=.[c]   (<c),<a
	a=.H   (<a),(<[a]),<a
	a=.H   b=.[{:a]   c=.[($a)$,a]   (<b),(<c),<a
	a=.<H   b=.[>a]   (<b),a
	a=.(<0),<<H   b=.[>>1{a]   (<b),a
	a=.H   c=.<a   a=.[a]   (<a),c
	a=.(<H),<H   b=.<@('[y.]'::'0')@>a   b,a
	f=.(H)&}:   b=.[f 0]   (<b),<f 0
	a=.H   f=.{:&a   a=.[a]   (<a),<f 0
	f=.(H)"_   b=.[f 0]   (<b),<f 0
	f=.'H'::'0'   b=.[f 0]   (<b),<f 0
	f=.'[H]'::'0'   b=.f 0   c=.f 0   (<b),<c
	f=.('c=.H';'c=.[c]')::'0'   b=.f 0   c=.f 0   (<b),<c
	a=.H   f=.('c=.y.';'c=.[c]';'(<c),<y.')::'0'   b=.f a   b,<a
	a=.H   f=.'y.=.[y.]'::'0'   b=.f a   (<b),<a
	a=.H   f=.'0'::'x.=.[x.]'   b=.a f 0   (<b),<a
	a=:H   f=.'a=.[a]'::'0'   b=.f 0   (<b),<a
	a=:H   c=.a   f=.'a=:[a]'::'0'   b=.f 0   (<b),<c
	f=.'[y.]'::'0'   (<,<@f,<) H
	f=.(H) (1::'x.&}:')   b=.[f 0]   (<b),<f 0
	a=.(H),H   b=.[(#H){.a]   c=.[(#H)}.a]   (<b),(<c),<a
	a=.(H),:H   b=.[1{a]   (<b),<a
	a=.H   b=.,a   c=.1}.a   a=.[a]   (<a),(<b),<c
	a=.(1{.H),1}.H   b=.[a]   c=.a,-.a   (<b),(<c),<a`)

// repeats runs the same line twice, or two lines that are nearly the same.
var repeats = rows(`
	a=.[H]   b=.a   a=.[T]   (<b),<a
	c=.H   a=.[c]   b=.a   c=.T   a=.[c]   (<b),<a
	f=.'[y.]'::'0'   (<f H),<f T`)

func rows(table string) (all [][]string) {
	for line := range strings.Lines(strings.TrimSpace(table)) {
		all = append(all, members(line))
	}
	return all
}

// heldNouns are of each type, and long and short, since a method may write in place on only one kind.
var heldNouns = members(`2 0 3 1   2.5 _0.75 3.5   2 2$3 1 4 2   1 0 0 1   'bca'   (<1 2),(<3),<4 5   1j2 _3j1   37$3 1 4 1 5`)

// heldLefts gives the other argument of a dyad, as phrases in the array y. The first that gives a value serves.
const heldLefts = `-.y   1   _1{y   2   1 0   #y   (#y)$1 0`

// heldVerbs holds the derived verbs that may reuse an argument. Each primitive is tried too.
var heldVerbs = members(`
	0 }   _1,0 }   -. }   - /   - \   + \   - ~   , ~   - " 0   -. " 1   , " 0   - " >   -. " >   >: " -.   >: .. 2   -. .. 0,1,2
	- @ >:   + & -   2 & *   - & 1   + -   - * >:   1 " -.   0 " -   - .. *   - @ 0`)

// twinNouns holds arrays that a careless key would confuse, each with its twin.
var twinNouns = rows(`
	1 2 3 4   2 2$1 2 3 4
	1 23   12 3
	2   ,2
	0.5 2   0.5000001 2
	1 0   1 _4294967296
	'a b'   'a  b'
	'ab'   'aB'
	'12'   12
	(<1),<2   (<1),<,2
	0 2$0   0 3$0
	(36$1 0),1   (36$1 0),0`)

func (s *sweep) ofHeldArrays() {
	verbs := verbsOf(heldVerbs)
	for _, p := range primitives {
		verbs = append(verbs, p.verb)
	}
	nouns := s.nouns(heldNouns...)
	for _, u := range verbs {
		if !s.wants(u) {
			continue
		}
		for i, holder := range holders {
			for _, y := range inTurn(nouns, i, 3) {
				s.hold(holder, u, y, y)
			}
			s.hold(holder, u, nouns[0], nouns[0])
		}
		for _, repeat := range repeats {
			for _, twins := range twinNouns {
				s.hold(repeat, u, noun(twins[0]), noun(twins[1]))
			}
		}
	}
}

func verbsOf(forms []string) (verbs []*Phrase) {
	for _, form := range forms {
		verbs = append(verbs, verbOf(form, nil, nil))
	}
	return verbs
}

// hold adds a program for each place that an array can take: the argument of the monad, and either side of the dyad.
func (s *sweep) hold(sentences []string, u, array, twin *Phrase) {
	add := func(place int, application ...*Phrase) bool {
		onTwin := slices.Replace(slices.Clone(application), place, place+1, twin)
		if !s.hasValue(apply(application...)) || !s.hasValue(apply(onTwin...)) {
			return false
		}
		s.keep(holding(sentences, place, append([]*Phrase{twin}, application...)...))
		return true
	}
	add(1, u, array)
	others := s.leftsFor(heldLefts, array)
	for _, other := range others {
		if add(2, other, u, array) {
			break
		}
	}
	for _, other := range others {
		if add(0, array, u, other) {
			break
		}
	}
}

func (s *sweep) hasValue(p *Phrase) bool {
	has, known := s.valued[p.text]
	if !known {
		_, err := s.in.Eval(context.Background(), p.text)
		has = err == nil
		s.valued[p.text] = has
	}
	return has
}

var placeholder = regexp.MustCompile(`[HT]|\[.*?\]`)

// holding returns a program made from sentences with placeholders. Its parts are the twin, and
// then those of an application, in which the array has the given place.
func holding(sentences []string, place int, parts ...*Phrase) *Phrase {
	twin, application := parts[0], parts[1:]
	var fill func(text string) string
	fill = func(text string) string {
		switch text {
		case "H":
			return application[place].text
		case "T":
			return twin.text
		}
		inner := noun(placeholder.ReplaceAllStringFunc(text[1:len(text)-1], fill))
		return apply(slices.Replace(slices.Clone(application), place, place+1, inner)...).text
	}
	pieces := strings.Split(strings.Join(sentences, "\n"), "'")
	for i, piece := range pieces {
		pieces[i] = placeholder.ReplaceAllStringFunc(piece, fill)
		if isQuoted := i%2 == 1; isQuoted {
			pieces[i] = strings.ReplaceAll(pieces[i], "'", "''")
		}
	}
	rebuild := func(parts ...*Phrase) *Phrase { return holding(sentences, place, parts...) }
	return &Phrase{text: strings.Join(pieces, "'"), parts: parts, rebuild: rebuild, feature: "used-again"}
}

// twinLines holds pairs of phrases that differ only a little, and in their values.
var twinLines = rows(`
	1 2+3   12+3
	#'a b'   #'a  b'
	#'a '   #'a'
	'a'='a'   'a'='A'
	1+k   1+K
	runningTotal1   runningTotal2
	2*3+4   (2*3)+4
	3 _1   3-1
	2<.3   2<3
	1e2   1e_2
	1000000*0.1234567   1000000*0.1234568
	#'1 NB. 2'   #'1 NB. 23'
	1 2 3   3 2 1
	$'1'   $,'1'
	'k'   k
	+/1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26   +/1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 27
	+/1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26   */1 2 3 4 5 6 7 8 9 10 11 12 13 0 15 16 17 18 19 20 21 22 23 24 25 26`)

// twinMeanings holds a phrase, and two values of g that give it different meanings.
var twinMeanings = rows(`
	g-1 2   3   4
	g-1 2   3   -.
	2 g 3   +   -
	-g 1 2   /   \
	g/1 2 3   +   -
	(g+-)2   *   -
	(g&-)2   5   *
	-g+1 2   3   @
	g 2   'y.+1'::'0'   'y.+2'::'0'`)

// lineRunners holds each way to run a phrase, which stands for S.
var lineRunners = members(`S   ".'S'   ('S'::'0') 0`)

func (s *sweep) ofTwinLines() {
	if !s.wantsText() {
		return
	}
	add := func(sentences ...string) {
		s.keep(&Phrase{text: strings.Join(sentences, "\n"), feature: "used-again"})
	}
	for _, runner := range lineRunners {
		for _, twins := range twinLines {
			add("k=.1", "K=.2", "runningTotal1=.3", "runningTotal2=.4",
				"a=."+within(runner, twins[0]), "b=.a", "a=."+within(runner, twins[1]), "(<b),<a")
		}
		for _, row := range twinMeanings {
			line := "a=." + within(runner, row[0])
			add("g=."+row[1], line, "b=.a", "g=."+row[2], line, "(<b),<a")
		}
	}
	for _, row := range twinMeanings {
		add("f=."+quote(row[0])+"::'0'", "g=."+row[1], "b=.f 0", "g=."+row[2], "(<b),<f 0")
	}
}
