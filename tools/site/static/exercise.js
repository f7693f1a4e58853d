// Checks an answer, by matching its results with those of the tutorial's own answer.
import { load, Session } from "./engine.js";
import { exchange, field, fit, keysHint, linesOf, make, onEnter, onSingleClick, shown } from "./page.js";
import { draft, keep, solution } from "./progress.js";

const gap = "…";

// filled returns what a sentence becomes. The last line of an answer goes in the gap, and the others run first.
const filled = (sentence, lines) => sentence.includes(gap) ? [...lines.slice(0, -1), sentence.split(gap).join(lines.at(-1))] : [sentence];

// attempt returns the first trial that goes wrong, with the reply that it got.
async function attempt(session, trials, lines) {
  for (const trial of trials) {
    const sentences = trial.sentences.flatMap((sentence) => filled(sentence, lines));
    for (const [i, sentence] of sentences.entries()) {
      const match = i === sentences.length - 1 ? trial.match : undefined;
      const reply = await session.run(sentence, { match });
      if (reply.error || match && !reply.matches) return { trial, sentences, reply };
    }
  }
}

const shapeOf = ({ shape }) => !shape?.length ? "an atom" : `${shape.length === 1 ? "a list of" : "an array of shape"} ${shape.join(" ")}`;

// cure tells how to get the wanted shape, where the difference is a common slip.
function cure({ trial, reply }) {
  const [first, ...rest] = reply.shape ?? [], wanted = trial.shape ?? [];
  if (reply.output !== trial.output || reply.kind !== trial.kind || shapeOf(reply) === shapeOf(trial)) return "";
  if (first === 1 && rest.length === wanted.length) return " Write 0{ before it, or in place of 1{. to get the item itself: 1{. keeps an axis of length 1.";
  return wanted.length === 1 ? " A comma before it makes it a list." : "";
}

// reason tells what is wrong, where the two displays may not.
function reason({ trial, reply }) {
  if (reply.error) return reply.error;
  if (reply.output !== trial.output) return "a result differs, as shown above";
  if (reply.kind !== trial.kind) return `yours looks the same, but it is ${reply.kind} and not ${trial.kind}`;
  if (shapeOf(reply) !== shapeOf(trial)) return `yours looks the same, but it is ${shapeOf(reply)} and not ${shapeOf(trial)}`;
  return "yours looks the same, but it differs in digits that are not shown";
}

function enliven(exercise) {
  const number = exercise.dataset.number, trials = JSON.parse(exercise.dataset.trials);
  const seen = [...exercise.querySelectorAll(".exchange:has(.output)")]; // one for each of the first trials
  const right = `Right, on these ${seen.length} arguments and on ${trials.length - seen.length} more.`;
  const area = field({ value: draft(number), ariaLabel: `Your answer to exercise ${number}`, placeholder: "Your answer" });
  const button = make("button", { className: "primary" }, "Check");
  const verdict = make("p", { className: "verdict", role: "status" });
  const restore = make("button", { className: "quiet restore" }, "Bring back my right answer");
  const answer = () => linesOf(area.value).map((line) => line.trim()).filter((line) => !line.startsWith("NB."));
  let session;

  function say(className, text) {
    Object.assign(verdict, { className: `verdict ${className}`, textContent: text });
    restore.hidden = !solution(number) || solution(number) === area.value;
  }

  // wipe takes away all that was said of an earlier answer.
  function wipe(inGap = gap) {
    for (const element of seen) element.classList.remove("right", "wrong");
    for (const element of exercise.querySelectorAll(".yours, .unseen")) element.remove();
    for (const element of exercise.querySelectorAll(".gap")) element.textContent = inGap;
    say("", "");
  }

  function showFault(fault) {
    const { trial, sentences, reply } = fault, place = trials.indexOf(trial), results = shown(reply);
    const element = seen[place] ?? exchange(sentences.at(-1), trial);
    if (!seen[place]) {
      exercise.querySelector(".transcript").append(make("div", { className: "unseen" },
        make("span", { className: "label" }, "On another argument"), ...sentences.slice(0, -1).map((sentence) => exchange(sentence)), element));
    }
    for (const earlier of seen.slice(0, place)) earlier.classList.add("right");
    element.classList.add("wrong");
    element.append(make("div", { className: "yours" },
      make("span", { className: "label" }, results.length ? "Yours gives" : "Yours prints nothing"), ...results));
    say("wrong", `Not yet: ${reason(fault)}.${cure(fault)}`);
  }

  async function check() {
    const text = area.value, lines = answer();
    wipe(lines.at(-1));
    if (!lines.length) return say("", "Type what goes in the gap.");
    session = new Session();
    button.textContent = "Stop";
    const fault = await attempt(session, trials, lines);
    session.close();
    session = undefined;
    button.textContent = "Check";
    if (text !== area.value) return;
    if (fault?.reply.untried) return say("", `Not checked: ${[fault.reply.error, fault.reply.cause].filter(Boolean).join(", as ")}.`);
    if (fault) return showFault(fault);
    keep(number, text, true);
    for (const element of seen) element.classList.add("right");
    say("right", right);
  }

  area.oninput = () => {
    session?.stop();
    keep(number, area.value);
    fit(area);
    wipe();
  };
  restore.onclick = () => {
    area.value = solution(number);
    fit(area);
    area.focus();
    if (!session) check();
  };
  onSingleClick(button, () => session ? session.stop() : check());
  onEnter(area, () => session || check());
  area.addEventListener("focus", () => load().catch(() => {})); // Checking reports a failure.
  area.addEventListener("keydown", (event) => { if (event.key === "Escape") session?.stop(); });
  exercise.querySelector("details").before(make("div", { className: "ask" }, area, button), keysHint(area, "checks"), verdict, restore);
  fit(area);
  if (area.value && area.value === solution(number)) say("right", right);
  else wipe();
}

document.querySelectorAll(".exercise").forEach(enliven);
