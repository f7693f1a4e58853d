package interp_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.org/j90/spec"
)

// definitionBlock is a block fenced as "definition". spec/kernel.md gives its format.
type definitionBlock struct {
	meaning string   // such as "x #: y", "u/ y" or "x spread y"
	ranks   string   // a sentence, for a derived verb
	only    []string // the values of m that it serves for, if not all
	lines   []string
	heading string // the last one above it
}

// isDyadMeaning reports whether a meaning has a left argument.
func isDyadMeaning(meaning string) bool { return strings.HasPrefix(meaning, "x ") }

// formOfMeaning returns the verb of a meaning: "#:" for "x #: y".
func formOfMeaning(meaning string) string {
	return strings.TrimSuffix(strings.TrimPrefix(meaning, "x "), " y")
}

var auxiliaryName = regexp.MustCompile(`^[a-zA-Z]{2,}$`)

// isAuxiliary reports whether b defines a named verb that other definitions use.
func (b definitionBlock) isAuxiliary() bool {
	return auxiliaryName.MatchString(formOfMeaning(b.meaning))
}

// source returns a phrase that makes the verb, with unbounded rank.
func (b definitionBlock) source() string {
	var text []string
	for _, line := range b.lines {
		text = append(text, "(<'"+strings.ReplaceAll(line, "'", "''")+"')")
	}
	if isDyadMeaning(b.meaning) {
		return "''::(" + strings.Join(text, ",") + ")"
	}
	return "(" + strings.Join(text, ",") + ")::''"
}

// readDefinitionBlocks returns the definitions in all the pages.
func readDefinitionBlocks(t *testing.T) (blocks []definitionBlock) {
	header := regexp.MustCompile(`^(.+? y)(?:   ranks? (.+?))?(?:   for m in (.+))?$`)
	for _, page := range spec.Entries() {
		if page.Words != nil {
			continue
		}
		heading := ""
		lines := strings.Split(page.Markdown, "\n")
		for i, line := range lines {
			if strings.HasPrefix(line, "### `") {
				heading = line
			}
			if line != "```definition" {
				continue
			}
			text := lines[i+1:]
			text = text[:max(slices.Index(text, "```"), 0)]
			if len(text) < 2 || !header.MatchString(text[0]) {
				t.Fatalf("%s:%d: a definition needs a line that names its meaning, and then its text", page.Path, i+1)
			}
			parts := header.FindStringSubmatch(text[0])
			blocks = append(blocks, definitionBlock{parts[1], parts[2], strings.Fields(parts[3]), text[1:], heading})
		}
	}
	return blocks
}

// kernelList returns the meanings in the table under a heading of spec/kernel.md.
func kernelList(t *testing.T, heading string) (meanings []string) {
	for _, row := range specTable(t, "kernel.md", heading) {
		meanings = append(meanings, codeSpans(row[0])...)
	}
	return meanings
}
