// Steps through the story of a parse, which interp/internal/explain gives as data.
import { Session } from "./engine.js";
import { Inside } from "./inside.js";
import { inVisit } from "./memory.js";
import { address, byId, data, fit, keysHint, linesOf, linked, linkTo, make, onArrows, onEnter, sentencesOf, shown } from "./page.js";

const area = byId("sentence"), slider = byId("step"), rows = [...byId("table").querySelectorAll("tbody tr")];
const index = await data("index.json", "the words are not linked to their entries");
const addresses = new Map(Object.entries(index?.words ?? {}));
const inside = new Inside(index?.search ?? [], (open) => inTurn(() => tell(open)), keepPlace);
let session; // while sentences run
let finished = Promise.resolve(); // when they have
let sentences; // the one on show, after those that it may need
let reply; // for the one on show

const classNames = {
  noun: "noun", verb: "verb", adverb: "adv", conjunction: "conj", name: "name", copula: "asgn",
  "left parenthesis": "lpar", "right parenthesis": "rpar", mark: "mark",
};

// What each row of the table does to the words that it takes.
const actions = [
  ([u, y]) => ["apply the monad ", u, " to ", y],
  ([u, y]) => ["apply the monad ", u, " to ", y],
  ([x, u, y]) => ["apply the dyad ", u, " to ", x, " and ", y],
  ([u, a]) => ["apply the adverb ", a, " to ", u],
  ([u, c, v]) => ["apply the conjunction ", c, " to ", u, " and ", v],
  ([f, g, h]) => ["make a fork of ", f, ", ", g, " and ", h],
  ([u, v]) => ["make a hook of ", u, " and ", v],
  ([name, , value]) => ["give the name ", name, " the value ", value],
  ([, value]) => ["take the parentheses off ", value],
  ([word]) => ["no other row matches, so move ", word, " to the right stack"],
];

// code shows some text, as a link if the dictionary has a page for it.
function code(text, target = addresses.get(text)) {
  const element = make("code", {}, text);
  return target ? make("a", { href: address(target) }, element) : element;
}

// written shows a word as it stands in the sentence.
function written({ text }) {
  const page = /^[\d_.]/.test(text) ? "/spec/spelling.html#numbers"
    : text.startsWith("'") ? "/spec/spelling.html#strings"
    : text.startsWith("NB.") ? addresses.get("NB.")
    : /^[a-z]\w*…?$/i.test(text) ? "/spec/grammar.html#names"
    : text === "§" || text === "…" || !addresses.size ? undefined : "/spec/later-j.html";
  return code(text, addresses.get(text) ?? page);
}

function tile(word, element, lit) {
  return make("li", { className: lit ? "lit" : "" }, element, make("span", { className: "label" }, classNames[word.class] ?? ""));
}

// branches draws the verbs that have been made by a step: a verb itself, or else its operands.
function branches(verb, step) {
  if (verb.step > step) return (verb.operands ?? []).filter((operand) => operand.ranks).flatMap((operand) => branches(operand, step));
  const operands = (verb.operands ?? []).flatMap((operand) => branches(operand, Infinity));
  const form = verb.operands ? code(verb.form) : verb.form;
  return [make("li", {},
    make("div", {}, code(verb.text), make("span", { className: "form" }, form), make("code", { className: "ranks" }, verb.ranks ?? "")),
    operands.length > 0 && make("ul", {}, ...operands))];
}

function draw() {
  const { steps, verbs = [] } = reply.story, at = slider.valueAsNumber, step = { left: [], right: [], ...steps[at] }, last = at === steps.length - 1;
  const moves = step.row === rows.length - 1, taken = (i) => step.begin <= i && i <= step.end;
  byId("left").replaceChildren(...step.left.map((word, i) => tile(word, written(word), moves && i === step.left.length - 1)));
  byId("right").replaceChildren(...step.right.map((word, i) => tile(word, code(word.text), taken(i))));
  rows.forEach((row, i) => { row.ariaCurrent = i === step.row ? "step" : null; });

  const words = moves ? step.left.slice(-1) : step.right.filter((_, i) => taken(i));
  const gap = at > 0 && step.number > steps[at - 1].number + 1 ? " (the middle of a long parse is left out)" : "";
  byId("action").replaceChildren(
    make("b", {}, `Step ${step.number} of ${steps.at(-1).number}${gap}. `),
    ...step.row < 0 ? ["No row can fire, so the parse ends."]
      : [`Row ${step.row}: `, ...actions[step.row](words.map((word) => make("code", {}, word.text))), "."]);
  byId("result").replaceChildren(...last ? shown(reply) : []);
  if (byId("applied").contains(document.activeElement)) byId("forward").focus(); // Those buttons are drawn anew.
  inside.offer(reply.story.into, step);

  const trees = verbs.flatMap((verb) => branches(verb, step.number));
  byId("verbs").hidden = false;
  byId("verbs").querySelector("ul").replaceChildren(...trees.length ? trees : [make("li", { className: "hint" }, "None has moved yet.")]);
  byId("back").ariaDisabled = at === 0;
  byId("forward").ariaDisabled = last;
  slider.ariaValueText = `Step ${step.number}`;
}

// keepPlace notes the step, and what is open within it, for Back and reload.
function keepPlace() {
  inVisit.set("place", { text: sentences.join("\n"), step: slider.valueAsNumber, trail: inside.place() });
}

// inTurn starts a run, once any earlier one has been stopped.
function inTurn(run) {
  session?.stop();
  return finished = finished.then(run).catch(console.error);
}

// tell runs the sentences afresh, and returns the reply to the last, with some applications open.
async function tell(open) {
  let reply;
  session = new Session();
  byId("stop").disabled = false;
  byId("earlier").replaceChildren();
  for (const [i, sentence] of sentences.entries()) {
    const last = i === sentences.length - 1;
    reply = await session.run(sentence, { explain: last, open });
    if (reply.halted) break;
    if (reply.error && !last) byId("earlier").append(`Line ${i + 1} gave: ${reply.error}. `);
  }
  session.close();
  session = undefined;
  if (document.activeElement === byId("stop")) area.focus();
  byId("stop").disabled = true;
  return reply;
}

// startOf returns the place inside the first application of a meaning, or else the first step.
function startOf({ steps = [], into: { works = [] } = {} }, meaning) {
  const number = works.findIndex((work) => work.meaning === meaning);
  if (number < 0) return { step: 0, trail: [] };
  return { step: Math.max(0, steps.findIndex((step) => step.number === works[number].step)), trail: [{ number, at: 0 }] };
}

// parse shows some text. It starts at the place where that was left, if one is given, or else at a meaning.
async function parse(text, { left, meaning } = {}) {
  if (!linesOf(text).length) return;
  sentences = linesOf(text);
  byId("result").replaceChildren();
  reply = await tell();
  inside.close();
  const { words = [], steps = [] } = reply.story ?? {};
  const { step, trail } = left?.text === sentences.join("\n") ? left : startOf(reply.story ?? {}, meaning);
  byId("still").hidden = byId("verbs").hidden = true;
  byId("stepper").hidden = !steps.length;
  byId("words").replaceChildren(make("span", { className: "label" }, "Words"), ...words.map(written));
  byId("result").replaceChildren(...shown(reply));
  for (const row of rows) row.ariaCurrent = null;
  slider.max = steps.length - 1;
  slider.value = step;
  showDraft();
  if (steps.length) draw();
  if (steps.length && trail.length) inside.open(trail);
}

// showDraft says so if the area no longer holds the sentence on show.
function showDraft() {
  fit(area);
  byId("outdated").hidden = !sentences || linesOf(area.value).join("\n") === sentences.join("\n");
}

function submit() {
  const text = area.value = sentencesOf(area.value).join("\n");
  fit(area);
  history.replaceState(history.state, "", linkTo("/parser.html", text));
  inTurn(() => parse(text));
}

function move(by) {
  slider.valueAsNumber += by;
  draw();
}

// follow shows the sentences of the address. The area gets back any draft that was typed over them.
function follow() {
  const text = linked() || sentences?.join("\n") || area.defaultValue, draft = inVisit.get("draft");
  const start = { left: inVisit.get("place"), meaning: new URLSearchParams(location.search).get("into") };
  area.value = draft?.hash === location.hash ? draft.text : text;
  fit(area);
  inTurn(() => parse(text, start));
}

byId("parse").onsubmit = (event) => { event.preventDefault(); submit(); };
byId("stop").onclick = () => session?.stop();
byId("back").onclick = () => move(-1);
byId("forward").onclick = () => move(1);
slider.oninput = draw;
area.oninput = () => {
  inVisit.set("draft", { hash: location.hash, text: area.value });
  showDraft();
};
area.parentNode.after(keysHint(area, "parses"));
onEnter(area, submit);
onArrows(byId("stepper"), move);
addEventListener("keydown", (event) => { if (event.key === "Escape") session?.stop(); });
addEventListener("hashchange", follow);

byId("parse").hidden = false;
follow();
