// The playground: a log of sentences and results, above a text area.
import { load, Session } from "./engine.js";
import { byId, linked, linkTo, make, onEnter, remember, remembered, sentencesOf, shown } from "./page.js";

const area = byId("sentences"), log = byId("log"), status = byId("status"), link = byId("link");
const session = new Session();
const history = sentencesOf(remembered("history"));
let recalled = history.length; // the place in the history that the area shows
let draft = ""; // what the area held before that
let ran = []; // the sentences in the log
const waiting = []; // sentences that were entered while another ran
let running; // a promise, while sentences run

const progress = () => waiting.length ? `Running, with ${waiting.length} more to come…` : "Running…";

function setRunning(promise) {
  running = promise;
  byId("clear").disabled = Boolean(promise);
  byId("stop").disabled = !promise;
  status.textContent = promise ? progress() : "";
  link.hidden = true;
}

function edit(text) {
  area.value = text;
  area.focus();
}

// runAll runs sentences until one is cut short. The rest go back to the area.
async function runAll() {
  while (waiting.length) {
    const sentence = waiting.shift();
    status.textContent = progress();
    const exchange = make("div", { className: "exchange" },
      make("button", { className: "sentence", tabIndex: -1, title: "Edit this sentence", onclick: () => edit(sentence) }, sentence));
    log.append(exchange);
    ran.push(sentence);
    const reply = await session.run(sentence);
    exchange.append(...shown(reply));
    log.scrollTop = log.scrollHeight;
    if (reply.halted) break;
  }
  if (waiting.length) area.value = [...waiting.splice(0), area.value].join("\n").trimEnd();
}

function start(sentences) {
  waiting.push(...sentences);
  setRunning(running ?? runAll().finally(() => setRunning(undefined)));
}

function submit() {
  const sentences = sentencesOf(area.value);
  if (!sentences.length) return;
  for (const sentence of sentences) if (sentence !== history.at(-1)) history.push(sentence);
  remember("history", history.slice(-500).join("\n"));
  recalled = history.length;
  edit("");
  start(sentences);
}

// recall moves through the history, if the caret can go no further in the area.
function recall(event) {
  const by = { ArrowUp: -1, ArrowDown: 1 }[event.key], next = recalled + by;
  const beyond = by < 0 ? area.value.slice(0, area.selectionStart) : area.value.slice(area.selectionEnd);
  if (!by || event.shiftKey || beyond.includes("\n") || next < 0 || next > history.length) return;
  event.preventDefault();
  if (recalled === history.length) draft = area.value;
  recalled = next;
  edit(history[next] ?? draft);
}

async function share() {
  link.value = linkTo("/playground.html", [...ran, ...sentencesOf(area.value)].join("\n"));
  link.hidden = false;
  link.focus();
  link.select();
  try {
    await navigator.clipboard.writeText(link.value);
    status.textContent = "The link is copied.";
  } catch {
    status.textContent = "Copy the link below.";
  }
}

function clear() {
  ran = [];
  log.replaceChildren();
  link.hidden = true;
  session.clear();
}

// follow runs the sentences of a link, with no names left from before.
async function follow() {
  const sentences = sentencesOf(linked());
  if (!sentences.length) return;
  session.stop();
  await running;
  clear();
  start(sentences);
}

byId("prompt").onsubmit = (event) => { event.preventDefault(); submit(); };
byId("stop").onclick = () => { session.stop(); area.focus(); };
byId("share").onclick = share;
byId("clear").onclick = () => { clear(); area.focus(); };
byId("run").disabled = byId("share").disabled = false;
onEnter(area, submit);
area.addEventListener("keydown", recall);
addEventListener("keydown", (event) => { if (event.key === "Escape") session.stop(); });
addEventListener("hashchange", follow);

setRunning(undefined);
load().catch(() => {}); // Running reports a failure.
follow();
