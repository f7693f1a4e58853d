package parse

// Words returns the right stacks of all the running sentences.
func (p *Parser) Words() []Item { return p.stack }

// Destination is the name that is sure to be given the result of a dyad, with no action
// in between. Its Name is "" if there is none.
type Destination struct {
	Name     string
	IsGlobal bool
}

// Destination returns that of the dyad now being applied.
func (p *Parser) Destination() Destination {
	place := p.Running[len(p.Running)-1]
	if place.destination != nil {
		return *place.destination
	}
	n, tokens := len(p.stack), place.Sentence.Tokens
	copula, right := p.stack[n-1], p.stack[n-5]
	if copula.Class != asgn || right.Class&(mark|rpar) == 0 || copula.Token == 0 || tokens[copula.Token-1].Class != name {
		return Destination{}
	}
	return Destination{tokens[copula.Token-1].Text, tokens[copula.Token].Text == "=:"}
}

// State is how far the parser had got at some moment.
type State struct{ running, stack int }

// State returns the present state, for Unwind.
func (p *Parser) State() State { return State{len(p.Running), len(p.stack)} }

// Unwind forgets the sentences begun since s.
func (p *Parser) Unwind(s State) {
	p.Running = p.Running[:s.running]
	p.cut(s.stack)
}

// cut shortens the stack to n items, and lets go of the values above them.
func (p *Parser) cut(n int) {
	above := p.stack[n:]
	for i := range above {
		above[i].Value = nil
	}
	p.stack = p.stack[:n]
}

// Begin, At and Push let something else run a sentence, and keep the parser's state true meanwhile.
// Begin notes its start, and returns the state before it.
func (p *Parser) Begin(s *Sentence) State {
	before := p.State()
	p.Running = append(p.Running, Place{Sentence: s})
	return before
}

// At notes the token that is being worked on, and the destination of its result.
func (p *Parser) At(token int, d *Destination) {
	place := &p.Running[len(p.Running)-1]
	place.Token, place.destination = token, d
}

// Push adds a noun to Words.
func (p *Parser) Push(v Value) { p.stack = append(p.stack, Item{Class: noun, Value: v}) }
