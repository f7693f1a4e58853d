package verb

import (
	"slices"
	"time"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/display"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/parse"
)

// J is one run of the language: its vocabulary, its names and its random link.
type J struct {
	*array.Space
	Host
	Parser   *parse.Parser
	MaxCalls int    // how deeply definitions and ". may call each other
	Boxes    string // the characters that draw boxes
	Link     int64  // the state of ?
	Watch    func(Application)

	plain      bool // whether the shortcuts are off
	started    time.Time
	vocabulary map[string]Value
	globals    map[string]Value
	scope      *scope       // of the definition being run, or nil
	calls      int          // definitions and executions under way
	levels     int          // verbs under way
	trials     int          // trials on fills under way
	undo       []func()     // what takes back the global assignments of those trials
	trialFault *fault.Error // of the last trial, if it failed
}

// New returns a J with no names. If plain, it takes no shortcuts.
func New(space *array.Space, plain bool) *J {
	j := &J{Space: space, Boxes: display.Lines, Link: FirstLink, plain: plain, started: time.Now(), globals: map[string]Value{}}
	j.Parser = parse.New(j)
	j.vocabulary = map[string]Value{"a.": j.alphabet()}
	for _, p := range j.Primitives() {
		u := &Verb{Form: p.Spelling, Spelling: p.Spelling, Ranks: p.Ranks, monad: p.monad, dyad: p.dyad, inverse: p.Inverse}
		if p.Identity != "" {
			u.identity = j.numbers(p.Identity)
		}
		j.addShortcuts(u)
		j.vocabulary[p.Spelling] = u
	}
	for _, o := range j.Operators() {
		j.vocabulary[o.Spelling] = o
	}
	return j
}

// verb returns the primitive verb with the given spelling.
func (j *J) verb(spelling string) *Verb { return j.vocabulary[spelling].(*Verb) }

// monad and dyad apply a primitive at any rank. A definition uses them where
// its arguments may be larger than that primitive's cells, or where that
// primitive has a shortcut worth having.
func (j *J) monad(u string, y Array) Array         { return j.applyMonad(j.verb(u), y) }
func (j *J) dyad(x Array, u string, y Array) Array { return j.applyDyad(j.verb(u), x, y) }

// adverb and conjunction derive a verb with a primitive operator.
func (j *J) adverb(x Value, a string) *Verb { return j.Derive(x, j.vocabulary[a], nil).(*Verb) }
func (j *J) conjunction(x Value, c string, y Value) *Verb {
	return j.Derive(x, j.vocabulary[c], y).(*Verb)
}

// Apply implements parse.Evaluator.
func (j *J) Apply(x, u, y Value) Value {
	if x == nil {
		return asValue(j.Monad(u.(*Verb), asArray(y)))
	}
	return asValue(j.Dyad(u.(*Verb), asArray(x), asArray(y)))
}

// asArray and asValue convert between the two interfaces. That costs a search,
// which they spare the whole numbers that loops live on.
func asArray(v Value) Array {
	if ints, ok := v.(*array.Of[int64]); ok {
		return ints
	}
	return v.(Array)
}

func asValue(a Array) Value {
	if ints, ok := a.(*array.Of[int64]); ok {
		return ints
	}
	return a
}

// Derive implements parse.Evaluator.
func (j *J) Derive(x, operator, y Value) Value {
	o, operands := operator.(*Operator), []Value{x, y}
	if y == nil {
		operands = operands[:1]
	}
	for _, form := range o.Forms {
		z := form.derive(x, y)
		if u, ok := z.(*Verb); ok && o.Operands == nil {
			return j.label(u, form.Notation, o.Spelling, operands...)
		} else if z != nil {
			return z
		}
	}
	if y == nil {
		panic(fault.Domain.Because("%s does not apply to a %v", o.Spelling, x.Class()))
	}
	panic(fault.Domain.Because("%s does not join a %v to a %v", o.Spelling, x.Class(), y.Class()))
}

// Train implements parse.Evaluator.
func (j *J) Train(f, g, h Value) Value {
	if f == nil {
		return j.label(j.hook(g.(*Verb), h.(*Verb)), "(u v)", "", g, h)
	}
	return j.label(j.fork(f.(*Verb), g.(*Verb), h.(*Verb)), "(f g h)", "", f, g, h)
}

// label makes a new verb a node of the verb tree.
func (j *J) label(u *Verb, form, spelling string, operands ...Value) *Verb {
	u.Form, u.Spelling, u.Operands = form, spelling, operands
	for _, operand := range operands {
		if v, ok := operand.(*Verb); ok {
			u.depth = max(u.depth, v.depth+1)
		}
	}
	j.Nest(u.depth, "verbs")
	array.Count(j.Space, u, 400)
	j.addShortcuts(u)
	return u
}

// Failure is a language error, or an interruption, and where it happened.
type Failure struct {
	Fault  *fault.Error  // nil for an interruption
	Places []parse.Place // the sentences that were running, outermost first
}

// Try runs f, and returns its failure if it has one. It is where every error
// that the language does not catch comes to rest.
func (j *J) Try(f func()) (failure *Failure) {
	defer j.restorer()()
	defer func() {
		switch r := recover().(type) {
		case nil:
		case *fault.Error:
			failure = &Failure{r, slices.Clone(j.Parser.Running)}
		case fault.Interrupt:
			failure = &Failure{nil, slices.Clone(j.Parser.Running)}
		default:
			panic(r)
		}
	}()
	f()
	return nil
}

// restorer returns a function that abandons all the work begun since now.
func (j *J) restorer() func() {
	parser, scope, calls, levels := j.Parser.State(), j.scope, j.calls, j.levels
	trials, undone, watch := j.trials, len(j.undo), j.Watch
	return func() {
		j.Parser.Unwind(parser)
		if j.trials > trials {
			for _, undo := range slices.Backward(j.undo[undone:]) {
				undo()
			}
			j.undo = slices.Delete(j.undo, undone, len(j.undo))
		}
		j.scope, j.calls, j.levels, j.trials, j.Watch = scope, calls, levels, trials, watch
	}
}

// trial returns the result of f, or nil if it fails, and takes back its effects.
// A result that is only too large is no failure of f, so that error stands.
func (j *J) trial(f func() Array) (z Array) {
	restore := j.restorer()
	j.trials++
	link := j.Link
	j.undo, j.scope = append(j.undo, func() { j.Link = link }), j.scope.clone()
	j.trialFault = fault.Catch(func() { z = f() })
	if endless := j.calls > j.MaxCalls || j.levels > maxLevels; j.trialFault != nil && j.trialFault.Class == fault.Limit && !endless {
		panic(j.trialFault)
	}
	restore()
	return z
}

// maxLevels bounds the verbs under way at once, so that Go's stack cannot overflow.
const maxLevels = 400_000

func (j *J) tooDeep() *fault.Error {
	return fault.Limit.Because("more than %d verbs are under way, one inside another", maxLevels)
}

// call notes the start of a definition or an execution.
func (j *J) call() {
	if j.calls++; j.calls > j.MaxCalls {
		panic(fault.Limit.Because("calls are nested beyond the limit of %d", j.calls-1))
	}
}
