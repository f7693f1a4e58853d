// Keeps text between visits. What the browser will not keep lasts as long as the page.
import { make } from "./page.js";

let warning; // of which a page has at most one

// warn stays in view until it is closed, wherever on the page the reader is at work.
function warn(error) {
  const cause = error.name === "QuotaExceededError" ? "has no room to store" : "refuses to store";
  warning ??= document.body.appendChild(make("p", { className: "notice unkept", role: "alert" },
    `Your browser ${cause} your work, so your progress will not be kept once you leave this page. `,
    make("button", { className: "quiet", onclick: () => warning.remove() }, "Close")));
}

function memory(storage) {
  const refused = new Map();
  return {
    get(key) {
      try {
        return refused.get(key) ?? window[storage].getItem(`j90 ${key}`) ?? "";
      } catch {
        return "";
      }
    },
    // set keeps a text. If the browser will not take it, shorten may give another to try.
    set(key, text, shorten) {
      refused.delete(key);
      try {
        window[storage].setItem(`j90 ${key}`, text);
      } catch (error) {
        if (shorten) return this.set(key, shorten());
        refused.set(key, text);
        warn(error);
      }
    },
  };
}

export const inBrowser = memory("localStorage"); // shared by all tabs
export const inTab = memory("sessionStorage");

// A visit is an entry in the tab's history. Back and reload return to one, and a link begins another.
const visit = history.state?.visit ?? Date.now();
const markVisit = () => history.replaceState({ visit }, "");
markVisit();
addEventListener("hashchange", markVisit);

// inVisit keeps how some part of the page was left, as any value that JSON can hold.
export const inVisit = {
  get: (part) => JSON.parse(inTab.get(`${visit} ${part}`) || "null"),
  set: (part, value) => inTab.set(`${visit} ${part}`, JSON.stringify(value)),
};

// reloadOnReturn is for a page whose work other pages change too. Back may bring
// it back as it was left, and it would then write over newer work.
export function reloadOnReturn() {
  addEventListener("pageshow", (event) => { if (event.persisted) location.reload(); });
}
