// Shows the bugs of a loaded report, each by the smallest sentence that goes wrong.
import { make } from "./page.js";
import { counted } from "./report.js";

// bugKey tells a bug from all others. Two may have one title, but no case belongs to two.
export const bugKey = (system, { simplest }) => `${system.name}: ${simplest.name}`;

// bugTitle names a bug of a system in a menu.
export const bugTitle = (system, { cause, kind }) => [system.name, cause, kind].filter(Boolean).join(": ");

// wantedAndGot sets the two outputs of a sentence side by side.
export function wantedAndGot({ want, got }) {
  const block = (label, text) => make("div", {}, make("span", { className: "label" }, label),
    text.trim() ? make("pre", {}, text) : make("p", { className: "hint" }, "nothing but blanks"));
  return make("div", { className: "wanted-got" }, block("Wanted", want), block("Got", got));
}

export const rerunOf = ({ rerun }) => rerun && make("p", { className: "rerun" }, "To run it again: ", make("code", {}, rerun));

function bugItem({ cause, kind, cases, simplest, example }, open, showCases) {
  return make("li", {}, make("details", { open },
    make("summary", {}, cause && make("code", {}, cause), cause && ": ", `${kind}, in ${counted(cases.length, "case")}`),
    make("pre", { className: "sent" }, [example.after, example.sent].filter(Boolean).join("\n")),
    example.reason && make("p", {}, example.reason),
    wantedAndGot(example),
    !cause && !simplest.history && make("p", {}, "The cause was not found."),
    make("p", { className: "simplest" }, `The simplest case is ${simplest.name}. ${simplest.history}`),
    rerunOf(simplest),
    make("button", { className: "quiet", onclick: showCases }, "Show its cases")));
}

// bugList returns nothing for a system with no bugs. showCases is called with the key of one.
export function bugList(system, showCases) {
  const { name, bugs = [], remarks = [] } = system;
  if (!bugs.length && !remarks.length) return "";
  return make("details", { className: "bugs", open: true },
    make("summary", {}, `${counted(bugs.length, "bug")} in ${name}, the gravest first`),
    ...remarks.map((remark) => make("p", { className: "notice" }, remark)),
    make("ol", {}, ...bugs.map((bug, i) => bugItem(bug, i === 0, () => showCases(bugKey(system, bug))))));
}
