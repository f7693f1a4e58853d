package probe

import (
	"slices"
	"strings"

	"example.org/j90/interp"
)

// findData learns which kinds of data the command refuses outright.
func (p *prober) findData() {
	kinds := []string{"strings", "fractions", "complex", "boxes"}
	for i, a := range p.ask(`'abc'`, `0.5`, `1j2`, `<1`) {
		if a.silent && i == 0 { // and so no string can be a mark
			p.write(a.sentence+" gets no answer.", "without "+kinds[i])
		} else if p.isError(a) || i == 0 && a.firstLine() != "abc" {
			p.write(a.String()+".", "without "+kinds[i])
		}
	}
}

// plainest holds the plainest use of each meaning, in the spelling of 1990. Each uses only
// those before it, and has · for a blank.
var plainest = strings.Fields(`
	2+3 2-3 2*3 6%3 +2 -2 *2 %1 2=3 2<3 2>3 2<:3 2>:3 2~:3 2<.3 2>.3 <.2 >.2 <:2 >:2 |2 2|3 ~.0 1+.0 1*.0 1+:0 1*:0
	2^3 ^0 ^.1 2^.1 ^:4 2^:4 !3 2!3 o.0 1·o.0 ?1 1?1 $1·2 2$1 #1·2 2#1 ,1 1,2 ,:1·2 1·2,:3·4 ;1·2 i.3 1·2·i.2 0{1·2
	1{.1·2 1}.1·2 -.1·2 1-.1·2 \.2·2$1 0·1\.2·2$1 {:1 1{:2 }:1 1}:2 1-:2 1·e.1·2 1·2·E.1·2·3 1·2~.2 {.1·1 ~:1·1 =1·1 /:2·1 \:2·1
	1·2/:2·1 1·2\:2·1 #.1·0 2#.1·0 #:2 2·2#:2 @:1·0 1@:1·2 %.2·2$1·0·0·1 1·2%.2·2$1·0·0·1 ":1 2":1
	<1 ><1 1;2 }.1;2 {1;2 @.1·0 1·0@.1·2 /.'a' ".'1'
	+/1·2 2+/1·2 +\1·2 1·2+\1·2 +~1 1-~2 +"0·(1) 1+"0·(2) 1"0·(2) -@-1 1-@-2 -&-1 1+&-2 1&+2 +&1·(2) -"-1 1+"-2 -..2·(1)
	1·2+..*1·2 -..*2·2$1 (+-)1 1(+-)2 (+-*)1 1(+-*)2 1·(0)}2·3 0·1}2·2$1 1"#1·2 1·0·(1"#)1·2 1(=|:0)1 (+:.-)1 ('y.'::'0')1 1('0'::'y.')2`)

// plainUse is one of the plainest sentences, as it is sent.
type plainUse struct {
	answer
	meanings []string // that it applies; the one that it tries is the last
}

// tryMeanings sends the plainest use of each meaning, where the dialect has a way to write it.
func (p *prober) tryMeanings() (answers []answer) {
	if p.uses == nil {
		var sentences []string
		for _, sentence := range plainest {
			var use plainUse
			sentence = strings.ReplaceAll(sentence, "·", " ")
			interp.New(interp.Options{Watch: func(a interp.Application) { use.meanings = append(use.meanings, a.Meaning) }}).Eval(p.ctx, sentence)
			if sent, refusals := p.command.Dialect.Spell([][]string{{sentence}}); refusals[0] == nil && use.meanings != nil {
				p.uses, sentences = append(p.uses, use), append(sentences, sent[0][0])
			}
		}
		for i, a := range p.ask(sentences...) {
			p.uses[i].answer = a
		}
	}
	for _, use := range p.uses {
		answers = append(answers, use.answer)
	}
	return answers
}

// findMissing writes a rule for each meaning whose plainest use is an error, unless it also needs one that is missing.
func (p *prober) findMissing() {
	var missing []string
	for _, use := range p.uses {
		meaning := use.meanings[len(use.meanings)-1]
		if p.isError(use.answer) && !slices.ContainsFunc(use.meanings, func(m string) bool { return slices.Contains(missing, m) }) {
			missing = append(missing, meaning)
			p.write(use.String()+". Delete this rule when that is mended.",
				"lacks "+p.command.Dialect.Spelling(meaning), "  because Its plainest use, "+use.sentence+", is an error.", "  meaning "+meaning)
		}
	}
	for i, a := range p.ask("a=.1", "a=:1", "#a.") {
		if word := []string{"=.", "=:", "a."}[i]; p.isError(a) {
			p.write(a.String()+".", "lacks "+word, "  because Its plainest use, "+a.sentence+", is an error.", "  word "+word)
		}
	}
}
