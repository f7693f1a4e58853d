// Lets each example be edited and run where it stands.
import { load, Session } from "./engine.js";
import { field, indent, linkTo, make, onEnter, onSingleClick, sentencesOf, shown } from "./page.js";

// editable returns a sentence as a text area, which lies over an unseen copy of its
// text. That makes the area as tall as it needs to be, and is what a reader selects.
function editable(sentence) {
  const area = field({ value: sentence, ariaLabel: "Sentence" }), copy = make("span", { ariaHidden: true });
  area.oninput = () => { copy.textContent = area.value.replace(/^/gm, indent); };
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

class Example {
  #session; // while it runs
  #finished = Promise.resolve();
  #original; // its sentences, before any edit

  constructor(element) {
    this.element = element;
    this.transcript = element.querySelector(".transcript");
    for (const code of element.querySelectorAll(".sentence")) code.replaceWith(editable(code.textContent.slice(indent.length)));
    this.#original = this.#texts();
    this.button = make("button", { className: "run" }, "Run");
    this.footer = make("p", { className: "after", hidden: true });
    element.append(this.button, this.footer);
    onSingleClick(this.button, () => this.#session ? this.#session.stop() : this.run());
    onEnter(this.transcript, () => this.run());
    element.addEventListener("focusin", () => load().catch(() => {})); // Running reports a failure.
    element.addEventListener("keydown", (event) => { if (event.key === "Escape") this.#session?.stop(); });
    this.transcript.addEventListener("input", () => {
      element.classList.add("stale");
      this.#offer(this.sentences());
    });
    if (element.closest(".entry")) this.#offer(this.sentences());
  }

  #texts() {
    return [...this.transcript.querySelectorAll("textarea")].map((area) => area.value);
  }

  sentences() {
    return this.#texts().flatMap(sentencesOf);
  }

  // run runs all the sentences afresh, once any earlier run has been stopped.
  run() {
    this.#session?.stop();
    this.#finished = this.#finished.then(() => this.#run()).catch(console.error);
  }

  // show replaces the sentences, and runs them.
  show(sentences) {
    this.transcript.replaceChildren(...sentences.map((s) => make("div", { className: "exchange" }, editable(s))));
    this.#original = sentences;
    this.run();
  }

  async #run() {
    const ended = []; // the sentences that were not cut short
    this.#session = new Session();
    this.button.textContent = "Stop";
    this.element.classList.add("stale");
    this.transcript.ariaLive = "polite";
    try {
      let stopped = false;
      for (const exchange of [...this.transcript.children]) {
        const results = [];
        for (const sentence of sentencesOf(exchange.querySelector("textarea").value)) {
          if (stopped) break;
          const reply = await this.#session.run(sentence);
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
      this.element.classList.remove("stale");
    }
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
  for (const element of document.querySelectorAll(".example.runs")) {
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
enliven();
