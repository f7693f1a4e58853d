package main

import (
	"html"
	"net/url"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"example.org/j90/spec"
)

const (
	runningJ  = "#inside .definition .running"
	runningGo = "#inside .go .running .comment"
)

// Each line of a definition must have its Go, and what assigns a name there must assign it here.
func TestEachLineHasItsGo(t *testing.T) {
	page := html.UnescapeString(regexp.MustCompile(`</?(?:a|wbr)\b[^>]*>`).ReplaceAllString(string(built(t)["parser.html"]), ""))
	spells, assigns, withGo := regexp.MustCompile(`data-spells="(\d+)">(.*)`), regexp.MustCompile(`^(\w+)\.?=\.`), 0
	for _, d := range spec.Definitions() {
		head := d.Meaning
		if len(d.Kinds) > 0 {
			head += " for m in " + strings.Join(d.Kinds, " ")
		}
		_, pair, found := strings.Cut(page, `<template data-meaning="`+head+`">`)
		if found == d.Given {
			t.Errorf("%s: it is %t that it can be stepped through", head, found)
		}
		pair, _, _ = strings.Cut(pair, "</template>")
		var last []string // line of Go, for each line of the definition
		number := ""
		for _, line := range spells.FindAllStringSubmatch(pair, -1) {
			if line[1] != number {
				last, number = append(last, ""), line[1]
			}
			last[len(last)-1] = line[2]
		}
		if last == nil {
			continue
		}
		withGo++
		if len(last) != len(d.Lines) {
			t.Errorf("%s has %d lines, and its Go spells %d", head, len(d.Lines), len(last))
			continue
		}
		for i, line := range d.Lines {
			if name := assigns.FindStringSubmatch(line); name != nil && !strings.HasPrefix(last[i], "\t"+name[1]+" ") {
				t.Errorf("%s: %s is paired with %s", head, line, last[i])
			}
		}
	}
	if withGo < 110 {
		t.Errorf("only %d definitions have their Go", withGo)
	}
}

// The values are worked from the definitions of spec/permutations.md and spec/base.md.
func TestStepIntoByKeyboard(t *testing.T) {
	b := open(t, "parser.html#3@:'abcd'")
	b.look(360, "light")
	b.tabTo("#forward")
	b.see("#applied button", "")
	b.press(kb.Enter, kb.Enter, kb.Enter, kb.Enter)
	b.tabTo("#applied button")
	b.press(kb.Enter)
	b.see("#work", "3 @: 'abcd' gives 'acdb' AtomPermute")
	b.see(runningJ, "requires  x.=.exact x.")
	b.see(runningGo, "// exact x.")

	b.press(kb.Enter, kb.ArrowRight)
	b.see(runningJ, "digits=.(n-i.n)#:x.")
	b.see(runningGo, "// n-i.n|// radices#:x.")
	b.see("#inside .outcome", "x. is 3|n is 4|digits is 0 1 1 0")
	b.seePart("#action", "Step 5 ")

	b.tabTo("#lines button:last-of-type")
	b.press(kb.Enter)
	b.see("#trail li, #work code", "Step 5|3 @: 'abcd'|4 3 2 1 #: 3|0 1 1 0")
	b.press(kb.ArrowRight)
	b.see("#line", "Line 2: not taken")
	b.see("#inside .running.in-case", "")
	b.see(runningGo, "// 0=#x.")

	b.tabTo("#out")
	b.press(kb.Enter)
	b.see(":focus", "4 3 2 1 #: 3 gives 0 1 1 0")
	b.press(kb.ArrowLeft)
	b.see(runningJ, "n=.#y.")
	b.tabTo("#out")
	b.press(kb.Enter)
	b.see("#inside:not([hidden])", "")
	b.see("#applied :focus", "3 @: 'abcd' gives 'acdb'")
}

func TestStepIntoEachKindOfVerb(t *testing.T) {
	b := open(t, "parser.html?into=i.+y#i.0 2")
	b.click("#next")
	b.seePart("#line", "Line 2, the last to run: taken")
	b.see(runningGo, "// 0=*/y.|// (|y.)$0")
	b.click("#forward")
	b.see("#inside:not([hidden])", "")

	b.visit("parser.html?into=i.+y#i.2.5")
	b.see("#inside .outcome.error", "refuses: domain error")

	b.visit("parser.html?into=u/+y#a=.1 2%0Aa=.+/a,3") // It must start from the same names each time.
	b.see("#lines button", "2 + 3 gives 5|1 + 5 gives 6")
	b.click("#lines button:last-of-type")
	b.see("#work", "1 + 5 gives 6 Plus")
	b.see("#before a", "the kernel")

	b.visit(`parser.html?into=m"v+y#2"< 'ab,c,'`)
	b.see("#inside .definition figcaption code", `m"v y for m in 1 _1 2 _2`)
	b.visible(runningGo)

	b.visit("parser.html?into=m::n+y#f=.('y.=.y.+1';'''" + markup + "''')::''%0Af 2")
	b.see(runningJ, "[0] y.=.y.+1")
	b.see("#lines button", "2 + 1 gives 3")
	b.click("#next")
	b.seePart(runningJ, markup[:10])
	b.seeNoMarkup()

	b.visit("parser.html#" + strings.Repeat("1+", 45) + "1")
	b.focus("#step")
	b.press(kb.End, kb.ArrowLeft)
	b.seePart("#applied", "Only the first 40")
}

func TestExampleLeadsIntoItsDefinition(t *testing.T) {
	b := open(t, "meanings/index-of.html")
	b.visible(".meaning > .example:first-of-type .steps a")
	b.fill(".meaning > .example:first-of-type textarea", "'abc' i.'c'")
	b.tabTo(".meaning > .example:first-of-type .steps a")
	b.press(kb.Enter)
	b.see("#work", "'abc' i. 'c' gives 2 IndexOf")
	b.seePart(runningJ, `+/*.\x.~:y.`)
	b.click("#work a")
	b.seePart("h1", "IndexOf")
}

func TestLitLineStaysOnTheScreen(t *testing.T) {
	b := open(t, "readme.html")
	for _, width := range []int64{360, 1280} {
		b.do(chromedp.EmulateViewport(width, 400))
		b.visit("parser.html?into=m::n+y#(" + strings.Repeat("'y.=.y.+1';", 11) + "'y.')::'' 0")
		b.see("#controls :focus", "Line →")
		for _, key := range []string{kb.ArrowRight, kb.ArrowLeft} {
			for range 11 {
				b.press(key)
				b.onScreen(runningJ)
				b.onScreen("#out")
			}
		}
	}
}

func TestArrowOnStepIntoKeepsTheFocus(t *testing.T) {
	b := open(t, "parser.html#1+2*3")
	b.focus("#step")
	b.press(kb.End, kb.ArrowLeft)
	b.focus("#applied button")
	b.press(kb.ArrowLeft, kb.ArrowRight, kb.ArrowRight)
	b.see("#stepper :focus, #result", "Forward →|7")
}

// The loop halves 1024 ten times, so 22 lines run.
func TestStepperReachesTheEndOfALoop(t *testing.T) {
	b := open(t, "parser.html?into=m::n+y#"+url.PathEscape(`h=.('n=.0';'top) n=.n+1';'$.=.>(1<y.=.y.%2){end;top';'end) n')::''`+"\nh 1024"))
	b.see("#inside .definition .line", "[0] n=.0|[1] top) n=.n+1|[2] $.=.>(1<y.=.y.%2){end;top|[3] end) n")
	b.see("#line", "Line [0]: 0; $. is 1 2 3")
	b.press(strings.Repeat(kb.ArrowRight, 8))
	b.seePart("#line", "Line [2], after 6 more that are left out: ")
	b.press(strings.Repeat(kb.ArrowRight, 7))
	b.see("#line, "+runningJ, "Line [3], the last to run: 10; $. is ''|[3] end) n")

	b.press(kb.ArrowLeft, kb.ArrowLeft)
	b.click("#lines button")
	b.see("#work", "9 + 1 gives 10 Plus")

	b.visit("parser.html?into=u/+y#+/i.10")
	b.see("#lines .works > :not(.label)", "8 + 9 gives 17|7 + 17 gives 24|and 5 more, then|1 + 44 gives 45|0 + 45 gives 45")

	b.visit("parser.html?into=x+i.+y#('ab';'cd') i. <'cd'")
	b.see("#work", "('ab';'cd') i. <'cd' gives 1 IndexOf")

	b.visit("parser.html?into=x+%2B+y#0.123456789j1+0.5")
	b.seePart("#work", "0.123456789j1 + 0.5 gives 0.623456789j1")
}
