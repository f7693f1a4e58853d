// Reads a report of conform -json, which may come from anyone.

// The verdicts, as the manual's table names them. tools/site/results.go counts alike.
export const verdicts = ["passed", "through helpers", "failed", "differs", "not sent", "reference only"];

function verdictOf({ status, sent, reason, needsHelpers }) {
  if (status === "passed" && needsHelpers) return "through helpers";
  if (status === "passed" || status === "failed") return status;
  if (sent) return "differs";
  return reason === "binds only the reference" ? "reference only" : "not sent";
}

const text = (value) => typeof value === "string" ? value : "";
const list = (value) => Array.isArray(value) ? value : [];
const lines = (value) => list(value).map(text).join("\n");

export const counted = (n, noun) => `${n} ${noun}${n === 1 ? "" : "s"}`;

// historyOf tells how a failure depends on the cases before it, if it does.
function historyOf({ passesAlone, spoiledBy, needsEarlier }) {
  if (text(spoiledBy)) return `It passes alone, but not after ${spoiledBy}.`;
  if (needsEarlier > 0) return `It passes alone, and needs ${counted(needsEarlier, "earlier sentence")} to fail.`;
  return passesAlone ? "It passes alone." : "";
}

// read returns the cases of a report by name. Each of their fields is a string.
// The report of a real system has the command for all its cases, and not one for each.
export function read(report) {
  const rerun = (c) => text(c.rerun) || text(report.command).replace(" -- ", () => ` -run '^${c.name}$' -- `);
  const isCase = (c) => text(c?.name) && text(c.status);
  if (!Array.isArray(report?.cases) || !report.cases.length || !report.cases.every(isCase)) {
    throw new Error("it has no list of cases");
  }
  return new Map(report.cases.map((c) => [c.name, {
    verdict: verdictOf(c), entry: text(c.entry), reason: text(c.reason), history: historyOf(c), after: lines(c.after),
    sentence: text(c.sentence), sent: text(c.sent), want: lines(c.want), got: lines(c.got), rerun: rerun(c),
    passedAs: lines(c.passedAs),
  }]));
}

// findings returns what conform found out about the failures: its remarks, and the bugs from the gravest.
// A bug that has no example of its own, as in the reports of earlier releases, is shown by its simplest case.
export function findings(report, cases) {
  const exampleOf = ({ after, sent, want, got, problem }) =>
    ({ after: lines(after), sent: text(sent), want: lines(want), got: lines(got), reason: text(problem) });
  const bugs = list(report.bugs).filter((bug) => cases.has(bug?.simplest)).map((bug) => ({
    kind: text(bug.kind), cause: text(bug.cause), cases: list(bug.cases).map(text),
    simplest: { name: bug.simplest, ...cases.get(bug.simplest) },
    example: bug.example ? exampleOf(bug.example) : cases.get(bug.simplest),
  }));
  return { bugs, remarks: [...list(report.advice), report.cutShort].map(text).filter(Boolean) };
}

// count returns how many of some outcomes have a verdict.
export const count = (outcomes, verdict) => outcomes.filter((outcome) => outcome?.verdict === verdict).length;
