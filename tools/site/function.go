package main

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strings"
)

// function is a declaration in the Go source.
type function struct {
	Name, File string
	Address    string // of its first line
	Lines      []line // with its comment

	text    string // of those lines
	meaning string // that its comment gives it, such as "x i. y" or `u"n`
}

// pair is a definition and the Go that spells it out. Either may be missing.
type pair struct {
	Head       string
	Anchor     string // of an auxiliary
	Definition []line
	Functions  []*function
}

var (
	// meaningComment starts the comment of a function in the package dictionary.
	meaningComment = regexp.MustCompile(`^\w+ (?:is|derives) (?:the auxiliary )?(.+?) \(spec/`)
	headRanks      = regexp.MustCompile(`   ranks? .*?(  ( for )|$)`)
)

// declarations returns what a Go file declares.
func (s *site) declarations(name string) []*function {
	if found, ok := s.declared[name]; ok {
		return found
	}
	text, positions := s.read(name), token.NewFileSet()
	file, err := parser.ParseFile(positions, name, text, parser.ParseComments|parser.SkipObjectResolution)
	s.check(err)
	if err != nil {
		return nil
	}
	add := func(id *ast.Ident, doc *ast.CommentGroup, node ast.Node) {
		start, end := positions.Position(node.Pos()), positions.Position(node.End())
		f := &function{Name: id.Name, File: path.Join(path.Base(path.Dir(name)), path.Base(name))}
		f.Address = fmt.Sprintf("%s#L%d", s.addSource(name), start.Line)
		if doc != nil {
			start = positions.Position(doc.Pos())
		}
		f.text = text[start.Offset:end.Offset]
		f.Lines = s.highlight(f.text)
		if named := meaningComment.FindStringSubmatch(doc.Text()); named != nil {
			f.meaning = named[1]
			markChecks(f.Lines, f.text)
		}
		s.declared[name] = append(s.declared[name], f)
	}
	for _, declaration := range file.Decls {
		switch d := declaration.(type) {
		case *ast.FuncDecl:
			add(d.Name, d.Doc, d)
		case *ast.GenDecl:
			if d.Tok == token.VAR && len(d.Specs) == 1 {
				add(d.Specs[0].(*ast.ValueSpec).Names[0], d.Doc, d)
			}
		}
	}
	return s.declared[name]
}

// markChecks marks the lines of a function from its first statement to its blank line, if it has one.
func markChecks(lines []line, text string) {
	texts := strings.Split(text, "\n")
	first := 1 + slices.IndexFunc(texts, func(text string) bool { return strings.HasPrefix(text, "func ") })
	for i := first; i < slices.Index(texts, ""); i++ {
		lines[i].IsCheck = true
	}
}

// declaration returns what a link to a Go file names by its text, or nil.
func (s *site) declaration(from, text, target string) *function {
	if path.Ext(target) != ".go" {
		return nil
	}
	for _, f := range s.declarations(path.Join(path.Dir(from), target)) {
		if f.Name == strings.Trim(text, "`") {
			return f
		}
	}
	return nil
}

// linkedFunctions returns the declarations to which an entry links at its head.
func (s *site) linkedFunctions(e *entry) (found []*function) {
	for _, link := range markdownLink.FindAllStringSubmatch(e.facts, -1) {
		if f := s.declaration(e.page, link[1], link[2]); f != nil {
			found = append(found, f)
		}
	}
	return found
}

func (s *site) readFunctions() {
	names, _ := fs.Glob(s.repository, "interp/internal/dictionary/*.go")
	for _, name := range names {
		if !strings.HasSuffix(name, "_test.go") {
			s.functions = append(s.functions, s.declarations(name)...)
		}
	}
}

// functionsOf returns the Go for a meaning. An operator of the kernel has one
// function for its monad and its dyad.
func (s *site) functionsOf(form string) (found []*function) {
	for _, meaning := range []string{form, bare(form)} {
		for _, f := range s.functions {
			if f.meaning == meaning {
				found = append(found, f)
			}
		}
		if found != nil {
			break
		}
	}
	return found
}

// pair finds the Go for the text of a definition, whose first line names its meaning.
func (s *site) pair(text string) pair {
	lines := strings.Split(strings.TrimSuffix(text, "\n"), "\n")
	form := headRanks.ReplaceAllString(lines[0], "$2")
	p := pair{Head: lines[0], Definition: s.definition(lines[1:]), Functions: s.functionsOf(form)}
	if s.auxiliaries[bare(form)] != "" {
		p.Anchor = anchor(form)
	}
	return p
}
