// Steps through the story of a parse, which interp/internal/explain gives as data.
import { Session } from "./engine.js";
import { address, byId, data, linesOf, linked, linkTo, make, onEnter, sentencesOf, shown } from "./page.js";

const area = byId("sentence"), slider = byId("step"), rows = [...byId("table").querySelectorAll("tbody tr")];
const addresses = new Map(Object.entries((await data("index.json", "the words are not linked to their entries"))?.words ?? {}));
let session; // while sentences run
let finished = Promise.resolve(); // when they have
let reply; // for the sentence on show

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

  const trees = verbs.flatMap((verb) => branches(verb, step.number));
  byId("verbs").hidden = false;
  byId("verbs").querySelector("ul").replaceChildren(...trees.length ? trees : [make("li", { className: "hint" }, "None has moved yet.")]);
  byId("back").ariaDisabled = at === 0;
  byId("forward").ariaDisabled = last;
  slider.ariaValueText = `Step ${step.number}`;
}

// parse shows what the area holds, once any earlier parse has been stopped.
function parse() {
  session?.stop();
  finished = finished.then(() => run(linesOf(area.value))).catch(console.error);
}

async function run(sentences) {
  if (!sentences.length) return;
  session = new Session();
  byId("stop").disabled = false;
  byId("result").replaceChildren();
  byId("earlier").replaceChildren();
  for (const [i, sentence] of sentences.entries()) {
    const last = i === sentences.length - 1;
    reply = await session.run(sentence, { explain: last });
    if (reply.halted) break;
    if (reply.error && !last) byId("earlier").append(`Line ${i + 1} gave: ${reply.error}. `);
  }
  session.close();
  session = undefined;
  const { words = [], steps = [] } = reply.story ?? {};
  byId("stop").disabled = byId("still").hidden = byId("verbs").hidden = true;
  byId("stepper").hidden = !steps.length;
  byId("words").replaceChildren(make("span", { className: "label" }, "Words"), ...words.map(written));
  byId("result").replaceChildren(...shown(reply));
  for (const row of rows) row.ariaCurrent = null;
  slider.max = steps.length - 1;
  slider.value = 0;
  if (steps.length) draw();
}

function submit() {
  area.value = sentencesOf(area.value).join("\n");
  fit();
  history.replaceState(null, "", linkTo("/parser.html", area.value));
  parse();
}

function move(by) {
  slider.valueAsNumber += by;
  draw();
}

function fit() {
  area.rows = Math.min(area.value.split("\n").length, 8);
}

function follow() {
  area.value = linked() || area.value;
  fit();
  parse();
}

byId("parse").onsubmit = (event) => { event.preventDefault(); submit(); };
byId("stop").onclick = () => session?.stop();
byId("back").onclick = () => move(-1);
byId("forward").onclick = () => move(1);
slider.oninput = draw;
area.oninput = fit;
onEnter(area, submit);
byId("stepper").addEventListener("keydown", (event) => {
  const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (by && event.target.tagName === "BUTTON" && !event.altKey) move(by);
});
addEventListener("keydown", (event) => { if (event.key === "Escape") session?.stop(); });
addEventListener("hashchange", follow);

byId("parse").hidden = false;
follow();
