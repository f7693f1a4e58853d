// Steps into the verbs that a step of the parser applies, a line at a time.
// interp/internal/explain calls each application a work.
import { address, byId, make, onArrows } from "./page.js";

// The builder puts each definition in the page, beside its Go.
const pairs = new Map([...document.querySelectorAll("template[data-meaning]")].map((t) => [t.dataset.meaning, t.content]));

const code = (text) => make("code", {}, text);

// worksIn returns the applications in a work or a sentence, in the order that numbers them.
const worksIn = (work) => [...work?.lines ?? [], work].flatMap((part) => part?.works ?? []);

function summary({ phrase, value, error }) {
  return [code(phrase), (error || value) && " gives ", error ? make("span", { className: "error" }, error) : value && code(value)];
}

// notes returns some remarks as text, with a link in place of a command.
function notes(texts) {
  const [text, rest] = texts.filter(Boolean).join(" ").split(/(?<=definition: see )j90 define kernel/);
  return rest ? [text, make("a", { href: address("/spec/kernel.html") }, "the kernel"), rest] : [text];
}

// pairOf returns the definition of a work beside its Go, or else the lines of a defined verb, numbered as $. numbers them.
function pairOf({ meaning, kinds, source }) {
  if (!source) return pairs.get(kinds ? `${meaning} for m in ${kinds}` : meaning).cloneNode(true);
  return make("div", { className: "pair" }, make("figure", { className: "definition" },
    make("pre", {}, ...source.map((text, index) => make("span", { className: "line" }, `[${index}] ${text}`)))));
}

// light marks the line of a pair that is running. Below each line it puts what came of its latest run, if that is known.
function light(pair, { lines, foldedAt = 0 }, at) {
  const shown = pair.querySelectorAll(".definition .line"), { index } = lines[at];
  const latest = new Map(lines.slice(at < foldedAt ? 0 : foldedAt, at + 1).map((line) => [line.index, line]));
  for (const [i, { result, error }] of latest) shown[i].after(make("span", { className: error ? "outcome error" : "outcome" }, result));
  const skipped = lines[at].case === "not taken" ? ":not(.in-case)" : "";
  for (const line of [shown[index], ...pair.querySelectorAll(`[data-spells="${index + 1}"]${skipped}`)]) line.classList.add("running");
  shown[index].ariaCurrent = "step";
}

// told says which line is running, and what came of it.
function told({ source, lines, isWhole, folded, foldedAt }, at) {
  const { index, result } = lines[at];
  const gap = at === foldedAt ? `, after ${folded} more that ${folded === 1 ? "is" : "are"} left out` : "";
  const end = at + 1 < lines.length ? "" : isWhole ? ", the last to run" : ", the last that is shown";
  return `Line ${source ? `[${index}]` : index + 1}${gap}${end}: ${result}`;
}

export class Inside {
  #headwords;
  #ask;
  #moved;
  #step; // the number of the parser's
  #trail = []; // the open works, from the outermost. Each has its number, and the line that it is at.

  // ask takes the paths of the works to open, and resolves to the engine's reply.
  // moved is called after each change of place.
  constructor(headwords, ask, moved) {
    this.#headwords = headwords;
    this.#ask = ask;
    this.#moved = moved;
    byId("previous").onclick = () => this.#move(-1);
    byId("next").onclick = () => this.#move(1);
    byId("out").onclick = () => this.#leave(this.#trail.length - 1);
    onArrows(byId("inside"), (by) => this.#move(by));
  }

  // offer has a button for each verb that a step applies. The first three rows always apply one.
  offer(sentence, { number, row }) {
    const all = worksIn(sentence), works = all.filter((work) => work.step === number);
    const unrecorded = sentence.folded && row >= 0 && row < 3 && !works.length;
    this.close();
    this.#step = number;
    byId("applied").replaceChildren(unrecorded
      ? make("p", { className: "hint" }, `Only the first ${all.length} verbs that a sentence applies can be opened.`)
      : this.#buttons({ works }, all, []));
  }

  close() {
    byId("applied").replaceChildren();
    this.#show([]);
  }

  // place returns the number of each open work within the one before, and the line that it is at.
  place() {
    return this.#trail.map(({ number, at }) => ({ number, at }));
  }

  // open goes to a place.
  async open(place) {
    const before = this.#trail, path = place.map(({ number }) => number);
    byId("opening").textContent = "Opening…";
    const reply = await this.#ask(path.map((_, i) => path.slice(0, i + 1)));
    if (this.#trail !== before) return; // The reader has moved on.
    const trail = [];
    for (const { number, at } of place) {
      const work = worksIn(trail.at(-1)?.work ?? reply.story?.into)[number];
      if (!work) {
        byId("opening").textContent = `That did not open: ${reply.halted ? reply.cause || reply.error : "it is too long to follow"}.`;
        return;
      }
      trail.push({ work, number, at: work.lines?.[at] ? at : 0 });
    }
    this.#show(trail);
    byId(trail.at(-1).work.lines ? "next" : "out").focus({ preventScroll: true });
    byId("inside").scrollIntoView({ block: byId("inside").offsetHeight > innerHeight ? "start" : "nearest" });
    if (trail.at(-1).at > 0) this.#reveal();
  }

  // leave steps out to some depth, and gives the focus to the button that led in from there.
  #leave(depth) {
    const { number } = this.#trail[depth];
    this.#show(this.#trail.slice(0, depth));
    byId(depth ? "lines" : "applied").querySelector(`button[value="${number}"]`).focus();
  }

  #move(by) {
    const open = this.#trail.at(-1), at = open.at + by;
    if (!open.work.lines?.[at]) return;
    if (!byId("next").parentNode.contains(document.activeElement)) byId("next").focus(); // Other buttons are drawn anew.
    this.#show(this.#trail.with(-1, { ...open, at }));
    this.#reveal();
  }

  // reveal scrolls to the lit line, and as far as there is room to its Go and what it applied.
  #reveal() {
    byId("inside").style.setProperty("--controls", `${byId("controls").offsetHeight}px`); // which stay in view, over the lines
    for (const selector of [".go .running", ".definition .works", ".definition .running"]) {
      byId("lines").querySelector(selector)?.scrollIntoView({ block: "nearest" });
    }
  }

  // buttons offers some works, out of all those that are numbered together within some outer place.
  #buttons({ works = [], folded, foldedAt }, all, outer) {
    const button = (work) => {
      const number = all.indexOf(work);
      return make("button", { value: number, onclick: () => this.open([...outer, { number, at: 0 }]) }, ...summary(work));
    };
    const gap = folded > 0 && make("span", { className: "hint" }, `and ${folded} more${foldedAt < works.length ? ", then" : ""}`);
    return make("div", { className: "works", hidden: !works.length }, make("span", { className: "label" }, "Step into"),
      ...works.map(button).toSpliced(foldedAt, 0, gap));
  }

  #show(trail) {
    this.#trail = trail;
    this.#moved();
    byId("opening").replaceChildren();
    byId("inside").hidden = !trail.length;
    for (const button of byId("applied").querySelectorAll("button")) button.ariaExpanded = Number(button.value) === trail[0]?.number;
    if (!trail.length) return;

    const { work, at } = trail.at(-1), { lines, before = [], cell, after = [] } = work;
    const entry = this.#headwords.find((headword) => headword.code === work.meaning);
    byId("trail").replaceChildren(...[`Step ${this.#step}`, ...trail.slice(0, -1).map((open) => code(open.work.phrase))].map((text, depth) =>
      make("li", {}, make("button", { className: "quiet", onclick: () => this.#leave(depth) }, text))));
    byId("work").replaceChildren(make("span", {}, ...summary(work)), " ", entry ? make("a", { href: address(entry.address) }, work.name ?? work.meaning) : "");
    byId("before").replaceChildren(...notes([...before, cell]));
    byId("after").replaceChildren(...notes(after));
    byId("previous").hidden = byId("next").hidden = !lines;
    byId("previous").ariaDisabled = at === 0;
    byId("next").ariaDisabled = at + 1 === lines?.length;
    byId("line").textContent = lines ? told(work, at) : "";

    const buttons = this.#buttons(lines?.[at] ?? work, worksIn(work), this.place());
    byId("lines").replaceChildren(lines ? pairOf(work) : buttons);
    if (lines) {
      light(byId("lines"), work, at);
      byId("lines").querySelector(".running + .outcome").after(buttons);
    }
  }
}
