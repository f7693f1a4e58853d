// Keeps the learner's answers, and shows in the lists of lessons how far they have come.
import { inBrowser, reloadOnReturn } from "./memory.js";
import { byId, make } from "./page.js";

// An exercise has a draft, which is whatever was last typed, and may have a solution.
export const draft = (number) => inBrowser.get(`exercise ${number}`);
export const solution = (number) => inBrowser.get(`solution ${number}`);

export function keep(number, text, solves) {
  inBrowser.set(`exercise ${number}`, text);
  if (solves) inBrowser.set(`solution ${number}`, text);
  inBrowser.set("last exercise", number);
  draw();
}

const lessons = [...document.querySelectorAll("a[data-exercises]")].map((link) => ({
  link, numbers: link.dataset.exercises.split(" "), mark: link.appendChild(make("small", { className: "progress" })),
}));
const all = [...new Set(lessons.flatMap((lesson) => lesson.numbers))];

function forget() {
  if (!confirm("Forget all your answers?")) return;
  for (const key of all.flatMap((number) => [`exercise ${number}`, `solution ${number}`])) inBrowser.set(key, "");
  inBrowser.set("last exercise", "");
  draw();
}

// offer leads to the first exercise that is not solved, from the one that was last worked on.
function offer(paragraph) {
  const left = all.filter((number) => !solution(number));
  const next = left.find((number) => Number(number) >= Number(inBrowser.get("last exercise"))) ?? left[0];
  const lesson = lessons.find(({ numbers }) => numbers.includes(next));
  paragraph.hidden = !all.some((number) => draft(number) || solution(number));
  paragraph.replaceChildren(
    make("span", {}, `You have solved ${all.length - left.length} of ${all.length} exercises.`),
    lesson ? make("a", { href: `${lesson.link.href}#exercise-${next}` }, `Go on with exercise ${next}`) : "",
    make("button", { className: "quiet", onclick: forget }, "Start afresh"));
}

function draw() {
  for (const { numbers, mark } of lessons) {
    const solved = numbers.filter(solution).length;
    mark.textContent = solved === numbers.length ? "✓" : solved || numbers.some(draft) ? `${solved} of ${numbers.length}` : "";
  }
  if (byId("resume")) offer(byId("resume"));
}

addEventListener("storage", draw); // from another tab
reloadOnReturn();
inBrowser.set("last exercise", inBrowser.get("last exercise")); // so that a refusal is told before any work is done
draw();
