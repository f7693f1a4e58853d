package hot

import (
	"math/bits"
	"slices"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/parse"
	"example.org/j90/interp/internal/word"
)

// tree is what the parser makes of a line.
type tree struct {
	sentence *machine.Sentence
	root     *node
	order    []*node // all but the constants, in the order in which the parser comes to them
}

type action uint8

const (
	constant    action = iota
	lookUp             // a name, which must have the expected class
	checkLabels        // which are taken as constants, so none must have been assigned
	checkClass         // of what a defined operator gave
	assign
	apply
	applyAndOpen // >x{y, which needs no box
	derive
	train
)

// node is an action of the parser, with the nodes that it acts on.
type node struct {
	action  action
	class   word.Class
	x, u, y *node
	offset  int      // of its word in the sentence
	slot    int      // the register for its value
	value   register // of a constant

	name    name     // that it looks up or assigns
	handOff *handOff // for when a check fails

	verb       *machine.Verb // that it applies, if that is a constant
	known      *Verb         // of that verb
	indexing   indexing      // of that verb
	assignment *node         // that comes next, and takes its value
	opening    *node         // the > of an applyAndOpen

	merge *machine.Operator // if set, the node is m}, and its register holds only m
}

// Class implements parse.Value.
func (n *node) Class() word.Class { return n.class }

// name is a name in a line.
type name struct {
	text     string
	slot     int       // its register as a local
	global   *register // its register as a global, when last seen
	isGlobal bool      // whether it is assigned by =:
}

// handOff is the parser's two stacks at some step.
type handOff struct {
	left, right []parse.Word
}

// builder is a parse.Evaluator that makes a node of each action, in place of taking it.
type builder struct {
	*tree
	m        *machine.Machine
	f        *frame
	offset   int
	inUse    uint // a bit for each register of a waiting value
	assigned map[string]word.Class

	unmoved int         // the words of the sentence on the left stack
	right   parse.Stack // as of the present step
}

// mostWords is the length of the longest line that gets a tree.
const mostWords = 400

// build returns the tree of a line, for the classes that its names have now. It returns nil if it can have none.
func build(f *frame, s *machine.Sentence) *tree {
	if s.Fault != nil || len(s.Words) > mostWords {
		return nil
	}
	m := f.d.r.m
	b := &builder{tree: &tree{sentence: s}, m: m, f: f, assigned: map[string]word.Class{}}
	err := m.Catch(func() {
		root, _ := parse.Run(b, s.Words)
		b.root = nodeOf(root)
		array.Count(m.Space, b.tree, 512*len(b.order))
	})
	if err != nil {
		return nil
	}
	return b.tree
}

// refuse gives up the tree, and so leaves the line to the parser.
func refuse() { panic(fault.Limit.Because("this line has no tree")) }

// nodeOf returns the node for a word of the right stack, or nil for no word.
func nodeOf(v parse.Value) *node {
	if n, isNode := v.(*node); isNode || v == nil {
		return n
	}
	return &node{action: constant, class: v.Class(), value: registerOf(v)}
}

func areConstant(nodes ...*node) bool {
	return !slices.ContainsFunc(nodes, func(n *node) bool { return n != nil && n.action != constant })
}

// constantOf returns the value of a constant, or nil for no node.
func (b *builder) constantOf(n *node) parse.Value { return b.f.d.r.valueOf(b.f, n) }

// last returns the latest node, or one that is no part of the tree.
func (b *builder) last() *node {
	if len(b.order) == 0 {
		return new(node)
	}
	return b.order[len(b.order)-1]
}

// note adds a node that has no value of its own.
func (b *builder) note(n *node) {
	n.offset = b.offset
	b.order = append(b.order, n)
}

// add adds a node that has a value. Its operands give up their registers, and it takes one.
func (b *builder) add(n *node) *node {
	names := len(b.f.d.slots)
	for _, operand := range []*node{n.x, n.u, n.y} {
		if !areConstant(operand) {
			b.inUse &^= 1 << (operand.slot - names)
		}
	}
	free := bits.TrailingZeros(^b.inUse)
	b.inUse |= 1 << free
	n.slot = names + free
	if n.slot >= len(b.f.registers) {
		refuse()
	}
	b.note(n)
	return n
}

func (b *builder) At(offset int) { b.offset = offset }

func (b *builder) Step(left, right parse.Stack, _ int) {
	b.unmoved, b.right = max(len(left)-1, 0), right
	if n := b.last(); n.action == checkClass && n.handOff == nil {
		n.handOff = b.stacks()
	}
}

func (b *builder) stacks() *handOff {
	return &handOff{left: b.sentence.Words[:b.unmoved], right: slices.Clone(b.right)}
}

func (b *builder) Lookup(text string) parse.Value {
	n := &node{action: lookUp, name: name{text: text, slot: b.f.d.slots[text]}, handOff: b.stacks()}
	d := b.f.d
	if d.isLabel(n.name.slot) && !b.f.isRelabelled && b.assigned[text] == 0 {
		if b.last().action != checkLabels {
			n.action = checkLabels
			b.note(n)
		}
		return d.text.Start[text]
	}
	n.class = word.Noun // if it has no value yet, the line may give it one by ".
	if now := d.r.find(b.f, &n.name); now.value != nil {
		n.class = now.value.Class()
	}
	if class, isAssigned := b.assigned[text]; isAssigned {
		n.class = class
	}
	return b.add(n)
}

func (b *builder) Assign(text string, value parse.Value, global bool) {
	n := &node{action: assign, y: nodeOf(value), name: name{text: text, slot: b.f.d.slots[text], isGlobal: global}}
	if n.name.slot == selfSlot || n.name.slot == suiteSlot && value.Class() != word.Noun {
		refuse() // for the machine to say what is wrong
	}
	if n.y == b.last() && n.y.action == apply {
		n.y.assignment = n
	}
	b.assigned[text] = value.Class()
	b.note(n)
}

func (b *builder) Apply(x, u, y parse.Value) parse.Value {
	n := &node{action: apply, class: word.Noun, x: nodeOf(x), u: nodeOf(u), y: nodeOf(y), known: &unknown}
	if n.u.action != constant || n.u.merge != nil {
		return b.add(n)
	}
	n.verb = u.(*machine.Verb)
	n.known = verbOf(n.verb)
	n.indexing = indexingOf(n.verb.Form, x != nil)
	switch {
	case n.verb.Form == `;` && areConstant(n.x, n.y): // as in done;next
		return b.m.Apply(b.constantOf(n.x), u, b.constantOf(n.y))
	case n.verb.Form == `>` && x == nil && n.y == b.last() && n.y.action == apply && n.y.indexing == selecting:
		n.offset, n.slot = b.offset, n.y.slot
		n.y.action, n.y.opening = applyAndOpen, n
		return n.y
	}
	return b.add(n)
}

func (b *builder) Derive(x, operator, y parse.Value) parse.Value {
	n := &node{action: derive, class: word.Verb, x: nodeOf(x), u: nodeOf(operator), y: nodeOf(y)}
	o, isPrimitive := operator.(*machine.Operator)
	isPrimitive = isPrimitive && o.Definition == nil
	switch {
	case isPrimitive && o.Spelling == `}` && x.Class() == word.Noun:
		return &node{action: n.x.action, class: word.Verb, slot: n.x.slot, value: n.x.value, merge: o}
	case isPrimitive && areConstant(n.x, n.y):
		return b.m.Derive(b.constantOf(n.x), o, b.constantOf(n.y))
	}
	b.add(n)
	if !isPrimitive || o.Spelling == `::` { // which might give a word of any class
		b.note(&node{action: checkClass, class: word.Verb, y: n})
	}
	return n
}

func (b *builder) Train(f, g, h parse.Value) parse.Value {
	n := &node{action: train, class: word.Verb, x: nodeOf(f), u: nodeOf(g), y: nodeOf(h)}
	if areConstant(n.x, n.u, n.y) {
		return b.m.Train(b.constantOf(n.x), b.constantOf(n.u), b.constantOf(n.y))
	}
	return b.add(n)
}
