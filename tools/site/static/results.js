// Shows reports side by side, by word and by case.
import { bugKey, bugList, bugTitle, rerunOf, wantedAndGot } from "./bugs.js";
import { inVisit, reloadOnReturn } from "./memory.js";
import { address, byId, data, exchange, linkTo, make } from "./page.js";
import { count, findings, read, verdicts } from "./report.js";
import { shelve, shelved } from "./shelf.js";

const [index = { entries: {}, search: [] }, real = [], kept] = await Promise.all([
  data("index.json", "the words have no names or links"),
  data("results.json", "the real systems are left out of the tables by word and by case"),
  shelved(),
]);
const entries = new Map(Object.entries(index.entries));
const menus = [...byId("choose").elements];
const left = inVisit.get("choice");
const opened = new Set(left?.opened); // the names of the cases whose evidence is on show

// own returns a system of the reader's. Only those have a text.
function own({ name, text }) {
  const report = JSON.parse(text), cases = read(report);
  return { name, text, cases, ...findings(report, cases) };
}

// The reader's own come first, where a narrow screen has room for them.
let systems = [...kept.map(own), ...real.map((report) => ({ name: report.name, cases: read(report) }))];
let cases; // of all the systems, each with an outcome for each system that has it
let bugs; // of all the systems, by key
let suite; // a promise of the text of each case, once one is opened
let room = left?.room ?? 100; // for rows of cases

const filters = {
  all: () => true,
  wrong: (c) => count(c.outcomes, "failed") + count(c.outcomes, "differs") > 0,
  failed: (c) => count(c.outcomes, "failed") > 0,
  helped: (c) => count(c.outcomes, "through helpers") > 0,
};

const figure = (...children) => make("td", { align: "right" }, ...children);
const verdictClass = (verdict) => verdict.replace(" ", "-");
const titleOf = (entry) => entries.has(entry) ? `${entries.get(entry).code} ${entries.get(entry).name}`.trim() : entry || "No entry";

const reasonsOf = (c) => c.outcomes.flatMap((o, i) => o?.reason ? [`${systems[i].name}: ${o.reason}`] : []);

function head(...titles) {
  return make("thead", {}, make("tr", {}, ...titles.map((title) => make("th", { scope: "col" }, title)),
    ...systems.map(({ name }) => make("th", { scope: "col", align: "right" }, name))));
}

// byWord has a row for each word that has a chosen case. Its scores are for all of the word's cases.
function byWord(chosen) {
  const all = Map.groupBy(cases, (c) => c.entry);
  const rows = [...Map.groupBy(chosen, (c) => c.entry)].map(([entry, group]) => {
    const known = entries.get(entry);
    const open = () => {
      byId("word").value = `=${entry}`;
      byId("view").value = "cases";
      choose();
      byId("view").focus();
    };
    const scores = systems.map((_, i) => {
      const outcomes = all.get(entry).map((c) => c.outcomes[i]);
      const [passed, helped, failed, differs] = verdicts.map((verdict) => count(outcomes, verdict));
      const sent = passed + helped + failed + differs;
      const worst = failed ? "failed" : differs ? "differs" : helped ? "through-helpers" : sent ? "passed" : "not-sent";
      return figure(make("span", { className: worst }, sent ? `${passed} of ${sent}` : "none sent",
        helped > 0 && `, ${helped} more through helpers`, failed > 0 && `, ${failed} failed`));
    });
    return make("tr", {},
      make("th", { scope: "row" }, known ? make("a", { href: address(known.address) }, make("code", {}, known.code), " ", known.name) : titleOf(entry)),
      make("td", {}, make("button", { className: "quiet", onclick: open, ariaLabel: `The ${group.length} cases of ${titleOf(entry)}` }, group.length)),
      ...scores);
  });
  return [make("caption", {}, "Of all the cases of a word that were sent, how many passed"),
    head("Word", chosen.length < cases.length ? "Chosen cases" : "Cases"), make("tbody", {}, ...rows)];
}

// wholeCase shows a case of the suite with all that it needs to run alone.
async function wholeCase(name) {
  suite ??= data("cases.json", "a case shows only the sentence that went wrong");
  const { Exchanges, NeedsFiles, Source, Claims, Entry } = (await suite)?.[name] ?? {};
  if (!Exchanges) return make("p", { className: "hint" }, "The rest of this case is in its script.");
  const link = linkTo("/playground.html", Exchanges.map((e) => e.Sentence).join("\n"));
  const claims = (Claims ?? []).flatMap((claim) => [" ", make("a", { href: address(claim.Address) }, claim.Text)]);
  return make("section", {}, make("span", { className: "label" }, "The whole case"),
    make("p", { className: "grounds" }, `Source: ${Source}`, Claims && "; claims", ...claims,
      "; entry ", make("a", { href: address(Entry.Address) }, Entry.Text)),
    make("div", { className: "transcript" }, ...Exchanges.map((e) => exchange(e.Sentence, { output: e.Output }))),
    make("p", {}, NeedsFiles ? "It needs files, so it cannot run here." : make("a", { href: link }, "Open in the playground")));
}

// pass tells how a system passed a case.
function pass(system, { verdict, passedAs }) {
  const how = verdict === "passed" ? "passed" : "passed only through the profile’s helpers";
  return make("section", { className: "pass" },
    make("p", {}, make("b", {}, `${system.name}: `), how, passedAs ? ". It was sent" : "."),
    passedAs && make("pre", {}, passedAs));
}

// miss tells what a system that did not pass a case wanted and got.
function miss(system, o) {
  return make("section", {},
    make("p", {}, make("b", {}, `${system.name}: `), o.reason.startsWith(o.verdict) ? o.reason : `${o.verdict}. ${o.reason}`),
    o.sentence && make("p", {}, make("code", {}, o.sentence), o.sent !== o.sentence && make("span", {}, ", sent as ", make("code", {}, o.sent))),
    o.sentence && wantedAndGot(o),
    o.history && make("p", {}, o.history),
    o.sentence && rerunOf(o));
}

// evidence shows a case, and what each system made of it.
function evidence({ name, outcomes }) {
  const tell = (o, i) => o && (["passed", "through helpers"].includes(o.verdict) ? pass : miss)(systems[i], o);
  const cell = make("td", { colSpan: systems.length + 1 }, ...outcomes.map(tell));
  wholeCase(name).then((whole) => cell.prepend(whole));
  return make("tr", { className: "evidence" }, cell);
}

// caseRows returns the row of a case, and its evidence if that is open.
function caseRows(c) {
  const toggle = ({ currentTarget }) => {
    if (opened.has(c.name)) {
      opened.delete(c.name);
      row.nextSibling.remove();
    } else {
      opened.add(c.name);
      row.after(evidence(c));
    }
    currentTarget.ariaExpanded = opened.has(c.name);
    keepChoice();
  };
  const row = make("tr", {},
    make("th", { scope: "row" }, make("button", { className: "quiet", ariaExpanded: opened.has(c.name), onclick: toggle }, c.name)),
    ...c.outcomes.map((o) => figure(make("span", { className: verdictClass(o?.verdict ?? "not sent") }, o?.verdict ?? "no such case"))));
  return opened.has(c.name) ? [row, evidence(c)] : [row];
}

function byCase(chosen) {
  return [make("caption", {}, `Cases: ${chosen.length}. Open one to see what was sent, wanted and got.`), head("Case"),
    make("tbody", {}, ...chosen.slice(0, room).flatMap(caseRows))];
}

function draw() {
  const word = byId("word").value, reason = byId("reason").value, words = byId("view").value === "words";
  const bug = bugs.get(byId("bug").value);
  const chosen = cases.filter((c) => (!word || word === `=${c.entry}`) && (!reason || reasonsOf(c).includes(reason))
    && (!bug || bug.cases.includes(c.name)) && filters[byId("which").value](c));
  byId("grid").replaceChildren(...words ? byWord(chosen) : byCase(chosen));
  byId("more").hidden = words || chosen.length <= room;
  byId("more").textContent = `Show more (${chosen.length - room} left)`;
}

const chosenValues = () => menus.map((menu) => menu.value);

// keepChoice notes what is on show, for Back and reload.
function keepChoice() {
  inVisit.set("choice", { values: chosenValues(), opened: [...opened], room });
}

function choose() {
  room = 100;
  opened.clear();
  draw();
  keepChoice();
}

// chooseOnly shows the cases that one menu picks out.
function chooseOnly(menu, value) {
  byId("choose").reset();
  byId("view").value = "cases";
  byId(menu).value = value;
  choose();
}

function showCasesOf(bug) {
  chooseOnly("bug", bug);
  byId("choose").scrollIntoView();
  byId("bug").focus();
}

// setSystems keeps the reader's own, and shows them all.
async function setSystems(all) {
  systems = all;
  await shelve(systems.filter(({ text }) => text).map(({ name, text }) => ({ name, text })));
  gather(chosenValues());
}

function totals(system) {
  const remove = () => {
    setSystems(systems.filter((other) => other !== system));
    byId("loaded").replaceChildren();
    byId("reports").focus();
  };
  return make("tr", { className: "loaded" }, make("th", { scope: "row" }, system.name, " ",
    make("button", { className: "quiet", onclick: remove, ariaLabel: `Remove ${system.name}` }, "remove")),
  ...verdicts.map((verdict) => figure(count([...system.cases.values()], verdict))));
}

// gather starts again from the list of systems, and sets each menu to its value if it still has that.
// Words come in the dictionary's order, and then pages.
function gather(values) {
  const names = new Set(systems.flatMap((system) => [...system.cases.keys()]));
  const places = new Map(index.search.map((headword, i) => [headword.address, i]).reverse());
  const place = (c) => places.get(entries.get(c.entry)?.address) ?? places.size;
  cases = [...names].sort().map((name) => {
    const outcomes = systems.map((system) => system.cases.get(name));
    return { name, outcomes, entry: outcomes.findLast(Boolean).entry };
  }).sort((a, b) => place(a) - place(b));
  byId("word").replaceChildren(make("option", { value: "" }, "all"),
    ...[...new Set(cases.map((c) => c.entry))].map((entry) => make("option", { value: `=${entry}` }, titleOf(entry))));
  byId("reason").replaceChildren(make("option", { value: "" }, "any"),
    ...[...new Set(cases.flatMap(reasonsOf))].sort().map((reason) => make("option", { value: reason }, reason)));
  bugs = new Map(systems.flatMap((system) => (system.bugs ?? []).map((bug) => [bugKey(system, bug), { ...bug, title: bugTitle(system, bug) }])));
  byId("bug").replaceChildren(make("option", { value: "" }, "any"), ...[...bugs].map(([key, { title }]) => make("option", { value: key }, title)));
  byId("bug").parentNode.hidden = !bugs.size;
  byId("bugs").replaceChildren(...systems.map((system) => bugList(system, showCasesOf)));
  for (const row of byId("totals").querySelectorAll(".loaded")) row.remove();
  byId("totals").tBodies[0].append(...systems.filter((system) => system.text).map(totals));
  menus.forEach((menu, i) => { menu.selectedIndex = Math.max(0, [...menu.options].findIndex(({ value }) => value === values[i])); });
  draw();
}

async function loadReports() {
  const news = [];
  let all = systems;
  for (const file of [...byId("reports").files]) {
    try {
      const system = own({ name: file.name.replace(/\.json$/, ""), text: await textOf(file) });
      all = [system, ...all.filter((old) => !old.text || old.name !== system.name)];
      news.push(`Loaded ${file.name}: ${count([...system.cases.values()], "failed")} of ${system.cases.size} cases failed. `);
    } catch (error) {
      const cause = error instanceof SyntaxError ? "it is not JSON" : error.message;
      news.push(make("strong", { className: "refused" }, `${file.name} is not a report of conform -json: ${cause}.`));
    }
  }
  byId("reports").value = ""; // so that a newer report of the same name can be loaded
  await setSystems(all);
  byId("loaded").replaceChildren(...news);
}

// textOf reads UTF-8, or the UTF-16 that > writes in Windows PowerShell.
async function textOf(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes);
}

for (const link of document.querySelectorAll("a[data-reason]")) {
  link.onclick = () => chooseOnly("reason", link.dataset.reason);
}
byId("choose").onchange = choose;
byId("more").onclick = () => { room += 500; draw(); keepChoice(); };
byId("reports").onchange = loadReports;
reloadOnReturn();
gather(left?.values ?? []);
byId("compare").hidden = false;
