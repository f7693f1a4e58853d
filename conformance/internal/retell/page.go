package retell

import (
	"context"
	"regexp"
	"slices"
	"strings"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/today"
	"example.org/j90/interp"
	"example.org/j90/interp/syntax"
)

var (
	// block matches a fenced block, or a paragraph, a list or a table.
	block = regexp.MustCompile("(?s:```.*?\n```)|(?:.+\n?)+")

	// piece matches what is kept or dropped as one: a row of a table, or a sentence.
	piece = regexp.MustCompile("(?m:^\\|.*)|(?s:(?:``.+?``|`[^`]+`|[^`])+?(?:\\.\\s+|$))")

	code = regexp.MustCompile("``.+?``|`[^`]+`")

	// ofItsTime matches prose that speaks as of 1990, or of the dictionary's own workings.
	ofItsTime = regexp.MustCompile(`(?i)later J|today|kernel|(definition|table) above|\bpaper\b|Dictionary|1990`)

	// ofOldGrammar matches prose on how a form had to be written in 1990, which its spelling today contradicts.
	ofOldGrammar = regexp.MustCompile(`A noun in the place of|A number on the left|After\W+1\W+or\W+2|does the\s+inserting|use\s+\[At\]|on the left is a syntax error|no indirect|\[label\]`)

	// ofReferenceAlone matches an example that shows a choice of j90: a random number, all the digits
	// of a large number, an error in the arithmetic of infinities, or the shape of a scan of no items.
	ofReferenceAlone = regexp.MustCompile(`\?|\d{16}|_(\W.*)?\ndomain error|\\i\.0 \d`)
)

// page respells some Markdown on a meaning, which may be the zero Meaning. It leaves
// out the formulas of the sources, and the definitions with the remarks on them.
func (t Teller) page(ctx context.Context, markdown string, m today.Meaning) string {
	markdown, _, _ = strings.Cut(markdown, "\nThe sources give")
	var b strings.Builder
	isOnDefinition := false
	for _, text := range block.FindAllString(markdown, -1) {
		kept := ""
		switch {
		case strings.HasPrefix(text, "```j\n"):
			isOnDefinition = false
			kept = t.examples(ctx, text)
		case strings.HasPrefix(text, "```"):
			isOnDefinition = true
		case !isOnDefinition || strings.HasPrefix(text, "**"):
			kept = respell(text, m)
		}
		if kept != "" {
			b.WriteString(kept + "\n\n")
		}
	}
	return b.String()
}

// respell returns those sentences of a paragraph or a list, or those rows of a table, whose code has a spelling today.
func respell(text string, m today.Meaning) string {
	var lines []string
	for item := range strings.SplitSeq(strings.ReplaceAll(strings.TrimSpace(text), "\n- ", "\n\n- "), "\n\n") {
		item, isItem := strings.CutPrefix(item, "- ")
		isTable := strings.HasPrefix(item, "|")
		var kept []string
		for _, p := range piece.FindAllString(item, -1) {
			if spelled := respellCode(strings.TrimSpace(p), m); spelled != "" {
				kept = append(kept, spelled)
			}
		}
		switch {
		case kept == nil:
		case isTable:
			lines = append(lines, kept...)
		case isItem:
			lines = append(lines, wrap("- "+strings.Join(kept, " ")))
		default:
			lines = append(lines, wrap(strings.Join(kept, " ")))
		}
	}
	return strings.Join(lines, "\n")
}

// respellCode respells each part of some prose that is set as code. It returns "" if it cannot.
func respellCode(prose string, m today.Meaning) string {
	isWhole := !ofItsTime.MatchString(prose) && !ofOldGrammar.MatchString(prose)
	prose = code.ReplaceAllStringFunc(prose, func(span string) string {
		spelled := fragment(strings.ReplaceAll(strings.Trim(span, "`"), `\|`, "|"), m)
		isWhole = isWhole && spelled != ""
		if strings.HasPrefix(prose, "|") {
			spelled = strings.ReplaceAll(spelled, "|", `\|`)
		}
		return "`" + spelled + "`"
	})
	if !isWhole {
		return ""
	}
	return prose
}

// fragment respells some code. The word of the meaning in hand is taken for that meaning.
func fragment(text string, m today.Meaning) string {
	if spelled := today.Fragment(text, syntax.Neither); spelled != "" {
		return spelled
	}
	switch {
	case text == "u/": // by which the dictionary means an insert
		return text
	case slices.Contains([]string{"=.", "=:", "name=.value", "name=:value"}, text):
		return text
	case slices.Contains(interp.Words(m.Form), text):
		return m.Word
	}
	return ""
}

// width is that at which prose is wrapped.
const width = 100

// unbroken matches what is not cut at the end of a line.
var unbroken = regexp.MustCompile("(?:`[^`]+`|\\[[^][]+\\]|\\S)+")

// markup matches what takes no room in the text.
var markup = regexp.MustCompile("`|\\*\\*|\\]\\([^()]+\\)")

// wrap fills lines with a paragraph or an item of a list.
func wrap(text string) string {
	indent := ""
	if strings.HasPrefix(text, "- ") {
		indent = "   " // of which spec.Entry.Text takes one away
	}
	var b strings.Builder
	column := 0
	for i, word := range unbroken.FindAllString(strings.ReplaceAll(text, "\n", " "), -1) {
		length := 1 + len(markup.ReplaceAllString(word, ""))
		switch {
		case i == 0:
		case column+length > width:
			b.WriteString("\n" + indent)
			column = len(indent)
		default:
			b.WriteString(" ")
		}
		b.WriteString(word)
		column += length
	}
	return b.String()
}

// examples respells a fenced transcript. It leaves out each sentence that today's J
// cannot write or may answer otherwise, and all that follow if that one assigns.
func (t Teller) examples(ctx context.Context, fenced string) string {
	var blocks [][]string
	var outputs [][]string
	lines := strings.Split(fenced, "\n")
	for _, line := range lines[1 : len(lines)-1] {
		if isSentence(line) {
			blocks = append(blocks, []string{strings.TrimSpace(line)})
			outputs = append(outputs, nil)
		} else if outputs != nil {
			outputs[len(outputs)-1] = append(outputs[len(outputs)-1], line)
		}
	}

	var sieve *dialect.Sieve
	var rule *dialect.Rule
	in := interp.New(interp.Options{Watch: func(a interp.Application) { rule = dialect.Stronger(rule, sieve.OfApplication(a)) }})
	sieves := dialect.NewSieve(t.Dialect).ForBlocks(blocks)
	text := ""
	prints := false
	for i, sent := range today.Translate(blocks) {
		sentence := blocks[i][0]
		sieve = sieves[i]
		rule = sieve.OfText("", nil, sentence, strings.Join(outputs[i], "\n"))
		in.Eval(ctx, sentence) // which may be meant to fail
		isOwn := ofReferenceAlone.MatchString(transcript(sentence, outputs[i]))
		if sent.Refusal == "" && rule == nil && !isOwn {
			text += transcript(sent.Sentences[0], outputs[i])
			prints = prints || outputs[i] != nil
		} else if strings.Contains(sentence, "=.") || strings.Contains(sentence, "=:") {
			break
		}
	}
	if !prints {
		return ""
	}
	return "```\n" + text + "```"
}

func isSentence(line string) bool {
	return strings.HasPrefix(line, "   ") && strings.TrimSpace(line) != ""
}

func transcript(sentence string, output []string) string {
	return strings.Join(slices.Concat([]string{"   " + sentence}, output), "\n") + "\n"
}
