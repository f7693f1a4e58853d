// Lets each example be edited and run where it stands.
import { load, Session } from "./engine.js";
import { field, linkTo, make, onEnter, sentencesOf, shown } from "./page.js";

// editable returns a sentence as a text area. Its holder repeats the text, unseen,
// and so makes the area as tall as it needs to be.
function editable(sentence) {
  const area = field({ defaultValue: sentence, ariaLabel: "Sentence" });
  const holder = make("div", { className: "sentence editable" }, area);
  holder.dataset.text = sentence;
  area.addEventListener("input", () => { holder.dataset.text = area.value; });
  return holder;
}

class Example {
  #session; // while it runs
  #finished = Promise.resolve();

  constructor(element) {
    this.element = element;
    this.transcript = element.querySelector(".transcript");
    for (const code of element.querySelectorAll(".sentence")) code.replaceWith(editable(code.textContent));
    this.button = make("button", { className: "run", onclick: () => this.#session ? this.#session.stop() : this.run() }, "Run");
    this.footer = make("p", { className: "after", hidden: true });
    element.append(this.button, this.footer);
    onEnter(this.transcript, () => this.run());
    element.addEventListener("focusin", () => load().catch(() => {})); // Running reports a failure.
    element.addEventListener("keydown", (event) => { if (event.key === "Escape") this.#session?.stop(); });
    this.transcript.addEventListener("input", () => element.classList.add("stale"));
  }

  // run runs all the sentences afresh, once any earlier run has been stopped.
  run() {
    this.#session?.stop();
    this.#finished = this.#finished.then(() => this.#run());
  }

  // show replaces the sentences, and runs them.
  show(sentences) {
    this.transcript.replaceChildren(...sentences.map((s) => make("div", { className: "exchange" }, editable(s))));
    this.original = undefined;
    this.run();
  }

  async #run() {
    const exchanges = [...this.transcript.children], ran = [];
    this.original ??= exchanges.map((exchange) => exchange.querySelector("textarea").defaultValue);
    this.#session = new Session();
    this.button.textContent = "Stop";
    this.element.classList.add("stale");
    this.transcript.ariaLive = "polite";
    let stopped = false;
    for (const exchange of exchanges) {
      const results = [];
      for (const sentence of sentencesOf(exchange.querySelector("textarea").value)) {
        if (stopped) break;
        const reply = await this.#session.run(sentence);
        ran.push(sentence);
        results.push(...shown(reply));
        stopped = reply.halted;
      }
      for (const old of exchange.querySelectorAll(".output")) old.remove();
      exchange.append(...results);
    }
    this.#session.close();
    this.#session = undefined;
    this.button.textContent = "Run";
    this.element.classList.remove("stale");
    this.#offer(ran.join("\n"));
  }

  #offer(text) {
    const edited = text !== this.original.join("\n");
    const restore = () => { this.show(this.original); this.button.focus(); };
    this.footer.hidden = false;
    this.footer.replaceChildren(
      make("a", { href: linkTo("/playground.html", text) }, "Open in the playground"),
      make("a", { href: linkTo("/parser.html", text) }, "Step through the last sentence"),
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

document.addEventListener("toggle", enliven, true);
enliven();
