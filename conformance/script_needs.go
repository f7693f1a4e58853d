package conformance

import (
	"maps"
	"regexp"
	"slices"
	"strings"
)

// Before returns the sentences that must run first if c is to run alone.
func (c *Case) Before() (sentences []string) {
	for _, block := range withNeeds([]*Case{c}) {
		if block != c {
			sentences = append(sentences, block.sentences()...)
		}
	}
	return sentences
}

// needs tells how the blocks of a script depend on one another. They do so through
// things: a name, the random link "?", the files "X.", everyName, or anySetup.
type needs struct {
	place   map[*Case]int    // of each block
	effects []effects        // for each place
	leftBy  map[string][]int // for each thing, the places of the blocks that may change it
	direct  [][]int          // for each place, those of the blocks that it needs at first hand
}

const (
	anySetup  = "any setup"  // which every setup changes, and every block uses
	everyName = "every name" // which every assignment changes
)

// effects is what a block does with things.
type effects struct {
	uses    set // without first assigning them
	leaves  set // perhaps changed
	settles set // names that it is sure to assign
	defers  set // names in text, which are looked up only when that is run
}

func (s *Script) findNeeds() *needs {
	n := &needs{place: map[*Case]int{}, leftBy: map[string][]int{}}
	runsText := slices.ContainsFunc(s.blocks, func(c *Case) bool { return slices.ContainsFunc(c.sentences(), textRunner.MatchString) })
	for i, block := range s.blocks {
		e := block.effects()
		if !runsText {
			clear(e.defers)
		}
		var direct []int
		for things := slices.Collect(maps.Keys(e.uses)); len(things) > 0; things = things[1:] {
			for _, place := range n.sources(things[0]) {
				direct = append(direct, place)
				for name := range n.effects[place].defers { // this block may run that text
					if e.defers[name] = true; !e.uses[name] {
						e.uses[name], things = true, append(things, name)
					}
				}
			}
		}
		n.place[block], n.effects, n.direct = i, append(n.effects, e), append(n.direct, direct)
		for thing := range e.leaves {
			n.leftBy[thing] = append(n.leftBy[thing], i)
		}
	}
	return n
}

// sources returns the places so far that may have given a thing its state. It goes
// back to a block that settles the thing, or that uses it and so needs the rest.
func (n *needs) sources(thing string) []int {
	places := n.leftBy[thing]
	for i, place := range slices.Backward(places) {
		if e := n.effects[place]; e.settles[thing] || e.uses[thing] {
			return places[i:]
		}
	}
	return places
}

// holds reports whether c was read as part of s.
func (s *Script) holds(c *Case) (ok bool) {
	if s.needs != nil {
		_, ok = s.needs().place[c]
	}
	return ok
}

// withNeeds returns the chosen cases in the order of their scripts, with the setups
// before them, and with each earlier case that may change something that they use.
func withNeeds(chosen []*Case) (blocks []*Case) {
	for _, cases := range byScript(chosen) {
		s, n := cases[0].Script, cases[0].Script.needs()
		included := map[int]bool{}
		var include func(place int)
		include = func(place int) {
			if !included[place] {
				included[place] = true
				for _, needed := range n.direct[place] {
					include(needed)
				}
			}
		}
		for _, c := range cases {
			if place, ok := n.place[c]; ok {
				include(place)
			}
		}
		for _, place := range slices.Sorted(maps.Keys(included)) {
			blocks = append(blocks, s.blocks[place])
		}
	}
	return blocks
}

var (
	// A mention is a quote, a word that reaches the random link or a file, or a name and any copula.
	mention    = regexp.MustCompile(`'|(X\.|\?)|([A-Za-z]\w*)[ \t]*(=[.:])?`)
	textRunner = regexp.MustCompile(`::|"\.|X\.`)
	nameList   = regexp.MustCompile(`4 *X\. *1`)
)

// effects looks inside strings too, since any of them might be run.
func (c *Case) effects() effects {
	e := effects{uses: set{anySetup: true}, leaves: set{}, settles: set{}, defers: set{}}
	if c.isSetup() {
		e.leaves[anySetup] = true
	}
	for _, step := range c.Steps {
		quoted, target := false, ""
		for i, m := range mention.FindAllStringSubmatch(step.Sentence, -1) {
			switch word, name, copula := m[1], m[2], m[3]; {
			case m[0] == "'":
				quoted = !quoted
			case word != "":
				e.uses[word], e.leaves[word] = true, true
			case copula != "":
				if e.leaves[name], e.leaves[everyName] = true, true; i == 0 && strings.HasPrefix(step.Sentence, m[0]) {
					target = name
				}
			default:
				if !e.settles[name] {
					e.uses[name] = true
				}
				if quoted {
					e.defers[name] = true
				}
			}
		}
		if nameList.MatchString(step.Sentence) {
			e.uses[everyName] = true
		}
		if target != "" && step.Output == nil && (step.Allowed == nil || !step.Allowed.AnyError) {
			e.settles[target] = true
		}
	}
	if e.leaves["X."] { // which may erase the names in its strings
		maps.Copy(e.leaves, e.defers)
	}
	return e
}
