package spec_test

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"net/url"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.org/j90/spec"
)

var (
	fencedBlock   = regexp.MustCompile("(?ms)^ *```.*?^ *```$")
	codeSpan      = regexp.MustCompile("``.+?``|`[^`\n]+`")
	markdownLink  = regexp.MustCompile(`\[([^][]*)\]\(([^()\s]+)\)`)
	headingLine   = regexp.MustCompile(`(?m)^#+ (.*)$`)
	notInAnchor   = regexp.MustCompile(`[^\pL\pN _-]`)
	pageInComment = regexp.MustCompile(`spec/(README|[a-z-]+)\.md(#[\w-]+)?`)
	goLine        = regexp.MustCompile(`\n- \*\*Go:\*\*.*(\n  .*)*`)
	sourceLine    = regexp.MustCompile(`\n- \*\*Source:\*\* \S`)
)

// anchorsOf returns the anchors that a code host gives to the headings of a page.
func anchorsOf(markdown string) (anchors []string) {
	seen := map[string]int{}
	for _, heading := range headingLine.FindAllStringSubmatch(fencedBlock.ReplaceAllString(markdown, ""), -1) {
		anchor := strings.ReplaceAll(notInAnchor.ReplaceAllString(strings.ToLower(heading[1]), ""), " ", "-")
		seen[anchor]++
		if seen[anchor] > 1 {
			anchor = fmt.Sprintf("%s-%d", anchor, seen[anchor]-1)
		}
		anchors = append(anchors, anchor)
	}
	return anchors
}

// findTarget returns an error unless the repository has the file, and the file the anchor.
func findTarget(pages map[string]string, file, anchor string) error {
	if _, err := fs.Stat(os.DirFS(".."), file); err != nil {
		return err
	}
	if anchor != "" && !slices.Contains(anchorsOf(pages[file]), anchor) {
		return fmt.Errorf("%s has no heading for #%s", file, anchor)
	}
	return nil
}

func TestLinksResolve(t *testing.T) {
	pages, count := repositoryFiles(t, ".md"), 0
	for name, markdown := range pages {
		prose := codeSpan.ReplaceAllString(fencedBlock.ReplaceAllString(markdown, ""), "code")
		for _, link := range markdownLink.FindAllStringSubmatch(prose, -1) {
			target, err := url.Parse(link[2])
			if err == nil && !target.IsAbs() {
				file := name
				if target.Path != "" {
					file = path.Join(path.Dir(name), target.Path)
				}
				err = findTarget(pages, file, target.Fragment)
				count++
			}
			if err != nil {
				t.Errorf("%s: %s: %v", name, link[0], err)
			}
		}
	}
	if count < len(spec.Entries()) {
		t.Errorf("found only %d links", count)
	}
}

func TestIndexListsEveryPage(t *testing.T) {
	index := spec.Find("readme")[0]
	for _, page := range spec.Entries() {
		if page.Words == nil && page.Path != index.Path && !strings.Contains(index.Markdown, "]("+path.Base(page.Path)+")") {
			t.Errorf("%s does not link to %s", index.Path, page.Path)
		}
	}
}

// parseGoFiles returns the syntax of each Go file, by its path from the root of the repository.
func parseGoFiles(t *testing.T) map[string]*ast.File {
	t.Helper()
	files := map[string]*ast.File{}
	for name, text := range repositoryFiles(t, ".go") {
		file, err := parser.ParseFile(token.NewFileSet(), name, text, parser.ParseComments|parser.SkipObjectResolution)
		if err != nil {
			t.Fatal(err)
		}
		files[name] = file
	}
	return files
}

func TestCommentsNameRealPages(t *testing.T) {
	pages := repositoryFiles(t, ".md")
	for name, file := range parseGoFiles(t) {
		for _, comment := range file.Comments {
			for _, target := range pageInComment.FindAllString(comment.Text(), -1) {
				page, anchor, _ := strings.Cut(target, "#")
				if err := findTarget(pages, page, anchor); err != nil {
					t.Errorf("%s: a comment names %s: %v", name, target, err)
				}
			}
		}
	}
}

// docComments returns the doc comment of each function, method and variable of a file, by name.
func docComments(file *ast.File) map[string]string {
	docs := map[string]string{}
	for _, declaration := range file.Decls {
		switch d := declaration.(type) {
		case *ast.FuncDecl:
			docs[d.Name.Name] += d.Doc.Text()
		case *ast.GenDecl:
			for _, s := range d.Specs {
				if variables, ok := s.(*ast.ValueSpec); ok && d.Tok == token.VAR {
					for _, name := range variables.Names {
						docs[name.Name] += d.Doc.Text() + variables.Doc.Text()
					}
				}
			}
		}
	}
	return docs
}

func TestEntriesAndGoNameEachOther(t *testing.T) {
	files := parseGoFiles(t)
	for _, e := range spec.Entries() {
		if e.Words == nil {
			continue
		}
		links := markdownLink.FindAllStringSubmatch(goLine.FindString(e.Markdown), -1)
		if links == nil {
			t.Errorf("%s has no link to its Go code", e.Path)
		}
		for _, link := range links {
			name, file := strings.Trim(link[1], "`"), path.Join("spec", link[2])
			if files[file] == nil {
				t.Errorf("%s: %s is not a Go file", e.Path, file)
			} else if doc, declared := docComments(files[file])[name]; !declared {
				t.Errorf("%s: %s declares no function, method or variable %s", e.Path, file, name)
			} else if !slices.Contains(pageInComment.FindAllString(doc, -1), e.Path) {
				t.Errorf("%s: the doc comment of %s does not name %s", file, name, e.Path)
			}
		}
	}
}

func TestEntriesHaveSourceAndExample(t *testing.T) {
	for _, e := range spec.Entries() {
		if e.Words == nil {
			continue
		}
		if !sourceLine.MatchString(e.Markdown) {
			t.Errorf("%s has no Source line", e.Path)
		}
		if readTranscripts(t, e.Path, e.Markdown) == nil {
			t.Errorf("%s has no example", e.Path)
		}
	}
}
