package main

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// The guides tell those who know APL or later J what to write here.
const aplGuide, laterGuide = "spec/from-apl.md", "spec/later-j.md"

// foreignWords returns a way from each glyph of APL, and each word of later J, to the entry that does its job.
func (s *site) foreignWords() (found []headword) {
	add := func(write, name, foreign, language string, spellings []string) {
		if address := s.entryFor(write); address != "" {
			found = append(found, headword{
				Code: write, Name: name + ": " + foreign + " in " + language, Address: address,
				Spellings: spellings, Keys: strings.Split(name, "; "),
			})
		}
	}
	for _, p := range s.aplPhrases() {
		add(p.write, p.name, p.apl, "APL", strings.Split(strings.Map(func(r rune) rune {
			if r <= unicode.MaxASCII {
				return -1
			}
			return r
		}, p.apl), ""))
	}
	for _, row := range tableRows(s.section(laterGuide, "Spellings that are errors here")) {
		add(codeIn(row[1])[0], row[2], codeIn(row[0])[0], "later J", slices.Concat(codeIn(row[0]), codeIn(row[1])[1:]))
	}
	for _, row := range tableRows(s.section(laterGuide, "Words that mean something else")) {
		if words, write := codeIn(row[0]), codeIn(row[3]); len(words) == 1 && write != nil {
			add(write[0], row[1], words[0], "later J", []string{words[0], strings.Trim(words[0], "xyuvm ")})
		}
	}
	return found
}

// aplPhrase is a phrase of APL, and what to write for it.
type aplPhrase struct{ name, apl, write string }

// aplPhrases returns those of the guide, the shortest first.
func (s *site) aplPhrases() []aplPhrase {
	phrases := []aplPhrase{{"Negative sign", "¯", "_"}, {"The empty list", "⍬", "i.0"}} // which the guide has in its prose
	for _, part := range s.document(aplGuide).sections {
		for _, row := range tableRows(part.body) {
			names, apl, write := strings.Split(row[0], ", "), codeIn(row[1]), codeIn(row[2])
			for i := range apl {
				p := aplPhrase{row[0], apl[i], write[min(i, len(write)-1)]}
				if len(names) == len(apl) && !strings.Contains(row[0], ", the ") {
					name := strings.TrimPrefix(names[i], "or ")
					p.name = strings.ToUpper(name[:1]) + name[1:]
				}
				phrases = append(phrases, p)
			}
		}
	}
	slices.SortStableFunc(phrases, func(a, b aplPhrase) int { return len(a.apl) - len(b.apl) })
	return phrases
}

func unspaced(code string) string { return strings.ReplaceAll(code, " ", "") }

// tableRows returns the cells of each row that holds code, without their links.
func tableRows(markdown string) (rows [][]string) {
	for line := range strings.Lines(markdownLink.ReplaceAllString(markdown, "$1")) {
		if inside, ok := strings.CutPrefix(line, "| "); ok && strings.Contains(line, "`") {
			cells := strings.Split(strings.TrimSuffix(inside, "|\n"), " | ")
			for i, cell := range cells {
				cells[i] = strings.TrimSpace(strings.ReplaceAll(cell, `\|`, "|"))
			}
			rows = append(rows, cells)
		}
	}
	return rows
}

// codeIn returns the text of each span of code in some Markdown.
func codeIn(markdown string) (spans []string) {
	for _, span := range codeSpan.FindAllStringSubmatch(markdown, -1) {
		spans = append(spans, span[1])
	}
	return spans
}

var (
	codeSpan     = regexp.MustCompile("`([^`\n]+)`")
	markdownLink = regexp.MustCompile(`\[([^][]+)\]\(([^()\s]+)\)`)
)
