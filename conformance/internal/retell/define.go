// Package retell gives the dictionary's entries, and the steps of a sentence, in the spelling of today's J.
// It leaves out what cannot be written in today's J, and says what has changed since 1990.
package retell

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"
	"unicode"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/today"
	"example.org/j90/spec"
)

// Teller holds what is known of today's J.
type Teller struct {
	Dialect *dialect.Dialect // whose rules say what has changed
	Later   []Example        // of the later words
}

// Example is a sentence of 1990, and what it prints.
type Example struct {
	Sentence string
	Output   []string
}

// mostExamples is how many are shown of a later word.
const mostExamples = 4

// Define returns the text on a spelling or a name, or "" if there is none.
func (t Teller) Define(ctx context.Context, query string) string {
	switch query {
	case "summary":
		return summary()
	case "display":
		return asText(t.page(ctx, spec.Find(query)[0].Markdown, today.Meaning{}))
	case "a.", "=.", "=:", "(", ")": // which are spelled as they were, and are not verbs
		_, fields, _ := strings.Cut(spec.Find(query)[0].Markdown, "\n\n")
		_, body, _ := strings.Cut(fields, "\n\n")
		return asText("# ``" + query + "``\n\n" + t.page(ctx, body, today.Meaning{}))
	}
	var sections []string
	for _, m := range find(query) {
		body := t.page(ctx, sectionOf(m), m)
		if m.Phrase != "" {
			body = t.laterWord(m)
		}
		if changes := t.changes(m); changes != "" {
			body = "This is what j90 tests. J 9 departs from it in the cases listed at the end.\n\n" + body + changes
		}
		sections = append(sections, asText(fmt.Sprintf("# ``%s``   %s\n\n%s", m.Today, m.Name, body)))
	}
	return strings.Join(sections, "\n")
}

func asText(markdown string) string { return spec.Entry{Markdown: markdown}.Text() }

// compounds are the meanings of 1990 that are sent as a phrase round a word with a meaning of its own.
var compounds = []string{"u@n y", "x u@n y", "m@v y", "x m..v y"}

// find returns the meanings of a spelling or a name, each monad before its dyad.
func find(query string) []today.Meaning {
	found := today.FindExactly(query)
	isName := !strings.ContainsFunc(query, func(r rune) bool { return !unicode.IsLetter(r) && r != '-' && r != ' ' })
	if found == nil && isName {
		found = findName(query)
	}
	plain := slices.DeleteFunc(slices.Clone(found), func(m today.Meaning) bool { return slices.Contains(compounds, m.Form) })
	if len(plain) > 0 {
		found = plain
	}
	slices.SortStableFunc(found, func(a, b today.Meaning) int { return int(today.CaseOf(a.Form) - today.CaseOf(b.Form)) })
	return found
}

func findName(name string) (found []today.Meaning) {
	found = slices.DeleteFunc(today.Meanings(), func(m today.Meaning) bool { return !strings.EqualFold(m.Name, name) })
	if len(found) > 0 {
		return found
	}
	for _, e := range spec.Find(name) {
		for _, m := range e.Narrow(name).Meanings() {
			if spelled := today.Of(m.Form); spelled.Today != "" {
				found = append(found, spelled)
			}
		}
	}
	return found
}

// sectionOf returns the Markdown on a meaning, less its heading, or "" if it is that of a later word.
func sectionOf(m today.Meaning) string {
	for _, e := range spec.Entries() {
		for section := range strings.SplitSeq(e.Markdown, "\n### ") {
			heading, body, _ := strings.Cut(section, "\n")
			if e.Words != nil && heading == "`"+m.Form+"` "+m.Name {
				return body
			}
		}
	}
	return ""
}

// gist returns the first paragraph on a meaning as one line of text, or "".
func gist(m today.Meaning) string {
	if m.Phrase != "" {
		return ""
	}
	first, _, _ := strings.Cut(strings.TrimSpace(sectionOf(m)), "\n\n")
	text := strings.Join(strings.Fields(asText(respell(first, m))), " ")
	if strings.HasSuffix(text, ":") { // its last sentence leads in to a list
		return text[:strings.LastIndex(text, ". ")+1]
	}
	return text
}

// laterWord returns the Markdown on a later word: its phrase, and some examples.
func (t Teller) laterWord(m today.Meaning) string {
	phrase := today.Fragment(m.Phrase, today.CaseOf(m.Form))
	if phrase == m.Today { // a noun, for whose phrase the word itself is sent
		phrase = m.Phrase
	}
	text := fmt.Sprintf("It is tested as the phrase ``%s``\n\n```\n", phrase)
	shown := 0
	for _, e := range t.Later {
		sent := today.Translate([][]string{{e.Sentence}})[0]
		if shown < mostExamples && slices.Contains(sent.Later, m.Form) {
			text += transcript(sent.Sentences[0], e.Output)
			shown++
		}
	}
	return text + "```\n\n"
}

// changes returns the Markdown that lists the rules on a meaning.
func (t Teller) changes(m today.Meaning) string {
	text := ""
	for _, rule := range t.Dialect.RulesOn(m.Form) {
		text += wrap("- "+rule.Reason()) + "\n"
	}
	if text == "" {
		return ""
	}
	return "J 9 departs from this in some cases, which j90 does not test:\n\n" + text
}

// summary lists each word with the names of its meanings.
func summary() string {
	rows := map[string]*[3][]string{} // the names, by case
	var words []string
	for _, m := range today.Meanings() {
		if rows[m.Word] == nil {
			rows[m.Word] = &[3][]string{}
			words = append(words, m.Word)
		}
		if c := today.CaseOf(m.Form); !slices.Contains(compounds, m.Form) {
			rows[m.Word][c] = append(rows[m.Word][c], m.Name)
		}
	}
	slices.Sort(words)

	var b strings.Builder
	b.WriteString("The words of today's J that j90 can test. j90 define -today WORD prints an entry.\n\n")
	table := tabwriter.NewWriter(&b, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "Word\tMonad, or noun\tDyad")
	for _, word := range words {
		row := rows[word]
		fmt.Fprintf(table, "%s\t%s\t%s\n", word, nameList(append(row[0], row[1]...)), nameList(row[2]))
	}
	table.Flush()
	return b.String()
}

func nameList(names []string) string {
	if names == nil {
		return "-"
	}
	return strings.Join(slices.Compact(names), ", ")
}
