package main

import (
	"context"
	"fmt"
	"html/template"
	"regexp"
	"slices"
	"strings"
	"sync"

	"example.org/j90/conformance"
	"example.org/j90/interp"
	"example.org/j90/spec"
)

// entry is the part of the dictionary that defines a word.
type entry struct {
	spec.Entry
	Title    string
	Address  string
	Meanings []*meaning
	Cases    []testCase // that belong to none of its meanings

	page  string // the Markdown file that holds it
	facts string // the list at its head
	prose string // between that and its meanings
}

// meaning is a monad, a dyad, or a form of an operator.
type meaning struct {
	Form   string // such as "x i. y"
	Name   string // such as "IndexOf"
	Anchor string // on the page of its entry
	Cases  []testCase
	prose  string
}

// testCase is a case of the suite, with all that it needs to run alone.
type testCase struct {
	Name, Source string
	Claims       []link // of the paper, that it cites
	Entry        *link  // that it tests; none on the entry's own pages
	NeedsFiles   bool
	Exchanges    []exchange
}

var (
	meaningHeading = regexp.MustCompile("^`(.+)` (.+)$")
	wordBoundary   = regexp.MustCompile(`([a-z])([A-Z])`)
	lastExample    = regexp.MustCompile("```j\n[^`]*```\n\\s*$")
	titleFacts     = regexp.MustCompile(`(?m)^- \*\*(Word|Names):.*\n`)
)

// slug turns a name such as IndexOf into index-of.
func slug(name string) string { return anchor(wordBoundary.ReplaceAllString(name, "$1-$2")) }

// bare returns a form without its arguments.
func bare(form string) string { return strings.TrimSuffix(strings.TrimPrefix(form, "x "), " y") }

// Address returns the page of the meanings that have this name.
func (m *meaning) Address() string { return "/meanings/" + slug(m.Name) + ".html" }

// entryAddress returns the page of a word, or of a page of rules.
func entryAddress(e spec.Entry) string {
	if e.Words == nil {
		return pageAddress(e.Path)
	}
	return "/words/" + e.Name + ".html"
}

// entryLinks leads to each entry, by the name that a case gives it. A word comes before a page of the same name.
var entryLinks = sync.OnceValue(func() map[string]*link {
	links := map[string]*link{}
	for _, e := range spec.Entries() {
		if e.Words != nil || links[e.Name] == nil {
			title, _, _ := strings.Cut(strings.TrimLeft(e.Markdown, "# "), "\n")
			links[e.Name] = &link{Text: plain(title), Address: entryAddress(e)}
		}
	}
	return links
})

func (s *site) entry(path string) *entry {
	if i := slices.IndexFunc(s.entries, func(e *entry) bool { return e.Path == path }); i >= 0 {
		return s.entries[i]
	}
	return nil
}

// readEntries cuts each entry into its meanings.
func (s *site) readEntries() {
	for _, found := range spec.Entries() {
		if page, _, _ := strings.Cut(found.Path, "#"); found.Words == nil || s.addresses[page] == "" {
			continue
		}
		_, whole := split(found.Markdown, "##")
		head, parts := split(whole[0].body, "###")
		e := &entry{Entry: found, Title: whole[0].heading, Address: entryAddress(found)}
		e.page, _, _ = strings.Cut(e.Path, "#")
		e.facts, e.prose, _ = strings.Cut(strings.TrimSpace(head)+"\n", "\n\n")
		s.entries, s.addresses[e.Path] = append(s.entries, e), e.Address
		seen := map[string]int{}
		for _, part := range parts {
			heading := meaningHeading.FindStringSubmatch(part.heading)
			if heading == nil {
				s.check(fmt.Errorf("%s: the heading %q must give a form and its name", e.Path, part.heading))
				continue
			}
			m := &meaning{Form: heading[1], Name: heading[2], Anchor: slug(heading[2]), prose: part.body}
			seen[m.Name]++
			if seen[m.Name] > 1 {
				m.Anchor += fmt.Sprint("-", seen[m.Name])
			}
			e.Meanings = append(e.Meanings, m)
			s.addresses[e.page+"#"+anchor(part.heading)] = e.Address + "#" + m.Anchor
		}
	}
}

// readCases gives each case of the suite to those meanings of its entry that it applies.
func (s *site) readCases() {
	scripts, err := conformance.Suite()
	s.check(err)
	for _, script := range scripts {
		for _, c := range script.Cases {
			i := slices.IndexFunc(s.entries, func(e *entry) bool { return e.Name == c.Entry })
			shown := showCase(c)
			shown.Entry = nil
			if i < 0 {
				s.pageCases["spec/"+c.Entry+".md"] = append(s.pageCases["spec/"+c.Entry+".md"], shown)
				continue
			}
			e, applied, placed := s.entries[i], meaningsApplied(c), false
			for _, m := range e.Meanings {
				if applied[m.Form] {
					m.Cases, placed = append(m.Cases, shown), true
				}
			}
			if !placed {
				e.Cases = append(e.Cases, shown)
			}
		}
	}
}

// meaningsApplied watches a case run.
func meaningsApplied(c *conformance.Case) map[string]bool {
	applied := map[string]bool{}
	in := interp.New(interp.Options{Watch: func(a interp.Application) { applied[a.Meaning] = true }})
	for _, sentence := range c.Before() {
		in.Eval(context.Background(), sentence)
	}
	clear(applied)
	for _, step := range c.Steps {
		in.Eval(context.Background(), step.Sentence) // which may be meant to fail
	}
	return applied
}

func showCase(c *conformance.Case) testCase {
	shown := testCase{Name: c.Name, Entry: entryLinks()[c.Entry], NeedsFiles: slices.Contains(c.Features, "files")}
	shown.Source, shown.Claims = grounds(c)
	for _, sentence := range c.Before() {
		shown.Exchanges = append(shown.Exchanges, exchange{Sentence: sentence})
	}
	for _, step := range c.Steps {
		e := exchange{Sentence: step.Sentence}
		for _, line := range step.Output {
			e.Output += line + "\n"
		}
		shown.Exchanges = append(shown.Exchanges, e)
	}
	return shown
}

// article is an entry as a page shows it, with all its meanings or only some.
type article struct {
	*entry
	Facts, Prose template.HTML
	Shown        []shownMeaning
	Whole        bool
	Pair         *pair // if it has no meanings to hold its Go
}

type shownMeaning struct {
	*meaning
	Prose template.HTML
	Pair  *pair // if its prose has no definition to stand beside
}

// otherFacts returns the list at the head of an entry, less what its title shows.
func (e *entry) otherFacts() string {
	if e.Meanings == nil {
		return e.facts
	}
	return titleFacts.ReplaceAllString(e.facts, "")
}

// definitionsLast moves the definitions of a meaning, which their Go makes long, below its example and
// its arguments and errors. A meaning with several examples before those keeps its order.
func definitionsLast(prose string) string {
	text, sources, hasSources := strings.Cut(prose, "The sources give:")
	idea, _, _ := strings.Cut(text, "**Arguments and errors.**")
	definitions, example := strings.Index(idea, "```definition\n"), lastExample.FindStringIndex(idea)
	if definitions < 0 || example == nil || strings.Count(idea, "```j\n") > 1 || example[0] < definitions {
		return prose
	}
	moved := text[:definitions] + text[example[0]:] + "\n" + text[definitions:example[0]]
	if hasSources {
		moved += "The sources give:" + sources
	}
	return moved
}

// article shows the meanings of e that have a name, or all if name is empty.
func (s *site) article(e *entry, name string) article {
	a := article{entry: e, Facts: s.markdown(e.page, e.otherFacts()), Prose: s.markdown(e.page, e.prose), Whole: name == ""}
	if e.Meanings == nil {
		a.Pair = &pair{Functions: s.linkedFunctions(e)}
	}
	for _, m := range e.Meanings {
		if name != "" && m.Name != name {
			continue
		}
		shown := shownMeaning{meaning: m, Prose: s.markdown(e.page, definitionsLast(m.prose))}
		if !strings.Contains(m.prose, "```definition\n"+m.Form) {
			shown.Pair = &pair{Functions: s.functionsOf(m.Form)}
		}
		a.Shown = append(a.Shown, shown)
	}
	return a
}
