package main

import "testing"

func TestPhoneSetsWrappedLinesApart(t *testing.T) {
	b := open(t, "readme.html")
	b.look(360, "light")
	const long = "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25"
	const wrapsFurtherIn = `{
		const text = document.querySelector(%s).firstChild, range = new Range();
		range.setStart(text, 3);
		range.setEnd(text, text.length);
		const [first, ...rest] = range.getClientRects();
		rest.at(-1).left > first.left + 10;
	}`
	b.visit("playground.html")
	b.enter(long)
	b.until(wrapsFurtherIn, "#log .sentence")

	b.visit("tutorial/lists.html")
	b.until(`getComputedStyle(document.querySelector(".example textarea")).boxShadow !== "none"`) // before it is touched
	b.fill(".example textarea", long)
	b.until(wrapsFurtherIn, ".editable span")
	b.until(`{ const area = document.querySelector(".example textarea"); area.scrollHeight === area.clientHeight }`)

	b.fill("#exercise-1 textarea", long+"\n"+long)
	b.until(`{ const area = document.querySelector("#exercise-1 textarea"); area.scrollHeight < 3 * parseFloat(getComputedStyle(area).lineHeight) }`)
}

func TestPhoneShowsTheReadersOwnColumn(t *testing.T) {
	b := open(t, "results.html")
	b.look(360, "light")
	b.load(map[string]string{"mine.json": `{"cases":[{"name":"a/b","status":"passed"}]}`})
	for _, view := range []string{"words", "cases"} {
		b.choose("#view", view)
		b.until(`[...document.querySelectorAll("#grid thead th")].find((th) => th.textContent === "mine").getBoundingClientRect().right <= 360`)
	}
}

func TestLabelsOfAnEntryKeepToTheirColumn(t *testing.T) {
	b := open(t, "words/plus.html")
	b.seePart(".facts strong", "In the Dictionary:")
	b.until(`[...document.querySelectorAll(".facts strong")].every((label) =>
		label.getBoundingClientRect().right <= label.parentNode.getBoundingClientRect().left + parseFloat(getComputedStyle(label.parentNode).paddingLeft))`)
}

// The Web Content Accessibility Guidelines define contrast, and ask for 7 to 1 at their highest level.
func TestChecksHaveContrast(t *testing.T) {
	b := open(t, "meanings/integers.html")
	for _, scheme := range []string{"light", "dark"} {
		b.look(1280, scheme)
		least := evaluate[float64](b, `{
			const pen = new OffscreenCanvas(1, 1).getContext("2d");
			const luminance = (colour) => {
				pen.fillStyle = colour;
				pen.fillRect(0, 0, 1, 1);
				const [r, g, b] = [...pen.getImageData(0, 0, 1, 1).data].map((c) => c <= 10 ? c / 255 / 12.92 : ((c / 255 + 0.055) / 1.055) ** 2.4);
				return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
			};
			const paper = luminance(getComputedStyle(document.body).backgroundColor);
			const ratios = [...document.querySelectorAll(".check, .check *")].map((e) => luminance(getComputedStyle(e).color) / paper);
			Math.min(...ratios.map((ratio) => Math.max(ratio, 1 / ratio)));
		}`)
		if least < 7 {
			t.Errorf("in the %s scheme, a check has the contrast %.1f", scheme, least)
		}
	}
}
