package blame

import (
	"cmp"
	"context"
	"errors"
	"os"
	"slices"
	"strings"
	"time"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/inspect"
	"example.org/j90/interp"
)

var limits = interp.Limits{Memory: 256 << 20, Time: 2 * time.Second}

// mostKept is how many applications are kept from each end of a sentence.
const mostKept = 500

// evaluation is what the reference makes of a sentence.
type evaluation struct {
	interp.Result
	class   string // of its error, if it gives one
	output  []string
	applied []application
	count   int // of the applications, kept or not

	open       dialect.Latitude // what the rules allow in place of its output
	openValue  dialect.Latitude // the same, but for the rules on how that is printed, as that a long line may be cut
	isBarred   bool             // whether it must not be sent, or takes too long
	isTooLarge bool             // to show
}

// application is one that ended, and its place among all those of its sentence.
type application struct {
	interp.Application
	serial int
}

// reference runs sentences, and notes what they apply.
type reference struct {
	ctx     context.Context
	in      *interp.Interpreter
	screen  strings.Builder
	current *evaluation
}

// newReference returns one that reaches the files of a folder, or none if that is nil.
func newReference(ctx context.Context, folder *os.Root) *reference {
	r := &reference{ctx: ctx}
	r.in = interp.New(interp.Options{Limits: limits, Folder: folder, Screen: &r.screen, Watch: r.note})
	return r
}

func (r *reference) note(a interp.Application) {
	e := r.current
	if len(e.applied) == 3*mostKept {
		e.applied = slices.Delete(e.applied, mostKept, 2*mostKept)
	}
	e.applied = append(e.applied, application{Application: a, serial: e.count})
	e.count++
}

// mostShown is how many atoms a noun may have, for its display to be asked for.
const mostShown = 2000

func (r *reference) evaluate(sentence string) *evaluation {
	e := &evaluation{}
	r.current = e
	r.screen.Reset()
	result, err := r.in.Eval(r.ctx, sentence)
	e.Result = result

	failure, isOfLanguage := errors.AsType[*interp.Error](err)
	switch {
	case isOfLanguage && !failure.TimedOut:
		e.class = string(failure.Class)
		e.output = dialect.Lines(r.screen.String() + e.class)
	case err != nil:
		e.isBarred = true
	case result.Quiet:
		e.output = dialect.Lines(r.screen.String())
	case inspect.Size(result.Value) > mostShown:
		e.isTooLarge = true
	default:
		text, err := r.in.Display(r.ctx, result.Value)
		e.output = dialect.Lines(r.screen.String() + text)
		e.isTooLarge = err != nil
	}
	return e
}

// evaluate runs a sentence on a reference that has no names.
func (l *lab) evaluate(sentence string) *evaluation {
	if e := l.runs[sentence]; e != nil {
		return e
	}
	e := newReference(l.ctx, nil).evaluate(sentence)
	l.runs[sentence] = e

	var applied []interp.Application
	for _, a := range e.applied {
		applied = append(applied, a.Application)
	}
	rules := l.standard.Rules(sentence, strings.Join(e.output, "\n"), applied)
	isLacking := slices.ContainsFunc(rules, func(rule *dialect.Rule) bool { return rule.Lacks })
	e.isBarred = e.isBarred || isLacking || slices.ContainsFunc(applied, reachesOutside)
	if rules != nil {
		e.open = latitudeOf(rules)
		e.openValue = latitudeOf(l.standard.Rules(sentence, "", applied))
	}
	if slices.ContainsFunc(applied, isChance) {
		e.open |= dialect.AnyAtoms
		e.openValue |= dialect.AnyAtoms
	}
	return e
}

// latitudeOf returns what some rules allow. One that does not say allows anything.
func latitudeOf(rules []*dialect.Rule) (open dialect.Latitude) {
	for _, rule := range rules {
		open |= cmp.Or(rule.Allows, dialect.AnyError|dialect.AnyShape|dialect.AnyAtoms)
	}
	return open
}

// isChance reports whether an application is a roll or a deal, or reads the clock.
func isChance(a interp.Application) bool {
	return strings.HasSuffix(a.Meaning, "? y") || isExternal(a) && a.Operands[0].Source() == "6"
}

// reachesOutside reports whether an application uses a file, the keyboard or the screen. No question may.
func reachesOutside(a interp.Application) bool {
	return isExternal(a) && a.Operands[0].Source() == "1"
}

const external = "m X. n y"

func isExternal(a interp.Application) bool { return strings.HasSuffix(a.Meaning, external) }

func isNoun(v interp.Value) bool {
	return slices.Contains([]interp.Kind{interp.Empty, interp.Numbers, interp.Characters, interp.Boxes}, v.Kind())
}
