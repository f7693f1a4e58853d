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
// things: a name, the random link "?", the files "X.", or anySetup.
type needs struct {
	place  map[*Case]int    // of each block
	uses   [][]string       // for each place, the things that its block may use
	leftBy map[string][]int // for each thing, the places of the blocks that may change it
}

// anySetup is a thing that every setup changes, and every block uses.
const anySetup = "any setup"

func (s *Script) findNeeds() *needs {
	n := &needs{place: map[*Case]int{}, leftBy: map[string][]int{}}
	for i, block := range s.blocks {
		uses, leaves := block.effects()
		if block.isSetup() {
			leaves = append(leaves, anySetup)
		}
		n.place[block], n.uses = i, append(n.uses, append(uses, anySetup))
		for _, thing := range leaves {
			n.leftBy[thing] = append(n.leftBy[thing], i)
		}
	}
	return n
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
		included, seen := map[int]bool{}, map[string]int{} // seen counts through n.leftBy
		var include func(place int)
		include = func(place int) {
			if included[place] {
				return
			}
			included[place] = true
			for _, thing := range n.uses[place] {
				for places := n.leftBy[thing]; seen[thing] < len(places) && places[seen[thing]] < place; {
					seen[thing]++
					include(places[seen[thing]-1])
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

// A mention is a name, perhaps with a copula, or a word that reaches the random link or a file.
var mention = regexp.MustCompile(`(X\.|\?)|([A-Za-z]\w*)[ \t]*(=[.:])?`)

var nameList = regexp.MustCompile(`4 *X\. *1`)

// effects returns what c may use without first assigning it, and what it may
// change. It looks inside strings too, since any of them might be run.
func (c *Case) effects() (uses, leaves []string) {
	var own []string
	for _, step := range c.Steps {
		for _, m := range slices.Backward(mention.FindAllStringSubmatch(step.Sentence, -1)) {
			switch word, name, copula := m[1], m[2], m[3]; {
			case word != "":
				uses, leaves = append(uses, word), append(leaves, word)
				if word == "X." && nameList.MatchString(step.Sentence) {
					uses = append(uses, "every name")
				}
			case copula == "" && !slices.Contains(own, name):
				uses = append(uses, name)
			case copula != "":
				if leaves = append(leaves, name, "every name"); strings.HasPrefix(step.Sentence, m[0]) {
					own = append(own, name)
				}
			}
		}
	}
	return uses, leaves
}
