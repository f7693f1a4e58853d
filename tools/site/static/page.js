// What the scripts of the pages share. Everything that they show goes through
// make or textContent, so no text can become markup.

// make returns a new element. A child that is a string becomes text, and one that
// is false or missing is left out.
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.filter((child) => child || child === 0));
  return element;
}

export const byId = (id) => document.getElementById(id);

// address turns a path from the top of the site into a URL.
export const address = (path) => new URL(`..${path}`, import.meta.url).href;

// data fetches a JSON file that the builder wrote. If it cannot, the page says what is lost.
export async function data(name, loss) {
  try {
    const response = await fetch(address(`/static/${name}`));
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return await response.json();
  } catch (error) {
    const cause = error instanceof SyntaxError ? "it is damaged" : error.message;
    document.querySelector("h1").after(make("p", { className: "notice", role: "alert" },
      `${name} did not load (${cause}), so ${loss}. Reload the page to try again.`));
  }
}

// linkTo returns a link to a page that holds sentences, and linked reads them back.
export function linkTo(page, text) {
  const percent = (c) => `%${c.charCodeAt(0).toString(16)}`; // Chat and mail would drop these from the end.
  return `${address(page)}#${encodeURIComponent(text.toWellFormed()).replace(/[.!'()*]/g, percent)}`;
}

export function linked(hash = location.hash) {
  if (hash === "#main") return ""; // the link that skips the menu
  try {
    return decodeURIComponent(hash.slice(1));
  } catch {
    return hash.slice(1); // It was typed by hand, with a bare %.
  }
}

export const linesOf = (text) => text.split(/\r\n|[\r\n]/).filter((line) => line.trim());

// indent is what sets a sentence apart from a result, in a transcript.
export const indent = "   ";

// sentencesOf returns the lines of what a reader typed or pasted, less the results
// if it is a transcript. The first line may have lost its indent on the way.
export function sentencesOf(text) {
  const lines = linesOf(text);
  if (!/^ {3}\S/m.test(text)) return lines;
  return lines.filter((line, i) => i === 0 || line.startsWith(indent)).map((line) => line.replace(/^ {1,3}/, ""));
}

// exchange returns a sentence and a reply to it, as a transcript shows them.
export const exchange = (sentence, reply = {}) =>
  make("div", { className: "exchange" }, make("code", { className: "sentence" }, indent + sentence), ...shown(reply));

// shown returns the elements that show a reply of the engine.
export function shown({ output, error, cause, where, repeated, altered = [] }) {
  const earlier = repeated === 1 ? "1 earlier sentence was" : `${repeated} earlier sentences were`;
  return [
    repeated && make("p", { className: "hint" }, `To bring back your names, ${earlier} run again first.`),
    altered.length > 0 && make("p", { className: "hint altered" }, "Some names may not be as they were. This time there was a different result from",
      ...altered.map((sentence) => make("code", {}, sentence))),
    output && make("pre", { className: "output" }, output),
    error && make("pre", { className: "output error" }, error),
    cause && make("pre", { className: "output cause" }, cause),
    where && make("pre", { className: "output where" }, where),
  ].filter(Boolean);
}

// field returns a text area for sentences, with the helps for prose turned off.
export function field(properties) {
  const area = make("textarea", { rows: 1, spellcheck: false, autocomplete: "off", autocapitalize: "off", ...properties });
  area.setAttribute("autocorrect", "off");
  return area;
}

// fit makes a text area as tall as its lines. Only a single line may wrap,
// since among several a browser cannot set what wraps apart from the next.
export function fit(area) {
  const lines = area.value.split("\n").length;
  area.rows = Math.min(lines, 8);
  area.wrap = lines > 1 ? "off" : "soft";
}

// lineButton starts a new line in an area, for a keyboard that has no Shift+Enter.
export function lineButton(area) {
  const onclick = () => {
    area.focus();
    area.setRangeText("\n", area.selectionEnd, area.selectionEnd, "end");
    area.dispatchEvent(new Event("input"));
  };
  return make("button", { type: "button", className: "new-line", onclick }, "New line");
}

// keysHint tells what Enter does in an area, and how else to start a line.
export const keysHint = (area, action) => make("p", { className: "hint keys" },
  make("span", {}, make("kbd", {}, "Enter"), ` ${action}, and `, make("kbd", {}, "Shift"), "+", make("kbd", {}, "Enter"), " starts a new line."),
  lineButton(area));

// onEnter calls act when Enter is pressed without Shift.
export function onEnter(area, act) {
  area.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.shiftKey && !event.isComposing) {
      event.preventDefault();
      act();
    }
  });
}

// onArrows calls move with -1 for the left arrow and 1 for the right, on the buttons of some part.
export function onArrows(part, move) {
  part.addEventListener("keydown", (event) => {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (by && event.target.tagName === "BUTTON" && !event.altKey) move(by);
  });
}

// onSingleClick ignores the second click of two, which would stop what the first began.
export function onSingleClick(button, act) {
  button.addEventListener("click", (event) => { if (event.detail < 2) act(); });
}
