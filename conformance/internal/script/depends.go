package script

import (
	"maps"
	"regexp"
	"slices"

	"example.org/j90/conformance/internal/dialect"
)

// Before returns the sentences that must run first if c is to run alone. It leaves
// out a setup whose only work has been undone by later setups.
func (c *Case) Before() (sentences []string) {
	n := c.Script.depends()
	for _, block := range c.Script.closure(append([]int{c.place}, n.liveSetups[c.place]...)) {
		if block != c {
			sentences = append(sentences, block.Sentences()...)
		}
	}
	return sentences
}

// dependence tells how the blocks of a script depend on one another. They do so through
// things: a name, the random link "?", the files "X.", or everyName.
type dependence struct {
	effects    []effects        // for each place
	leftBy     map[string][]int // for each thing, the places of the blocks that may change it
	direct     [][]int          // for each place, those of the blocks that it needs at first hand
	liveSetups [][]int          // for each place, those of the earlier setups that still have an effect
}

type set map[string]bool

// everyName is a thing that every assignment changes.
const everyName = "every name"

// effects is what a block does with things.
type effects struct {
	uses    set // without first assigning them
	leaves  set // perhaps changed
	settles set // names that it is sure to assign
	defers  set // names in text, which are looked up only when that is run
}

func (s *Script) findDependence() *dependence {
	n := &dependence{leftBy: map[string][]int{}}
	runsText := slices.ContainsFunc(s.blocks, func(c *Case) bool { return slices.ContainsFunc(c.Sentences(), textRunner.MatchString) })
	var live []int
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
		n.effects, n.direct = append(n.effects, e), append(n.direct, direct)
		for thing := range e.leaves {
			n.leftBy[thing] = append(n.leftBy[thing], i)
		}
		if n.liveSetups = append(n.liveSetups, live); block.IsSetup() {
			live = append(slices.DeleteFunc(slices.Clone(live), func(place int) bool { return n.isUndone(place, e) }), i)
		}
	}
	return n
}

// isUndone reports whether a block needs nothing, and does no more than assign names that a later one settles.
func (n *dependence) isUndone(place int, later effects) bool {
	for thing := range n.effects[place].leaves {
		if thing != everyName && !later.settles[thing] {
			return false
		}
	}
	return len(n.direct[place]) == 0 && n.effects[place].leaves[everyName]
}

// sources returns the places so far that may have given a thing its state. It goes
// back to a block that settles the thing, or that uses it and so needs the rest.
func (n *dependence) sources(thing string) []int {
	places := n.leftBy[thing]
	for i, place := range slices.Backward(places) {
		if e := n.effects[place]; e.settles[thing] || e.uses[thing] {
			return places[i:]
		}
	}
	return places
}

// DependsOn returns the earlier cases and setups that may change something that c uses, in order.
func (c *Case) DependsOn() []*Case {
	blocks := c.Script.closure([]int{c.place})
	return blocks[:len(blocks)-1]
}

// IsNeeded reports whether c assigns names, and some later block depends on it.
func (c *Case) IsNeeded() bool {
	return c.Assigns() && slices.ContainsFunc(c.Script.depends().direct, func(places []int) bool { return slices.Contains(places, c.place) })
}

// Assigns reports whether c may give some name a value.
func (c *Case) Assigns() bool { return c.Script.depends().effects[c.place].leaves[everyName] }

// WithEarlier returns the chosen cases in the order of their scripts, with the setups
// before them, and with each earlier case that may change something that they use.
func WithEarlier(chosen []*Case) (blocks []*Case) {
	for _, cases := range ByScript(chosen) {
		s := cases[0].Script
		var places []int
		for _, c := range cases {
			places = append(places, c.place)
		}
		for place, block := range s.blocks[:slices.Max(places)] {
			if block.IsSetup() {
				places = append(places, place)
			}
		}
		blocks = append(blocks, s.closure(places)...)
	}
	return blocks
}

// closure returns the blocks at some places, and all that those need, in order.
func (s *Script) closure(places []int) (blocks []*Case) {
	included := map[int]bool{}
	for ; len(places) > 0; places = places[1:] {
		if !included[places[0]] {
			included[places[0]], places = true, append(places, s.depends().direct[places[0]]...)
		}
	}
	for _, place := range slices.Sorted(maps.Keys(included)) {
		blocks = append(blocks, s.blocks[place])
	}
	return blocks
}

var (
	// A mention is a quote, a comment, a word that reaches the random link or a file, or a name and any copula.
	mention    = regexp.MustCompile(`'|NB\.|(X\.|\?)|([A-Za-z]\w*)[ \t]*(=[.:])?`)
	textRunner = regexp.MustCompile(`::|"\.|X\.`)
	nameList   = regexp.MustCompile(`4 *X\. *1`)
)

// effects looks inside strings too, since any of them might be run.
func (c *Case) effects() effects {
	e := effects{uses: set{}, leaves: set{}, settles: set{}, defers: set{}}
	for _, step := range c.Steps {
		quoted, assigned := false, set{}
	mentions:
		for _, m := range mention.FindAllStringSubmatch(step.Sentence, -1) {
			switch word, name, copula := m[1], m[2], m[3]; {
			case m[0] == "NB." && !quoted:
				break mentions
			case m[0] == "'":
				quoted = !quoted
			case word != "":
				e.uses[word], e.leaves[word] = true, true
			case copula != "":
				if e.leaves[name], e.leaves[everyName] = true, true; !quoted {
					assigned[name] = true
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
		if dialect.ErrorClass(step.Output) == "" && step.Allowed == nil {
			maps.Copy(e.settles, assigned)
		}
	}
	if e.leaves["X."] { // which may erase the names in its strings
		maps.Copy(e.leaves, e.defers)
	}
	return e
}
