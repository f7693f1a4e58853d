package main

import (
	"fmt"
	"html/template"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// markdown returns the HTML for a piece of the Markdown file at path. Any HTML
// that the piece itself holds is left out.
func (s *site) markdown(path, markdown string) template.HTML {
	c := util.Prioritized(converter{s, path}, 0)
	var b strings.Builder
	s.check(goldmark.New(
		goldmark.WithExtensions(extension.Typographer, extension.NewTable(extension.WithTableCellAlignMethod(extension.TableCellAlignAttribute))),
		goldmark.WithParserOptions(parser.WithASTTransformers(c)),
		goldmark.WithRendererOptions(renderer.WithNodeRenderers(c)),
	).Convert([]byte(markdown), &b))
	scrolling := strings.NewReplacer("<table>", `<div class="scroll"><table>`, "</table>", "</table></div>")
	return template.HTML(scrolling.Replace(b.String()))
}

// converter is what the site adds to goldmark.
type converter struct {
	*site
	path string
}

// Transform points links at the site, gives headings their anchors, and keeps short code on one line.
func (c converter) Transform(root *ast.Document, reader text.Reader, _ parser.Context) {
	seen := map[string]int{}
	ast.Walk(root, func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		if !entering {
			return ast.WalkContinue, nil
		}
		switch n := node.(type) {
		case *ast.Link:
			n.Destination = []byte(c.address(n, reader.Source()))
		case *ast.Image:
			n.Destination = []byte(c.resolve(c.path, string(n.Destination)))
		case *ast.CodeSpan:
			if code, ok := n.FirstChild().(*ast.Text); ok && n.ChildCount() == 1 && code.Segment.Len() <= 20 {
				n.SetAttributeString("class", "unbroken")
			}
		case *ast.Heading:
			id := anchor(string(n.Lines().Value(reader.Source())))
			if seen[id]++; seen[id] > 1 {
				id = fmt.Sprintf("%s-%d", id, seen[id]-1)
			}
			n.SetAttributeString("id", id)
		}
		return ast.WalkContinue, nil
	})
}

// address returns where a link leads on the site. If it names a Go function, that is its line.
func (c converter) address(link *ast.Link, source []byte) string {
	if name, ok := link.FirstChild().(*ast.Text); ok {
		if f := c.declaration(c.path, string(name.Value(source)), string(link.Destination)); f != nil {
			return f.Address
		}
	}
	return c.resolve(c.path, string(link.Destination))
}

// RegisterFuncs takes over the fenced blocks.
func (c converter) RegisterFuncs(r renderer.NodeRendererFuncRegisterer) {
	r.Register(ast.KindFencedCodeBlock, func(w util.BufWriter, source []byte, node ast.Node, entering bool) (ast.WalkStatus, error) {
		if block := node.(*ast.FencedCodeBlock); entering {
			w.WriteString(string(c.fence(string(block.Language(source)), string(block.Lines().Value(source)))))
		}
		return ast.WalkContinue, nil
	})
}

func (c converter) fence(language, text string) template.HTML {
	switch language {
	case "j":
		return c.render("example", transcript(text))
	case "exercise":
		return c.render("exercise", c.exercise(text))
	case "definition":
		return c.render("pair", c.pair(text))
	case "go":
		return c.render("go", highlight(text))
	}
	return c.render("text", text)
}

// exchange is a sentence and what it prints.
type exchange struct{ Sentence, Output string }

// transcript reads an example, in which each sentence is indented three spaces.
func transcript(text string) (exchanges []exchange) {
	for line := range strings.Lines(text) {
		if sentence, ok := strings.CutPrefix(line, "   "); ok && strings.TrimSpace(sentence) != "" {
			exchanges = append(exchanges, exchange{Sentence: strings.TrimSuffix(sentence, "\n")})
		} else if exchanges != nil {
			exchanges[len(exchanges)-1].Output += line
		}
	}
	return exchanges
}

// Failed reports whether the output is the class of an error.
func (e exchange) Failed() bool {
	class, ok := strings.CutSuffix(e.Output, " error\n")
	return ok && !strings.ContainsAny(class, " \n")
}
