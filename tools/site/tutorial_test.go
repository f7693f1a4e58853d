package main

import (
	"fmt"
	"net/http"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

const (
	rightVerdict = "Right, on these 2 arguments and on "
	differs      = "Not yet: a result differs, as shown above."
	itemCure     = "Write 0{ before it, or in place of 1{. to get the item itself: 1{. keeps an axis of length 1."
)

// answer checks an answer to an exercise, and returns the verdict.
func (b tab) answer(number int, text string) string {
	b.Helper()
	exercise := fmt.Sprint("#exercise-", number)
	b.fill(exercise+" textarea", text)
	b.press(kb.Enter)
	b.seePart(exercise+" .verdict", ".")
	return b.text(exercise + " .verdict")
}

// attempts holds, for each exercise, a right answer that is not the tutorial's, and then wrong ones.
var attempts = map[int][]string{
	1:  {`32+y*9%5`, `1.8*y+32`, `<.32+1.8*y`},
	2:  {`_1++\y$2`, `2*i.y`, `y{.1 3 5 7 9 11 13`},
	3:  {`(+/%#) y`, `+/y%3`, `,(+/y)%#y`},
	4:  {`!1+i.y`, `*\i.y`, `y{.1 2 6 24 120 720`},
	5:  {`-<./y->.\y`, `(>./y)-<./y`, `0>.>./2-/y`},
	6:  {`=i.y`, `(i.y)<:\i.y`, `(y,y)$1 0 0`},
	7:  {"n=.1+i.y\nNB. the remainders\n+/0=n|\\n", `+/"1 (0=(1+i.y)|\1+i.y)`, `+/0=(1+i.12)|\1+i.y`},
	8:  {`>./\.y`, `>./y`, `>./"1 |y`},
	9:  {`(%+/)"1 y`, `y%"1 +/y`, `(|y)%"1 0 +/"1 y`},
	10: {`(~.2|y)#y`, `(2|y)#y`, `(0=2|y)*y`},
	11: {`3{.-.y/:y`, `3{.\:y`, `3{.({.y)\:{.y`},
	12: {`+/"1 >y`, `+/"> y`, `+/>y`},
	13: {"w=._1\"< ' ',y\nn=.>#\"> w\n>(n i.>./n){w", `>0{w\:>w=._1"< ' ',y`, `>0{w\:>#"> w=._1"< y`},
	14: {`+/\.#:y`, `+/#:y`, `+/"1 (11$2)#:y`},
	15: {`(16|<.y%16^3 2 1 0){'0123456789abcdef'`, `((4$16)#:y){'0123456789ABCDEF'`, `((4$16)#:y){'0123456789bbcdef'`},
	16: {`|@(<./ - >./)`, `<./ - >./`, `>./ - 0&{`},
	17: {`-. -: {:`, `0&{ = _1&{`, `= -.`},
	18: {`(_1{y),(1}._1}.y),0{y`, `-.y`, `1-.y`},
	19: {`*./>#"> @./:y`, `*/>#"> @.y`, `>./>#"> @.y`},
	20: {`100&*@%`, `''::'100*y.%x.'`, `''::'0.5*<.200*x.%y.'`},
	21: {`'+/(i.1+y.)!0>.y.-1+i.1+y.'::'' - 0&=`, `('$.=.1+y.>1';'1';'($:y.-1)+$:y.-2')::''`, `{&0 1 1 2 3 5 8 13`},
	22: {`((+/"1 =y)i.>./+/"1 =y){{.y`, `0{y`, `1{.({.y)\:+/"1 =y`},
}

func TestEachExerciseTellsRightFromWrong(t *testing.T) {
	b, tried := open(t, "tutorial/index.html"), 0
	for name, contents := range built(t) {
		for i, found := range regexp.MustCompile(`<div class="exercise" id="exercise-(\d+)"`).FindAllSubmatch(contents, -1) {
			tried++
			if i == 0 {
				b.visit(name)
			}
			var number int
			fmt.Sscan(string(found[1]), &number)
			own := b.text(fmt.Sprintf("#exercise-%d .answer", number))
			right := rightVerdict
			if number == 17 || number == 21 { // which show three
				right = strings.Replace(right, "2", "3", 1)
			}
			for i, text := range append([]string{own}, attempts[number]...) {
				if verdict := b.answer(number, text); strings.HasPrefix(verdict, right) != (i < 2) {
					t.Errorf("exercise %d, given %s, says: %s", number, text, verdict)
				}
			}
		}
	}
	if tried != len(attempts) {
		t.Errorf("there are %d exercises, and attempts at %d", tried, len(attempts))
	}
}

func TestVerdictShowsWhatFailed(t *testing.T) {
	b := open(t, "tutorial/insert-and-scan.html")
	b.tabTo("#exercise-3 textarea")
	b.press("3", kb.Enter) // which is the mean of the first argument only
	b.see("#exercise-3 .verdict", differs)
	b.see("#exercise-3 .wrong > .output, #exercise-3 .yours .output", "26.25|3")
	for text, want := range map[string]string{
		"y+1 2":           "Not yet: length error.",
		",(+/y)%#y":       "Not yet: yours looks the same, but it is a list of 1 and not an atom. " + itemCure,
		`":(+/y)%#y`:      "Not yet: yours looks the same, but it is characters and not numbers.",
		"1e_8+(+/y)%#y":   "Not yet: yours looks the same, but it differs in digits that are not shown.",
		"NB. and no more": "Type what goes in the gap.",
	} {
		if got := b.answer(3, text); got != want {
			t.Errorf("given %s, got %q, want %q", text, got, want)
		}
	}

	b.visit("tutorial/trains.html")
	b.answer(17, "0&{ = _1&{")
	b.see(".unseen .sentence, .unseen .output", "   palindrome 'label'|0|1")
	b.press(kb.Backspace)
	b.see("#exercise-17 :is(.verdict, .right, .wrong, .unseen)", "")
}

func TestVerdictNamesTheCureForAShape(t *testing.T) {
	b := open(t, "tutorial/boxes.html")
	for number, answer := range map[int]string{13: `>1{.w\:>#"> w=._1"< ' ',y`, 22: `1{.({.y)\:+/"1 =y`} {
		b.visit(lessonOf(t, number))
		if verdict := b.answer(number, answer); !strings.HasSuffix(verdict, itemCure) {
			t.Errorf("exercise %d, given %s, says: %s", number, answer, verdict)
		}
		if verdict := b.answer(number, "0{"+answer); !strings.HasPrefix(verdict, rightVerdict) {
			t.Errorf("exercise %d refuses its own cure: %s", number, verdict)
		}
	}
}

// lessonOf returns the page that has an exercise.
func lessonOf(t *testing.T, number int) string {
	for name, contents := range built(t) {
		if strings.Contains(string(contents), fmt.Sprintf(`id="exercise-%d"`, number)) {
			return name
		}
	}
	t.Fatalf("no page has exercise %d", number)
	return ""
}

func TestWrongAssignmentShowsItsValue(t *testing.T) {
	b := open(t, "tutorial/insert-and-scan.html")
	b.answer(3, "mean=.7")
	b.see("#exercise-3 :is(.yours .output, .verdict)", "7|"+differs)
}

func TestUncheckedAnswerIsNotWrong(t *testing.T) {
	b := open(t, "readme.html")
	for _, file := range []string{enginePath, starterPath, "static/worker.js"} {
		b.serve(file, http.NotFound)
		b.visit("tutorial/lists.html")
		if verdict := b.answer(2, "1+2*i.y"); !strings.HasPrefix(verdict, "Not checked: the engine did not load") {
			t.Errorf("without %s, a right answer gets: %s", file, verdict)
		}
		b.see(".wrong", "")
		b.serve(file, nil)
		b.press(kb.Enter)
		b.seePart("#exercise-2 .verdict", rightVerdict)
	}
	b.fill("#exercise-2 textarea", endless)
	b.press(kb.Enter)
	b.see("#exercise-2 .primary", "Stop")
	b.press(kb.Escape)
	b.see("#exercise-2 .verdict, .wrong", "Not checked: stopped.")
}

func TestAnswerTakesSeveralLinesWithoutShift(t *testing.T) {
	b := open(t, "tutorial/lists.html")
	b.seePart("#exercise-2 .keys", "Shift+Enter")
	b.fill("#exercise-2 textarea", "n=.i.y")
	b.click("#exercise-2 .new-line")
	b.press("1+2*n", kb.Enter)
	b.seePart("#exercise-2 :is(textarea, .verdict)", "n=.i.y\n1+2*n|"+rightVerdict)

	for page, area := range map[string]string{"playground.html": "#sentences", "parser.html": "#sentence"} {
		b.visit(page)
		b.fill(area, "a=.1")
		b.click(".new-line")
		b.press("a")
		b.see(area, "a=.1\na")
	}
}

func TestLinkToAnExerciseShowsItsQuestion(t *testing.T) {
	b := open(t, "readme.html")
	b.look(360, "light")
	b.visit("tutorial/insert-and-scan.html#exercise-3")
	b.seePart(".exercise:target > p:first-child", "Exercise 3. Find the mean")
	b.onScreen(".exercise:target > p")
}

func TestDoubleClickDoesNotStop(t *testing.T) {
	b := open(t, "tutorial/lists.html")
	b.fill("#exercise-2 textarea", "1+2*i.y")
	b.doubleClick("#exercise-2 .primary")
	b.seePart("#exercise-2 .verdict", rightVerdict)

	b.fill(".example textarea", "6*7")
	b.doubleClick(".example .run")
	b.seePart(".example .output", "42|2 4 6|")
}

func TestProgressIsKept(t *testing.T) {
	b := open(t, "tutorial/index.html")
	b.see("#resume[hidden], .lessons li:first-child .progress", "You have solved 0 of 22 exercises.Go on with exercise 1Start afresh|")
	b.visit("tutorial/lists.html")
	b.answer(1, "32+1.8*y")
	b.answer(2, "1+2*i.y")
	b.see(".contents [aria-current] .progress", "✓")
	b.fill("#exercise-2 textarea", "a second try")
	b.visit("tutorial/tables.html")
	b.answer(6, "=i.y")
	b.fill("#exercise-7 textarea", "n=.1+i.y\n"+markup)

	b.visit("tutorial/index.html")
	b.see(".lessons li:nth-child(-n+3) .progress", "✓||1 of 2")
	b.see("#resume:not([hidden]) span", "You have solved 3 of 22 exercises.")
	b.click("#resume a")
	b.see(".exercise:target textarea", "n=.1+i.y\n"+markup)
	b.seePart("#exercise-6 .verdict", rightVerdict)
	b.seeNoMarkup()

	b.visit("tutorial/lists.html")
	b.see("#exercise-2 :is(textarea, .verdict)", "a second try|")
	b.click("#exercise-2 .restore")
	b.seePart("#exercise-2 :is(textarea, .verdict)", "1+2*i.y|"+rightVerdict)

	b.visit("tutorial/index.html")
	for _, step := range []struct{ agrees, want string }{{"", "✓"}, {"yes", ""}} {
		evaluate[bool](b, `(window.confirm = () => Boolean(%s), true)`, step.agrees)
		b.click("#resume button")
		b.see(".lessons li:first-child .progress", step.want)
	}
	b.visit("tutorial/lists.html")
	b.see(".exercise :is(textarea, .verdict)", "|||")
}

// The first release kept each answer that was checked, and the history, under these keys.
func TestWorkOfTheFirstReleaseOpens(t *testing.T) {
	b := open(t, "readme.html")
	evaluate[bool](b, `Boolean(Object.assign(localStorage, { "j90 exercise 3": "(+/%#) y", "j90 history": %s }))`, "a=.2\n   a+1\n6*7")
	b.visit("tutorial/index.html")
	b.see(".lessons li:nth-child(2) .progress", "0 of 3")
	b.visit("tutorial/insert-and-scan.html")
	b.see("#exercise-3 textarea:not(:placeholder-shown)", "(+/%#) y")

	b.visit("playground.html#a%3D%2e2%0A%20%20%20a%2B1%0A6%2a7")
	b.see("#log .output", "3|42")
	b.enter("0")
	for _, want := range []string{"0", "6*7", "   a+1", "a=.2"} {
		b.press(kb.ArrowUp)
		b.see("#sentences", want)
	}

	b.visit("parser.html#a=.2%0Ab=.3%0A%20%20%20a+b")
	b.focus("#step")
	b.press(kb.End)
	b.see("#result", "5")
}
