package spec

import (
	_ "embed"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// Definition is the text that defines a meaning or an auxiliary. kernel.md tells how to read one.
type Definition struct {
	Meaning string   // such as "x #: y", "u/ y" or "x spread y"
	Name    string   // that the entry gives to the meaning, or that of an auxiliary
	Path    string   // of the section that holds it, such as "spec/base.md#antibase"
	Ranks   string   // a sentence, for a derived verb
	Kinds   []string // the values of m that it serves for, if not all
	Lines   []string // its sentences
	Checks  int      // how many of those are marked "requires"; the rest are its formula

	Auxiliary bool // whether it is a named verb that other definitions use
	Given     bool // whether it is only the stand-in for a given verb, which the pages do not show

	markdown string // its block and the paragraph before it
}

// Definitions returns all the definitions, in the order of the pages.
func Definitions() []Definition {
	all := slices.Clone(readDefinitions())
	for i, d := range all {
		all[i].Kinds, all[i].Lines = slices.Clone(d.Kinds), slices.Clone(d.Lines)
	}
	return all
}

//go:embed given.txt
var standIns string

var (
	sectionPart    = regexp.MustCompile("(?m)^## (.*)|^### `([^`]*)` (.*)|^((?:`?[^#`\n].*\n)+\n)?```definition\n((?s:.*?))\n```")
	definitionHead = regexp.MustCompile(`^((?:x )?(.+?) y)(?:   ranks? (.+?))?(?:   for m in (.+))?$`)
)

var readDefinitions = sync.OnceValue(func() (all []Definition) {
	for _, page := range readEntries() {
		if page.Words != nil {
			continue
		}
		var path, form, name string
		for _, found := range sectionPart.FindAllStringSubmatch(page.Markdown, -1) {
			switch {
			case found[1] == "Given verbs":
				all = append(all, readGiven(page.Path+"#"+anchor(found[1]))...)
			case found[1] != "":
				path = page.Path + "#" + anchor(found[1])
			case found[2] != "":
				form, name = found[2], found[3]
			default:
				d := parseDefinition(found[5])
				d.Path, d.markdown = path, found[0]
				if d.Meaning == form {
					d.Name, d.Auxiliary = name, false
				}
				all = append(all, d)
			}
		}
	}
	return all
})

// parseDefinition reads a block, as that of an auxiliary.
func parseDefinition(block string) Definition {
	lines := strings.Split(strings.TrimSpace(block), "\n")
	head := definitionHead.FindStringSubmatch(lines[0])
	d := Definition{Meaning: head[1], Name: head[2], Ranks: head[3], Kinds: strings.Fields(head[4]), Lines: lines[1:], Auxiliary: true}
	for ; strings.HasPrefix(d.Lines[d.Checks], "requires "); d.Checks++ {
		d.Lines[d.Checks] = strings.TrimSpace(strings.TrimPrefix(d.Lines[d.Checks], "requires "))
	}
	return d
}

// readGiven returns the stand-ins, each with what kernel.md says of its verb.
func readGiven(path string) (given []Definition) {
	table := page("kernel.md").Table("Given verbs")
	for _, block := range strings.Split(strings.ReplaceAll(standIns, "\r\n", "\n"), "\n\n")[1:] {
		d := parseDefinition(block)
		row := table[slices.IndexFunc(table, func(row []Cell) bool { return slices.Contains(row[0].Code(), d.Meaning) })]
		d.Path, d.Given, d.markdown = path, true, "`"+d.Meaning+"` is given, and has no definition. "+string(row[1])+"."
		given = append(given, d)
	}
	return given
}

// auxiliary returns the definition of the auxiliary of that name, if it lies in this entry or in kernel.md.
func (e Entry) auxiliary(name string) *Definition {
	for _, d := range readDefinitions() {
		if d.Auxiliary && d.Name == name && (d.Path == e.Path || e.Name == "kernel" && strings.HasPrefix(d.Path, e.Path)) {
			return &d
		}
	}
	return nil
}
