package main

import (
	"fmt"
	"net/http"
	"time"

	"github.com/chromedp/chromedp"
)

// until waits for a condition in JavaScript to hold.
func (b tab) until(format string, texts ...string) {
	b.Helper()
	condition := script(format, texts...)
	for deadline := time.Now().Add(patience); ; time.Sleep(25 * time.Millisecond) {
		if holds, err := chromedp.Run(b.ctx, chromedp.Evaluate[bool](condition)); holds {
			return
		} else if time.Now().After(deadline) {
			b.Fatalf("%s does not hold (%v)", condition, err)
		}
	}
}

// onScreen waits until both corners of what a selector finds are in the window, with nothing over them.
func (b tab) onScreen(selector string) {
	b.Helper()
	b.until(`{
		const element = document.querySelector(%s), { left, top, right, bottom } = element.getBoundingClientRect();
		[[left + 3, top + 3], [right - 3, bottom - 3]].every(([x, y]) => element.contains(document.elementFromPoint(x, y)));
	}`, selector)
}

// holdEngine keeps the engine from arriving until release is called.
func (b tab) holdEngine() (release func()) {
	site, arrived := whole(b.T), make(chan bool)
	b.serve(enginePath, func(w http.ResponseWriter, r *http.Request) {
		select {
		case <-arrived:
			site.ServeHTTP(w, r)
		case <-r.Context().Done():
		}
	})
	return func() { close(arrived) }
}

// prepend runs some JavaScript before one of the site's scripts.
func (b tab) prepend(path, code string) {
	b.serve(path, func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/javascript")
		fmt.Fprintf(w, "%s\n%s", code, whole(b.T)[path])
	})
}

func (b tab) reload() { b.Helper(); b.do(chromedp.Reload()) }

// awayAndBack leaves the page by a link, and returns by Back to a page that the browser has not kept.
func (b tab) awayAndBack() {
	b.Helper()
	evaluate[bool](b, `(addEventListener("pageshow", () => location.reload()), window.isLeft = true)`)
	b.click(`header a[href$="spec/index.html"]`)
	b.until(`location.pathname.endsWith("spec/index.html") && document.readyState === "complete"`)
	evaluate[int](b, `setTimeout(() => history.back())`)
	b.until(`!location.pathname.endsWith("spec/index.html") && !window.isLeft && document.readyState === "complete"`)
}
