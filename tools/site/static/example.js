// Lets each example be edited and run where it stands.
import { load, Session } from "./engine.js";
import { inVisit } from "./memory.js";
import { field, fit, indent, linkTo, make, onEnter, onSingleClick, sentencesOf, shown } from "./page.js";

// editable returns a sentence as a text area, which lies over an unseen copy of its
// text. That makes the area as tall as it needs to be, and is what a reader selects.
function editable(sentence) {
  const area = field({ value: sentence, ariaLabel: "Sentence" }), copy = make("span", { ariaHidden: true });
  area.oninput = () => {
    copy.textContent = area.value.replace(/^/gm, indent);
    fit(area);
  };
  area.oninput();
  return make("div", { className: "sentence editable" }, copy, area);
}

// stepLinks leads to the parser, for each sentence. If that applies the given meaning, it starts there.
function stepLinks(sentences, meaning) {
  const page = `/parser.html${meaning ? `?${new URLSearchParams({ into: meaning })}` : ""}`;
  const link = (i, text) => make("a", { href: linkTo(page, sentences.slice(0, i + 1).join("\n")), title: sentences[i] }, text);
  return make("span", { className: "steps" }, ...sentences.length === 1 ? [link(0, "Step through it")]
    : sentences.flatMap((_, i) => [i > 0 && " ", link(i, i > 0 ? i + 1 : "Step through sentence 1")]));
}

const elements = [...document.querySelectorAll(".example.runs")];
const keyOf = (element) => `example ${elements.indexOf(element)}`;

class Example {
  #session; // while it runs
  #finished = Promise.resolve();
  #original; // its sentences, before any edit
  #edits = 0; // counted, so that a run can tell that it is out of date
  #key; // under which the visit keeps it

  constructor(element) {
    this.element = element;
    this.#key = keyOf(element);
    this.transcript = element.querySelector(".transcript");
    for (const code of element.querySelectorAll(".sentence")) code.replaceWith(editable(code.textContent.slice(indent.length)));
    this.#original = this.#texts();
    this.button = make("button", { className: "run" }, "Run");
    this.note = make("p", { className: "hint outdated", hidden: true }, "The faded results are from before your edit. Run it to see the new ones.");
    this.footer = make("p", { className: "after", hidden: true });
    element.append(this.button, this.note, this.footer);
    onSingleClick(this.button, () => this.#session ? this.#session.stop() : this.run());
    onEnter(this.transcript, () => this.run());
    element.addEventListener("focusin", () => load().catch(() => {})); // Running reports a failure.
    element.addEventListener("keydown", (event) => { if (event.key === "Escape") this.#session?.stop(); });
    this.transcript.addEventListener("input", () => this.#outdate());
    if (element.closest(".entry")) this.#offer(this.sentences());
    this.#resume();
  }

  // outdate sets aside the results on show, and any that are on their way.
  #outdate() {
    this.#edits++;
    this.#session?.stop();
    this.element.classList.add("stale");
    this.note.hidden = !this.transcript.querySelector(".output");
    this.#keep(false);
    this.#offer(this.sentences());
  }

  #keep(ran) {
    inVisit.set(this.#key, { original: this.#original, texts: this.#texts(), ran });
  }

  // resume brings back the sentences as they were left, and their results if they had run to the end.
  #resume() {
    const left = inVisit.get(this.#key);
    if (!left) return;
    this.#original = left.original;
    this.#replace(left.texts);
    this.#offer(this.sentences());
    if (left.ran) this.run();
  }

  #replace(texts) {
    this.transcript.replaceChildren(...texts.map((text) => make("div", { className: "exchange" }, editable(text))));
  }

  #texts() {
    return [...this.transcript.querySelectorAll("textarea")].map((area) => area.value);
  }

  sentences() {
    return this.#texts().flatMap(sentencesOf);
  }

  // beganAs reports whether these are its sentences, but for any edits.
  beganAs(sentences) {
    return this.#original.join("\n") === sentences.join("\n");
  }

  // run runs all the sentences afresh, once any earlier run has been stopped.
  run() {
    this.#session?.stop();
    this.#finished = this.#finished.then(() => this.#run()).catch(console.error);
  }

  // show replaces the sentences, and runs them.
  show(sentences) {
    this.#replace(sentences);
    this.#original = sentences;
    this.#outdate();
    this.run();
  }

  async #run() {
    const ended = []; // the sentences that were not cut short
    const edits = this.#edits;
    let stopped = false;
    this.#session = new Session();
    this.button.textContent = "Stop";
    this.element.classList.add("stale");
    this.note.hidden = true;
    this.transcript.ariaLive = "polite";
    try {
      for (const exchange of [...this.transcript.children]) {
        const results = [];
        for (const sentence of sentencesOf(exchange.querySelector("textarea").value)) {
          if (stopped) break;
          const reply = await this.#session.run(sentence);
          if (edits !== this.#edits) return;
          results.push(...shown(reply));
          stopped = reply.halted;
          if (!stopped) ended.push(sentence);
        }
        for (const old of exchange.querySelectorAll(".output")) old.remove();
        exchange.append(...results);
      }
    } finally {
      this.#session.close();
      this.#session = undefined;
      this.button.textContent = "Run";
    }
    this.element.classList.remove("stale");
    if (edits > 0 || inVisit.get(this.#key)) this.#keep(!stopped);
    this.#offer(ended);
  }

  #offer(sentences) {
    const text = sentences.join("\n"), edited = this.#texts().some((now, i) => now !== this.#original[i]);
    const restore = () => { this.show(this.#original); this.button.focus(); };
    this.footer.hidden = false;
    this.footer.replaceChildren(
      make("a", { href: linkTo("/playground.html", text) }, "Open in the playground"),
      stepLinks(sentences, this.element.closest(".meaning")?.querySelector("h2 code").textContent),
      edited ? make("button", { onclick: restore }, "Undo my edits") : "",
    );
  }
}

export const examples = new Map();

// A closed list of cases waits until it is opened.
function enliven() {
  for (const element of elements) {
    if (!examples.has(element) && !element.closest("details:not([open])")) examples.set(element, new Example(element));
  }
}

// Left to itself, a browser copies a sentence twice: from its text area, and from under it.
document.addEventListener("copy", (event) => {
  const selection = getSelection(), isCopied = ({ transcript }) => selection.containsNode(transcript, true);
  if (document.activeElement.matches("textarea, input") || ![...examples.values()].some(isCopied)) return;
  event.clipboardData.setData("text/plain", selection.toString());
  event.preventDefault();
});
document.addEventListener("toggle", enliven, true);
for (const element of elements) {
  if (inVisit.get(keyOf(element))) element.closest("details")?.setAttribute("open", "");
}
enliven();
