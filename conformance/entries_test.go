package conformance_test

// These tests hold what the entries say of errors to what the suite expects.

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.org/j90/conformance"
	"example.org/j90/interp"
	"example.org/j90/spec"
)

// leadIn opens the part of a meaning that tells what it takes and what it refuses.
const leadIn = "\n**Arguments and errors.** "

var (
	errorClass = regexp.MustCompile(`(?m)^(domain|length|rank|index|value|syntax|spelling|limit|file) error$`)
	codeBlock  = regexp.MustCompile("(?s)```.*?```")
)

// argumentsPart returns the part of a meaning from its lead-in to its end, or "" if it has none.
func argumentsPart(e spec.Entry, form string) string {
	_, meaning, _ := strings.Cut(e.Markdown, "\n### `"+form+"` ")
	meaning, _, _ = strings.Cut(meaning, "\n### ")
	_, part, _ := strings.Cut(meaning, leadIn)
	return part
}

// saysInWords reports whether a phrase stands in some Markdown, outside its examples and definitions.
func saysInWords(markdown, phrase string) bool {
	prose := codeBlock.ReplaceAllString(markdown, "")
	return strings.Contains(strings.Join(strings.Fields(prose), " "), phrase)
}

func TestEachMeaningTellsOfItsArguments(t *testing.T) {
	for _, e := range spec.Entries() {
		for _, m := range e.Meanings() {
			part := argumentsPart(e, m.Form)
			switch {
			case part == "":
				t.Errorf("%s: %s has no part that starts with %q", e.Path, m.Form, strings.TrimSpace(leadIn))
			case !strings.Contains(part, "```j\n"):
				t.Errorf("%s: %s has no example of its arguments", e.Path, m.Form)
			case !errorClass.MatchString(part) && !saysInWords(part, "there are no errors"):
				t.Errorf("%s: %s neither shows an error nor says that there are no errors", e.Path, m.Form)
			}
		}
	}
}

// refusal is an error that a case expects.
type refusal struct {
	class    string   // such as "length error"
	meanings []string // those under way when it is raised, from the innermost out
}

// refusalsIn runs a case on the reference, to learn where each error that it expects is raised.
func refusalsIn(t *testing.T, c *conformance.Case) (refusals []refusal) {
	var failed []string
	in := interp.New(interp.Options{Watch: func(a interp.Application) {
		if a.Err != nil && !a.Trial {
			failed = append(failed, a.Meaning)
		}
	}})
	for _, sentence := range c.Before() {
		in.Eval(t.Context(), sentence) // which may be meant to fail
	}
	for _, step := range c.Steps {
		failed = nil
		in.Eval(t.Context(), step.Sentence)
		if class := expectedClass(step); class != "" {
			refusals = append(refusals, refusal{class: class, meanings: failed})
		}
	}
	return refusals
}

// expectedClass returns the class of error that a step expects, or "".
func expectedClass(step conformance.Step) string {
	return errorClass.FindString(strings.Join(step.Output, "\n"))
}

func expectsError(c *conformance.Case) bool {
	return slices.ContainsFunc(c.Steps, func(step conformance.Step) bool { return expectedClass(step) != "" })
}

// placeToName returns where an entry must name an error: in the innermost of its meanings that
// raised it. If none did, as when an operand is refused, anywhere in the entry will do.
func placeToName(e spec.Entry, r refusal) (place, markdown string) {
	for _, form := range r.meanings {
		if part := argumentsPart(e, form); part != "" {
			return e.Path + ", under " + form + ",", part
		}
	}
	return e.Path, e.Markdown
}

func TestEntriesNameTheErrorsOfTheirCases(t *testing.T) {
	entries := map[string]spec.Entry{}
	for _, e := range spec.Entries() {
		if e.Words != nil {
			entries[e.Name] = e
		}
	}
	checked := 0
	for _, c := range suiteCases(t) {
		e, isEntry := entries[c.Entry]
		if !isEntry || c.ReferenceOnly() || !expectsError(c) {
			continue
		}
		for _, r := range refusalsIn(t, c) {
			checked++
			place, markdown := placeToName(e, r)
			if !saysInWords(markdown, r.class) {
				t.Errorf("%s does not name the %s that %s expects", place, r.class, c.Name)
			}
		}
	}
	const fewest = 400
	if checked < fewest {
		t.Errorf("found only %d errors in the cases of the entries", checked)
	}
}
