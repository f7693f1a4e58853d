package script

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/interp"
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

	runsText bool
}

func (s *Script) findDependence() *dependence {
	n := &dependence{leftBy: map[string][]int{}}
	for _, block := range s.blocks {
		n.effects = append(n.effects, block.effects())
	}
	runsText := slices.ContainsFunc(n.effects, func(e effects) bool { return e.runsText })

	var live []int
	for i, e := range n.effects {
		if !runsText {
			clear(e.defers)
		}
		n.direct = append(n.direct, n.findDirect(e))
		for thing := range e.leaves {
			n.leftBy[thing] = append(n.leftBy[thing], i)
		}
		n.liveSetups = append(n.liveSetups, live)
		if s.blocks[i].IsSetup() {
			live = slices.DeleteFunc(slices.Clone(live), func(place int) bool { return n.isUndone(place, e) })
			live = append(live, i)
		}
	}
	return n
}

// findDirect returns the places so far that a block needs at first hand. The block may run
// the text that those hold, so the names in that text are added to its effects.
func (n *dependence) findDirect(e effects) (places []int) {
	for things := slices.Collect(maps.Keys(e.uses)); len(things) > 0; things = things[1:] {
		for _, place := range n.sources(things[0]) {
			places = append(places, place)
			for name := range n.effects[place].defers {
				e.defers[name] = true
				if !e.uses[name] {
					e.uses[name] = true
					things = append(things, name)
				}
			}
		}
	}
	return places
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
			included[places[0]] = true
			places = append(places, s.depends().direct[places[0]]...)
		}
	}
	for _, place := range slices.Sorted(maps.Keys(included)) {
		blocks = append(blocks, s.blocks[place])
	}
	return blocks
}

// effects looks inside strings too, since any of them might be run.
func (c *Case) effects() effects {
	e := effects{uses: set{}, leaves: set{}, settles: set{}, defers: set{}}
	for _, step := range c.Steps {
		assigned := e.addWords(interp.Words(step.Sentence), false)
		if dialect.ErrorClass(step.Output) == "" && step.Allowed == nil {
			maps.Copy(e.settles, assigned)
		}
	}
	if e.leaves["X."] { // which may erase the names in its strings
		maps.Copy(e.leaves, e.defers)
	}
	return e
}

// addWords adds what the words of a sentence or of a string may do, and returns the names that they assign.
func (e *effects) addWords(words []string, isQuoted bool) (assigned set) {
	assigned = set{}
	for i, word := range words {
		next := ""
		if i+1 < len(words) {
			next = words[i+1]
		}
		switch {
		case word[0] == '\'':
			e.addWords(interp.Words(uncover.Replace(word)), true)
		case word == "?":
			e.uses[word], e.leaves[word] = true, true
		case word == "X.":
			e.uses[word], e.leaves[word] = true, true
			e.runsText = true
			if i > 0 && strings.HasSuffix(words[i-1], "4") && strings.HasPrefix(next, "1") { // the list of names
				e.uses[everyName] = true
			}
		case word == "::" || word == `".`:
			e.runsText = true
		case !isName(word):
		case next == "=." || next == "=:":
			e.leaves[word], e.leaves[everyName] = true, true
			assigned[word] = true
		default:
			if !e.settles[word] {
				e.uses[word] = true
			}
			if isQuoted {
				e.defers[word] = true
			}
		}
	}
	return assigned
}

// uncover blanks out what would hide a name in a string: its quotes, and the start of a comment.
var uncover = strings.NewReplacer("'", " ", "NB.", " ")

func isName(word string) bool {
	return unicode.IsLetter(rune(word[0])) && !strings.ContainsAny(word, ".:")
}
