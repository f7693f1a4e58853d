package retell

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/today"
	"example.org/j90/interp"
	"example.org/j90/interp/syntax"
)

// step is an application, and those within it.
type step struct {
	interp.Application
	inner steps
}

// steps holds the first few of a series of steps, and the last.
type steps struct {
	kept    []step
	dropped int // just before the last
}

// The bounds on what is kept of a run.
const (
	mostOuterSteps = 60
	mostInnerSteps = 8
	phraseDepth    = 6 // of the applications in the phrase of a later word
)

func (s *steps) add(next step, most int) {
	if len(s.kept) == most {
		s.kept = s.kept[:most-1]
		s.dropped++
	}
	s.kept = append(s.kept, next)
}

// recorder builds the steps from the applications, each of which ends after those within it.
type recorder struct {
	depth   int
	unsent  []string      // the meanings that lie only in the phrases of later words
	byDepth map[int]steps // those whose outer application has not yet ended
}

func (r *recorder) record(a interp.Application) {
	if a.Depth > phraseDepth*r.depth {
		return
	}
	inner := r.byDepth[a.Depth+1]
	delete(r.byDepth, a.Depth+1)
	most := mostInnerSteps
	if a.Depth == 0 {
		most = mostOuterSteps
	}

	level := r.byDepth[a.Depth]
	switch {
	case a.Trial && a.Err != nil: // which the trial took no notice of
	case slices.Contains(r.unsent, today.FormOf(a)):
		for _, s := range inner.kept {
			level.add(s, most)
		}
		level.dropped += inner.dropped
	default:
		level.add(step{Application: a, inner: inner}, most)
	}
	r.byDepth[a.Depth] = level
}

// Explain runs sentences of today's J, and writes the steps of the last, and those within them to some depth.
func (t Teller) Explain(ctx context.Context, w io.Writer, o interp.Options, sentences []string, depth int) (result interp.Result, err error) {
	read := today.Read([][]string{sentences})[0]
	if read.Refusal != "" {
		return result, errors.New(read.Refusal)
	}
	blocks := [][]string{read.Sentences}
	sieve := dialect.NewSieve(t.Dialect).ForBlocks(blocks)[0]
	r := recorder{depth: depth, unsent: today.Translate(blocks)[0].Unsent}
	var rules []*dialect.Rule
	o.Watch = func(a interp.Application) {
		r.record(a)
		if rule := sieve.OfApplication(a); rule != nil && !slices.Contains(rules, rule) {
			rules = append(rules, rule)
		}
	}
	in := interp.New(o)
	for _, sentence := range read.Sentences {
		r.byDepth = map[int]steps{}
		result, err = in.Eval(ctx, sentence) // an earlier one may be meant to fail
	}

	words := today.Words(sentences[len(sentences)-1])
	fmt.Fprintf(w, "Words\n  %s\n", strings.Join(words, "   "))
	if r.byDepth[0].kept != nil {
		fmt.Fprint(w, "\nSteps\n")
	}
	story := story{ctx: ctx, w: w, in: interp.New(interp.Options{ASCII: o.ASCII}), isDetailed: depth > 0, described: map[string]bool{}}
	story.tell(r.byDepth[0], "  ", depth)
	if rules != nil {
		fmt.Fprint(w, "\nJ 9 may answer otherwise\n")
	}
	for _, rule := range rules {
		fmt.Fprintf(w, "  %s\n", rule.Reason())
	}

	if e, ok := errors.AsType[*interp.Error](err); ok {
		e.Places = nil // which are in the sentences of 1990
	}
	if result.Kind() == interp.Verb { // whose display would be of 1990
		verb := []rune(cmp.Or(today.Fragment(result.Source(), syntax.Monad), today.Fragment(result.Source(), syntax.Dyad), "a verb"))
		result.Value, err = interp.Array([]int{len(verb)}, verb)
	}
	return result, err
}

// story writes steps.
type story struct {
	ctx        context.Context
	w          io.Writer
	in         *interp.Interpreter // for displays
	isDetailed bool
	described  map[string]bool // the meanings that have been
}

func (s story) tell(series steps, indent string, depth int) {
	for i, next := range series.kept {
		if i == len(series.kept)-1 && series.dropped > 0 {
			fmt.Fprintf(s.w, "%s… and %d more, and then\n", indent, series.dropped)
		}
		s.application(next.Application, indent)
		if s.isDetailed {
			s.details(next.Application, indent+"  ")
		}
		isOpaque := next.Operands == nil && next.Meaning != `". y`
		if depth > 0 && !isOpaque {
			s.tell(next.inner, indent+"    ", depth-1)
		}
	}
}

// application writes a verb with its arguments, and its result: on that line, or under it.
func (s story) application(a interp.Application, indent string) {
	sentence := today.VerbOf(a) + " " + noun(a.Y)
	if a.X.Kind() != "" {
		sentence = leftNoun(a.X) + " " + sentence
	}
	if a.Err != nil {
		fmt.Fprintf(s.w, "%s%s  gives  %s\n", indent, sentence, a.Err.Class)
		return
	}

	display, _ := s.in.Sketch(s.ctx, a.Result, 8, 70)
	display = strings.TrimSuffix(display, "\n")
	switch shape := a.Result.Shape(); {
	case a.Result.Kind() == interp.Empty:
		display = "no atoms, in the shape " + axes(shape)
	case len(shape) > 1 || strings.Contains(display, "\n"):
		fmt.Fprintf(s.w, "%s%s  gives\n", indent, sentence)
		for line := range strings.SplitSeq(display, "\n") {
			fmt.Fprintln(s.w, strings.TrimRight(indent+"  "+line, " "))
		}
		return
	}
	fmt.Fprintf(s.w, "%s%s  gives  %s\n", indent, sentence, display)
}

// details writes what a verb does, the first time that it is met, and how it cut its arguments into cells.
func (s story) details(a interp.Application, indent string) {
	m := today.Of(today.FormOf(a))
	if !s.described[m.Form] {
		s.described[m.Form] = true
		text := wrap(strings.TrimSpace(fmt.Sprintf("%s is %s. %s", m.Today, m.Name, gist(m))))
		fmt.Fprintf(s.w, "%s%s\n", indent, strings.ReplaceAll(text, "\n", "\n"+indent))
	}
	if m.Phrase != "" { // whose phrase may have other ranks
		return
	}
	if len(a.XFrame) > 0 {
		fmt.Fprintf(s.w, "%sx has the frame %s.\n", indent, axes(a.XFrame))
	}
	if len(a.YFrame) > 0 {
		fmt.Fprintf(s.w, "%sy has the frame %s.\n", indent, axes(a.YFrame))
	}
}

func axes(shape []int) string { return strings.Trim(fmt.Sprint(shape), "[]") }

// longestNoun is the most that is written of an argument.
const longestNoun = 50

// noun writes a sentence that makes an argument, or else tells its shape.
func noun(v interp.Value) string {
	size := 1
	for _, length := range v.Shape() {
		size *= length
	}
	if size == 0 { // whose source is a string, which today would give it a type
		return axes(v.Shape()) + "$0"
	}
	if size <= longestNoun {
		if text := today.Fragment(v.Source(), syntax.Neither); text != "" && len(text) <= longestNoun {
			return text
		}
	}
	if len(v.Shape()) == 0 {
		return "(a box)"
	}
	return fmt.Sprintf("(%s of shape %s)", v.Kind(), axes(v.Shape()))
}

func leftNoun(v interp.Value) string {
	text := noun(v)
	if len(today.Words(text)) == 1 || strings.HasPrefix(text, "(") && strings.HasSuffix(text, ")") && strings.Count(text, "(") == 1 {
		return text
	}
	return "(" + text + ")"
}
