package main

import (
	"context"
	"html/template"
	"net/url"
	"strings"

	"example.org/j90/interp"
)

// firstExample is for a reader who has never seen the language.
var firstExample = []string{`prices=.3 5 12`, `prices*2   NB. double each`, `+/prices   NB. add them up`, `prices>4   NB. 1 is true`}

// showpiece is an example from the paper, for the front page.
type showpiece struct {
	Title     string
	Sentences []string
}

var showpieces = []showpiece{
	{"All the permutations", []string{`(i.&!@:i.) 3`}},
	{"Odd numbers sum to squares", []string{`a=.0 1 2 3 4 5`, `+\1+a+a`}},
	{"Pascal’s triangle", []string{`a=.0 1 2 3 4 5`, `a!\a`}},
	{"Closing in on pi", []string{`pr=.+%`, `pr\3 7 15 1`}},
	{"The cycles of a permutation", []string{`@. 4 3 0 1 2`}},
	{"The words of a sentence", []string{`/. '+/3 4 5*i.3'`}},
}

// Last returns the sentence that gives the result.
func (p showpiece) Last() string { return p.Sentences[len(p.Sentences)-1] }

// Address returns a link to the playground that holds the sentences.
func (p showpiece) Address() string {
	return "/playground.html#" + url.PathEscape(strings.Join(p.Sentences, "\n"))
}

// run returns sentences with what they print, for a page to show before its engine has loaded.
func (s *site) run(sentences []string) (exchanges []exchange) {
	ctx, in := context.Background(), interp.New(interp.Options{})
	for _, sentence := range sentences {
		e := exchange{Sentence: sentence}
		r, err := in.Eval(ctx, sentence)
		if err == nil && !r.Quiet {
			e.Output, err = in.Display(ctx, r.Value)
		}
		s.check(err)
		exchanges = append(exchanges, e)
	}
	return exchanges
}

func (s *site) addFront() {
	body := struct {
		First      []exchange
		Showpieces []showpiece
	}{s.run(firstExample), showpieces}
	s.add(page{Address: "/index.html", Title: "The J of March 1990", Script: "front.js", Body: s.render("front.html", body)})
}

// addWorkbenches adds the playground and the parser.
func (s *site) addWorkbenches() {
	s.add(page{Address: "/playground.html", Title: "Playground", Part: "Playground", Script: "playground.js", Style: "playground.css", Body: s.render("playground.html", showpieces)})

	const sentence = `(+/%#) 1 2 6`
	var story strings.Builder
	_, err := interp.New(interp.Options{}).Explain(context.Background(), &story, sentence)
	s.check(err)
	_, table, _ := strings.Cut(s.section("spec/grammar.md", "The parse table"), "\n| Row ")
	table, _, _ = strings.Cut("| Row "+table, "\n\n")
	table = strings.ReplaceAll(table, "+", "+\u200b") // so that a cell can wrap
	body := struct {
		Sentence, Story string
		Table           template.HTML
		Pairs           map[string]pair
	}{sentence, story.String(), s.markdown("spec/grammar.md", table), s.steppedPairs()}
	s.add(page{Address: "/parser.html", Title: "Parser", Part: "Parser", Script: "parser.js", Style: "parser.css", Body: s.render("parser.html", body)})
}
