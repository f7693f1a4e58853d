// Checks an answer, by running the sentences of its exercise with the gaps filled.
import { load, Session } from "./engine.js";
import { field, make, onEnter, remember, remembered, shown } from "./page.js";

const trimmed = (text) => text.replace(/ +$/gm, "");

function enliven(exercise) {
  const key = `exercise ${exercise.dataset.number}`;
  const steps = [...exercise.querySelectorAll(".exchange")].map((exchange) => ({
    exchange,
    parts: exchange.querySelector(".sentence").textContent.split("…"),
    wanted: exchange.querySelector(".output")?.textContent ?? "",
  }));
  const area = field({ value: remembered(key), ariaLabel: `Your answer to ${key}`, placeholder: "Your answer" });
  const button = make("button", { className: "primary" }, "Check");
  const verdict = make("p", { className: "verdict", role: "status" });
  let session;

  // attempt returns the first step that goes wrong, and what it gave.
  async function attempt(answer) {
    for (const step of steps) {
      const reply = await session.run(step.parts.join(answer));
      if (reply.error || trimmed(reply.output) !== trimmed(step.wanted)) return { step, reply };
      if (step.wanted) step.exchange.classList.add("right");
    }
  }

  async function check() {
    const answer = area.value.replace(/\s*\n\s*/g, " ").trim();
    remember(key, answer);
    for (const { exchange } of steps) exchange.classList.remove("right", "wrong");
    for (const gap of exercise.querySelectorAll(".gap")) gap.textContent = answer || "…";
    exercise.querySelector(".yours")?.remove();
    verdict.className = "verdict";
    verdict.textContent = answer ? "" : "Type what goes in the gap.";
    if (!answer) return;

    session = new Session();
    button.textContent = "Stop";
    const fault = await attempt(answer);
    session.close();
    session = undefined;
    button.textContent = "Check";
    verdict.classList.add(fault ? "wrong" : "right");
    if (!fault) {
      verdict.textContent = "Right, on every argument.";
      return;
    }
    const { step, reply } = fault, results = shown(reply);
    step.exchange.classList.add("wrong");
    step.exchange.append(make("div", { className: "yours" },
      make("span", { className: "label" }, results.length ? "Yours gives" : "Yours prints nothing"), ...results));
    verdict.textContent = reply.error ? `Not yet: ${reply.error}.` : "Not yet: a result differs, as shown above.";
  }

  button.onclick = () => session ? session.stop() : check();
  onEnter(area, () => session || check());
  area.addEventListener("focus", () => load().catch(() => {})); // Checking reports a failure.
  area.addEventListener("keydown", (event) => { if (event.key === "Escape") session?.stop(); });
  exercise.querySelector("details").before(make("div", { className: "ask" }, area, button), verdict);
}

document.querySelectorAll(".exercise").forEach(enliven);
