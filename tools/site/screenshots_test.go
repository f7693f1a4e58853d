package main

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

var screenshots = flag.String("screenshots", "", "save a picture of each kind of page in this `folder`")

// scenes are the kinds of page, each in use.
var scenes = []struct {
	name, page string
	act        func(tab)
}{
	{"front", "", nil},
	{"lesson", "tutorial/boxes.html", func(b tab) {
		b.fill("#exercise-12 textarea", `+/"> y`)
		b.press(kb.Enter)
		b.seePart("#exercise-12 .verdict", "Not yet")
	}},
	{"dictionary", "dictionary.html?q=sort", func(b tab) { b.seePart(".found", "Sort") }},
	{"word", "words/antibase.html", nil},
	{"meaning", "meanings/integers.html", nil},
	{"playground", "playground.html#i.2 3%0A1;'two';<3;4%0A1 2+1 2 3", func(b tab) { b.seePart("#log", "length error") }},
	{"parser", "parser.html#(i.&!@:i.) 3", func(b tab) {
		b.seePart("#action", "Step 1 ")
		for range 11 {
			b.click("#forward")
		}
	}},
	{"inside", "parser.html?into=x+@:+y#3@:'abcd'", func(b tab) {
		b.click("#next")
		b.click("#next")
		b.click("#lines button:last-of-type")
		b.seePart("#work", "Antibase")
		b.press(kb.Enter, kb.Enter, kb.Enter)
	}},
	{"wrapped", "tutorial/lists.html", func(b tab) {
		const long = "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25"
		b.fill(".example textarea", long)
		b.fill(".example .exchange:nth-child(2) textarea", long+"\n"+long)
		b.fill("#exercise-1 textarea", long+"\n"+long)
	}},
	{"claims", "claims.html", func(b tab) { b.click(".unmet:last-of-type summary") }},
	{"claim", "claims/e12.html", nil},
	{"results", "results.html", func(b tab) {
		b.visible("#grid td")
		b.choose("#which", "wrong")
		b.click("#grid td button")
		b.click("#grid th button")
	}},
	{"bugs", "results.html", func(b tab) { b.load(map[string]string{"mine.json": reportWithBugs}) }},
	{"loop", "parser.html?into=m::n+y#(('top) y.=.y.-1';'$.=.>(0<y.){end;top';'end) y.')::'') 20", func(b tab) {
		b.visible(runningJ)
		b.press(strings.Repeat(kb.ArrowRight, 8))
	}},
	{"manual", "spec/grammar.html", nil},
	{"cut", "meanings/cut.html", nil},
	{"source", "source/interp/internal/parse/table.go.html", nil},
}

func (b tab) look(width int64, scheme string) {
	b.Helper()
	b.do(chromedp.EmulateViewport(width, 900))
	features := []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}}
	if _, err := chromedp.Call(b.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: features}); err != nil {
		b.Fatal(err)
	}
}

// TestScenes checks that no kind of page is wider than its window.
func TestScenes(t *testing.T) {
	for _, scene := range scenes {
		t.Run(scene.name, func(t *testing.T) {
			b := open(t, scene.page)
			if scene.act != nil {
				scene.act(b)
			}
			for _, width := range []int64{1280, 360} {
				for _, scheme := range []string{"light", "dark"} {
					b.look(width, scheme)
					if got := evaluate[int64](b, `document.fonts.ready.then(() => document.documentElement.scrollWidth)`); got > width {
						t.Errorf("the page is %d pixels wide in a window of %d", got, width)
					}
					if *screenshots != "" {
						b.save(filepath.Join(*screenshots, fmt.Sprintf("%s-%d-%s.png", scene.name, width, scheme)))
					}
				}
			}
		})
	}
}

func (b tab) save(name string) {
	picture, err := chromedp.Run(b.ctx, chromedp.FullScreenshot(100))
	if err == nil {
		err = os.WriteFile(name, picture, 0o666)
	}
	if err != nil {
		b.Fatal(err)
	}
}
