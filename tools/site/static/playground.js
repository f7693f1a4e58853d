// The playground: a log of sentences and results, above a text area. The tab keeps both.
import { load, Session } from "./engine.js";
import { examples } from "./example.js";
import { inBrowser, inTab, reloadOnReturn } from "./memory.js";
import { byId, exchange, fit, indent, lineButton, linesOf, linked, linkTo, make, onEnter, sentencesOf, shown } from "./page.js";

const area = byId("sentences"), status = byId("status"), link = byId("link");
const guest = examples.get(byId("guest").querySelector(".example"));
const log = JSON.parse(inTab.get("log") || "[]"); // of sentences, each with its reply
const session = new Session(log.filter(mayHaveAssigned));
const waiting = []; // sentences that were entered while another ran
let running = false;
let recalled = 0; // how far back in the history the area is
let draft = ""; // what it held before that

// An earlier release, whose replies have no digest, did not count x. y. and $. as names.
function mayHaveAssigned({ sentence, reply }) {
  return reply.changed || !reply.halted && !("digest" in reply) && /[xy$]\. *=[.:]/.test(sentence);
}

// Other tabs add to the history too, so it is read afresh for each use.
const past = () => linesOf(inBrowser.get("history"));

function keepDraft() {
  inTab.set("draft", [...waiting, recalled ? draft : "", area.value].filter(Boolean).join("\n").trimEnd());
}

// If the browser has no room for the log, long results are the part to lose.
function keepLog() {
  const brief = (key, value) => key === "output" && value.length > 200 ? "(too long to keep)" : value;
  inTab.set("log", JSON.stringify(log), () => JSON.stringify(log, brief));
  keepDraft();
}

function write(text) {
  area.value = text;
  fit(area);
}

function edit(text) {
  write(text);
  area.focus();
  keepDraft();
}

// bring puts an earlier sentence in the area. It goes below a draft, and in the place of another earlier sentence.
function bring(sentence) {
  const isDraft = area.value.trim() && !log.some((entry) => entry.sentence === area.value);
  edit(isDraft ? `${area.value.trimEnd()}\n${sentence}` : sentence);
}

function showState() {
  byId("clear").disabled = running;
  byId("stop").disabled = !running;
  status.textContent = !running ? "" : waiting.length ? `Running, with ${waiting.length} more to come…` : "Running…";
  link.hidden = true;
}

function append(sentence) {
  const element = byId("log").appendChild(exchange(sentence));
  Object.assign(element.firstChild, { title: "Edit this sentence", onclick: () => getSelection().isCollapsed && bring(sentence) });
  return element;
}

function answer(element, reply) {
  element.append(...shown(reply));
  byId("log").scrollTop = byId("log").scrollHeight;
}

// run runs sentences after any that wait, until one is cut short. The rest go back to the area.
async function run(sentences) {
  waiting.push(...sentences);
  keepDraft();
  if (running) return showState();
  running = true;
  while (waiting.length) {
    const entry = { sentence: waiting.shift(), reply: { error: "stopped", halted: true } }; // as it is if the page is left
    const element = append(entry.sentence);
    log.push(entry);
    keepLog();
    showState();
    const reply = entry.reply = await session.run(entry.sentence);
    answer(element, reply);
    // A pasted line of a result may be indented as far as a sentence.
    for (const line of linesOf(`${reply.output}\n${reply.where}`)) if (line.trimEnd() === indent + waiting[0]?.trimEnd()) waiting.shift();
    if (reply.halted) write([...waiting.splice(0), area.value].join("\n").trimEnd());
  }
  running = false;
  keepLog();
  showState();
}

function submit() {
  const sentences = sentencesOf(area.value), all = past();
  byId("pasted").hidden = sentences.length === linesOf(area.value).length;
  for (const sentence of sentences) if (sentence !== all.at(-1)) all.push(sentence);
  inBrowser.set("history", all.slice(-500).join("\n"));
  const setAside = recalled ? draft : "";
  recalled = 0;
  edit(setAside);
  run(sentences);
}

// recall moves through the history, if the caret can go no further in the area.
function recall(event) {
  const by = { ArrowUp: 1, ArrowDown: -1 }[event.key], next = recalled + by;
  const beyond = by > 0 ? area.value.slice(0, area.selectionStart) : area.value.slice(area.selectionEnd);
  if (!by || event.shiftKey || beyond.includes("\n") || next < 0 || next > past().length) return;
  event.preventDefault();
  if (!recalled) draft = area.value;
  recalled = next;
  edit(next ? past().at(-next) : draft);
}

async function share() {
  const ended = log.filter(({ reply }) => !reply.halted).map(({ sentence }) => sentence);
  if (!ended.length) {
    status.textContent = "A link holds the sentences that have run, and none has.";
    return;
  }
  const rest = ended.length < log.length || area.value.trim() ? " It holds only the sentences that ran to their end." : "";
  link.value = linkTo("/playground.html", ended.join("\n"));
  link.hidden = false;
  link.focus();
  link.select();
  try {
    await navigator.clipboard.writeText(link.value);
    status.textContent = `The link is copied.${rest}`;
  } catch {
    status.textContent = `Copy the link below.${rest}`;
  }
}

function clear() {
  log.length = 0;
  byId("log").replaceChildren();
  session.clear();
  keepLog();
  showState();
  area.focus();
}

// adopt runs the sentences of a link in the log, and takes them out of the address so that they run once.
function adopt(sentences) {
  history.replaceState(history.state, "", location.pathname);
  byId("guest").hidden = true;
  run(sentences);
  byId("log").scrollIntoView({ block: "nearest" });
}

// follow runs a link. If there is work in the log, it runs apart, and changes no name.
function follow() {
  const sentences = linesOf(linked());
  byId("guest").hidden = !sentences.length;
  if (!sentences.length) return;
  if (!log.length) return adopt(sentences);
  if (!guest.beganAs(sentences)) guest.show(sentences);
  byId("guest").scrollIntoView({ block: "nearest" });
}

byId("prompt").onsubmit = (event) => { event.preventDefault(); submit(); };
byId("stop").onclick = () => { session.stop(); area.focus(); };
byId("share").onclick = share;
byId("clear").onclick = clear;
byId("adopt").onclick = () => adopt(guest.sentences());
byId("run").disabled = byId("share").disabled = false;
byId("run").after(lineButton(area));
reloadOnReturn();
onEnter(area, submit);
area.addEventListener("keydown", recall);
area.addEventListener("input", keepDraft);
area.addEventListener("input", () => fit(area));
addEventListener("keydown", (event) => { if (event.key === "Escape") session.stop(); });
addEventListener("hashchange", follow);

for (const { sentence, reply } of log) answer(append(sentence), reply);
write(area.value || inTab.get("draft"));
showState();
load().catch(() => {}); // Running reports a failure.
follow();
