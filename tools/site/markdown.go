package main

import (
	"context"
	"errors"
	"fmt"
	"html/template"
	"io"
	"slices"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	tables "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"example.org/j90/interp"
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

// Transform points links at the site, gives headings their anchors, keeps short code
// on one line, and links what a guide says to write.
func (c converter) Transform(root *ast.Document, reader text.Reader, _ parser.Context) {
	seen := map[string]int{}
	var advice []ast.Node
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
			if toWrite(n, reader.Source()) {
				advice = append(advice, n)
			}
		case *ast.Heading:
			id := anchor(string(n.Lines().Value(reader.Source())))
			seen[id]++
			if seen[id] > 1 {
				id = fmt.Sprintf("%s-%d", id, seen[id]-1)
			}
			n.SetAttributeString("id", id)
			if former := formerAnchors[c.path+"#"+id]; former != "" {
				n.InsertBefore(n, n.FirstChild(), emptySpan(former))
			}
		}
		return ast.WalkContinue, nil
	})
	for _, code := range advice {
		if address := c.entryFor(textOf(code, reader.Source())); address != "" {
			link := ast.NewLink()
			link.Destination = []byte(address)
			code.Parent().ReplaceChild(code.Parent(), code, link)
			link.AppendChild(link, code)
		}
	}
}

// emptySpan returns a node that shows nothing, and to which a link can lead.
func emptySpan(id string) ast.Node {
	span := ast.NewString(fmt.Appendf(nil, `<span id="%s"></span>`, id))
	span.SetCode(true) // so that it is written as it stands
	return span
}

// toWrite reports whether some code stands in the column of a guide that says what to write.
// What follows "for" there is in the other language.
func toWrite(code ast.Node, source []byte) bool {
	cell, ok := code.Parent().(*tables.TableCell)
	if !ok {
		return false
	}
	if before, ok := code.PreviousSibling().(*ast.Text); ok && strings.HasSuffix(string(before.Value(source)), "for ") {
		return false
	}
	heading := cell.Parent().Parent().FirstChild().FirstChild()
	for before := cell.PreviousSibling(); before != nil; before = before.PreviousSibling() {
		heading = heading.NextSibling()
	}
	return strings.HasSuffix(strings.ToLower(textOf(heading, source)), "write")
}

func textOf(node ast.Node, source []byte) (all string) {
	for child := node.FirstChild(); child != nil; child = child.NextSibling() {
		if t, ok := child.(*ast.Text); ok {
			all += string(t.Value(source))
		}
	}
	return strings.ReplaceAll(all, `\|`, "|")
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
		if needsFiles(transcript(text)) {
			return c.render("needs files", transcript(text))
		}
		return c.render("example", transcript(text))
	case "exercise":
		return c.render("exercise", c.exercise(text))
	case "definition":
		return c.render("pair", c.pair(text))
	case "go":
		return c.render("go", c.highlight(text))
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

// needsFiles reports whether an example would get a file error in the browser, where it shows none.
func needsFiles(example []exchange) bool {
	if !slices.ContainsFunc(example, func(e exchange) bool { return strings.Contains(e.Sentence, "X.") }) {
		return false
	}
	in := interp.New(interp.Options{Screen: io.Discard})
	return slices.ContainsFunc(example, func(e exchange) bool {
		_, err := in.Eval(context.Background(), e.Sentence)
		return errors.Is(err, interp.FileError) && !e.Failed()
	})
}

// Failed reports whether the output is the class of an error.
func (e exchange) Failed() bool {
	class, ok := strings.CutSuffix(e.Output, " error\n")
	return ok && !strings.ContainsAny(class, " \n")
}
