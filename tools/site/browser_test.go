package main

import (
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// patience is how long a page may take to do anything, on a busy machine.
var patience time.Duration

// The site is built once, and one browser serves all the tests.
var (
	builtPages   = sync.OnceValues(func() (files, error) { return buildPages(os.DirFS("../..")) })
	builtSite    = sync.OnceValues(func() (files, error) { return build("../..") })
	browser      = sync.OnceValues(startBrowser)
	closeBrowser = func() {}
)

func TestMain(m *testing.M) {
	flag.DurationVar(&patience, "patience", 3*time.Minute, "how long to wait for a page")
	m.Run()
	closeBrowser()
}

// built returns the site without its engine.
func built(t *testing.T) files {
	t.Helper()
	site, err := builtPages()
	if err != nil {
		t.Fatal(err)
	}
	return site
}

// whole returns the site with its engine, which only a long run has time to build.
func whole(t *testing.T) files {
	t.Helper()
	if os.Getenv("J90_LONG") == "" {
		t.Skip("set J90_LONG to build the engine and test the site in a browser")
	}
	site, err := builtSite()
	if err != nil {
		t.Fatal(err)
	}
	return site
}

// browserPath returns the browser to test with, or "" if there is none.
func browserPath() string {
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	return ""
}

func startBrowser() (context.Context, error) {
	// A container seldom lets the sandbox start, and the browser sees only our own pages.
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(browserPath()), chromedp.NoSandbox, chromedp.WSURLReadTimeout(patience),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("no-proxy-server", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"),
		chromedp.Flag("blink-settings", "primaryHoverType=2,availableHoverTypes=2")) // as with a mouse
	allocator, free := chromedp.NewExecAllocator(context.Background(), options...)
	ctx, cancel := chromedp.NewContext(allocator)
	closeBrowser = func() { cancel(); free() }
	return ctx, chromedp.Do(ctx)
}

// tab is a tab of the browser, with a server of its own, and so with nothing remembered.
type tab struct {
	*testing.T
	ctx      context.Context
	top      string    // the URL of the site, which is not the root of its host
	handlers *sync.Map // that stand in for files of the site, by path
}

// serve has the server answer for a file with a handler, or as usual if that is nil.
func (b tab) serve(path string, handler http.HandlerFunc) { b.handlers.Store("/"+path, handler) }

// host serves the site until the test ends. It returns its URL, and the handlers that stand in for its files.
func host(t *testing.T) (top string, handlers *sync.Map) {
	t.Helper()
	site := whole(t)
	handlers = new(sync.Map)
	server := httptest.NewServer(http.StripPrefix("/some/path", http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		stored, _ := handlers.Load(r.URL.Path)
		if handler, _ := stored.(http.HandlerFunc); handler != nil {
			handler(w, r)
		} else if r.URL.Path == "/static/engine.js" {
			// No test may depend on whether a busy machine beats the limit of time.
			w.Header().Set("Content-Type", "text/javascript")
			fmt.Fprintf(w, "%s\nSession.seconds *= 100;\n", site["static/engine.js"])
		} else {
			site.ServeHTTP(w, r)
		}
	})))
	t.Cleanup(server.Close)
	return server.URL + "/some/path/", handlers
}

// open shows a page in a new tab. The test fails if a script of the site throws an error.
func open(t *testing.T, page string) tab {
	t.Helper()
	top, handlers := host(t)
	if browserPath() == "" {
		t.Fatal("J90_LONG is set, and chromium is not installed")
	}
	parent, err := browser()
	if err != nil {
		t.Fatal(err)
	}
	b := tab{T: t, ctx: parent, top: top, handlers: handlers}
	return b.beside(page)
}

// beside shows a page of the same site in another tab.
func (b tab) beside(page string) tab {
	t, parent := b.T, b.ctx
	t.Helper()
	var thrown sync.Map
	ctx, cancel := chromedp.NewContext(parent, chromedp.WithListener(func(event any) {
		if e, ok := event.(*runtime.EventExceptionThrown); ok {
			text, _ := json.Marshal(e.ExceptionDetails)
			thrown.Store(string(text), true)
		}
	}))
	t.Cleanup(func() {
		cancel()
		for text := range thrown.Range {
			t.Errorf("a script threw %s", text)
		}
	})
	if err := chromedp.Do(ctx); err != nil {
		t.Fatal(err)
	}
	b.ctx = ctx
	b.do(chromedp.EmulateViewport(1280, 900))
	b.visit(page)
	return b
}

func (b tab) do(actions ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, patience)
	defer cancel()
	if err := chromedp.Do(ctx, actions...); err != nil {
		b.Fatal(err)
	}
}

func (b tab) visit(page string) {
	b.Helper()
	b.do(chromedp.Navigate("about:blank"), chromedp.Navigate(b.top+page))
}

// visible waits until a selector finds something that can be seen. It asks the page
// itself: on a busy machine, the driver's copy of the page lags behind.
func (b tab) visible(selector string) {
	b.Helper()
	for deadline := time.Now().Add(patience); ; time.Sleep(25 * time.Millisecond) {
		check := chromedp.Evaluate[bool](script(`document.readyState === "complete" && document.querySelector(%s).checkVisibility()`, selector))
		if found, err := chromedp.Run(b.ctx, check); found {
			return
		} else if time.Now().After(deadline) {
			b.Fatalf("%s cannot be seen (%v)", selector, err)
		}
	}
}

func (b tab) click(selector string) {
	b.Helper()
	b.visible(selector)
	at := evaluate[[2]float64](b, `document.fonts.ready.then(() => {
		const element = document.querySelector(%s);
		element.scrollIntoView({ block: "center" });
		const { x, y, width, height } = element.getClientRects()[0];
		return [x + width / 2, y + height / 2];
	})`, selector)
	b.do(chromedp.MouseClickXY(at[0], at[1]))
}

func (b tab) focus(selector string) {
	b.Helper()
	b.visible(selector)
	evaluate[bool](b, `document.querySelector(%s).focus() ?? true`, selector)
}

// choose picks an option of a menu, by its value.
func (b tab) choose(selector, value string) {
	b.Helper()
	b.visible(selector)
	evaluate[bool](b, `Object.assign(document.querySelector(%s), { value: %s }).dispatchEvent(new Event("change", { bubbles: true }))`, selector, value)
}

// doubleClick sends the two clicks with no time between them, so that the second finds the first at work.
func (b tab) doubleClick(selector string) {
	b.Helper()
	evaluate[bool](b, `(async () => {
		for (const detail of [1, 2]) await document.querySelector(%s).dispatchEvent(new MouseEvent("click", { detail }));
		return true;
	})()`, selector)
}

// press sends keys to whatever has the focus. As from a real keyboard, a key's text
// comes with its going down, so that a page can prevent it.
func (b tab) press(keys ...string) {
	b.Helper()
	for _, key := range strings.Join(keys, "") {
		events := kb.Encode(key)
		down, up := *events[0], *events[len(events)-1]
		if len(events) == 3 {
			down.Text = events[1].Text
		}
		for _, event := range []input.DispatchKeyEventParams{down, up} {
			if _, err := chromedp.Call(b.ctx, input.DispatchKeyEvent, event); err != nil {
				b.Fatal(err)
			}
		}
	}
}

// fill replaces the text of a field, as pasting would, and leaves the focus there.
func (b tab) fill(selector, text string) {
	b.Helper()
	b.visible(selector)
	evaluate[bool](b, `{ const field = document.querySelector(%s); field.focus(); field.select(); document.execCommand("insertText", false, %s) }`, selector, text)
}

// script puts each text in the place of a %s, as a string of JavaScript.
func script(format string, texts ...string) string {
	for _, text := range texts {
		quoted, _ := json.Marshal(text)
		before, after, _ := strings.Cut(format, "%s")
		format = before + strings.ReplaceAll(string(quoted), "%", `\x25`) + after
	}
	return format
}

func evaluate[T any](b tab, format string, texts ...string) T {
	b.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, patience)
	defer cancel()
	value, err := chromedp.Run(ctx, chromedp.Evaluate[T](script(format, texts...), chromedp.EvalAwaitPromise))
	if err != nil {
		b.Fatalf("%s: %v", format, err)
	}
	return value
}

// text returns the text of all that a selector finds, with a bar between each and the next.
func (b tab) text(selector string) string {
	ctx, cancel := context.WithTimeout(b.ctx, patience)
	defer cancel()
	text, err := chromedp.Run(ctx, chromedp.Evaluate[string](
		script(`[...document.querySelectorAll(%s)].map((e) => (e.matches("textarea, input") ? e.value : e.textContent).trimEnd()).join("|")`, selector)))
	if err != nil {
		return fmt.Sprintf("(%v)", err) // as between one page and the next
	}
	return text
}

// see waits until the text of a selector is want.
func (b tab) see(selector, want string) {
	b.Helper()
	b.await(selector, want, func(got, want string) bool { return got == want })
}

// seePart waits until the text of a selector holds want.
func (b tab) seePart(selector, want string) { b.Helper(); b.await(selector, want, strings.Contains) }

func (b tab) await(selector, want string, fits func(got, want string) bool) {
	b.Helper()
	for deadline := time.Now().Add(patience); ; time.Sleep(25 * time.Millisecond) {
		if got := b.text(selector); fits(got, want) {
			return
		} else if time.Now().After(deadline) {
			b.Fatalf("%s shows\n%.2000s\nwant\n%s", selector, got, want)
		}
	}
}
