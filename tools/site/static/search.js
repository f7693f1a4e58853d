// Finds a spelling or a name, as it is typed.
import { address, byId, data, make } from "./page.js";

const form = byId("search"), query = byId("query"), list = form.querySelector(".found"), status = form.querySelector(".status");
const headwords = (await data("index.json", "search cannot work"))?.search;
const mostFound = 12;

// In a name, case, spaces, hyphens and periods do not count. In a spelling, all but spaces do.
const squeezed = (name) => name.toLowerCase().replace(/[ .-]/g, "");
const unspaced = (spelling) => spelling.replaceAll(" ", "");

// A name may end as "while." does in later J.
const isName = (text) => /^[\w -]*[a-z][\w -]*$|^[a-z]{2,}\.$/i.test(text);

// distance is 0 for the best fit, and Infinity for none. A meaning or a word comes
// before a page that fits as well, and a meaning before its whole word.
function distance({ code, name, spellings = [], keys = [] }, text) {
  if (spellings.some((spelling) => unspaced(spelling) === unspaced(text))) return 0;
  if (!isName(text)) return Infinity;
  const wanted = squeezed(text), names = [name, ...keys].map(squeezed);
  const foreign = / in (APL|later J)$/.test(name);
  const fit = [(n) => n === wanted, (n) => n.startsWith(wanted), (n) => n.includes(wanted)].findIndex((fits) => names.some(fits));
  return fit < 0 ? Infinity : 1 + 3 * fit + (foreign || !code ? 2 : code.endsWith(" y") ? 0 : 1);
}

const matches = (text) => headwords
  .map((headword) => ({ headword, distance: distance(headword, text) }))
  .filter((found) => found.distance < Infinity)
  .sort((a, b) => a.distance - b.distance)
  .map((found) => found.headword);

// spellingsIn cuts a phrase from the right, where a period or a colon joins the character before it.
function spellingsIn(phrase) {
  const reversed = (text) => [...text].reverse().join("");
  const bare = phrase.replace(/'[^']*'|(?<![a-z])[\d_][\w.]*(?<!\.)/gi, " "); // less its strings and numbers
  return (reversed(bare).match(/[.:]\S|[^\s\w()]/gu) ?? []).map(reversed).reverse();
}

// wordsIn finds each word of a phrase. An operator comes first, since it says what the phrase does.
function wordsIn(phrase) {
  const found = new Set(spellingsIn(phrase).map((spelling) => matches(spelling)[0]).filter(Boolean));
  return [...found].sort((a, b) => Boolean(b.isOperator) - Boolean(a.isOperator));
}

function search() {
  const text = query.value.trim(), whole = text ? matches(text) : [];
  const found = whole.length || isName(text) ? whole : wordsIn(text);
  list.replaceChildren(...found.slice(0, mostFound).map((headword) =>
    make("li", {}, make("a", { href: address(headword.address) }, make("code", {}, headword.code), " ", headword.name))));
  if (!text) status.textContent = "";
  else if (!found.length) status.textContent = `Nothing is spelled or named “${text}”.`;
  else if (!whole.length) status.textContent = `These are the words of “${text}”. Enter opens the first.`;
  else status.textContent = found.length > mostFound ? `The first ${mostFound} of ${found.length}. Enter opens the first.` : "Enter opens the first.";
}

form.onsubmit = (event) => {
  event.preventDefault();
  list.querySelector("a")?.click();
};
query.oninput = search;
query.value ||= new URLSearchParams(location.search).get("q") ?? "";
form.hidden = false;
query.disabled = !headwords;
if (query.value) query.focus();
if (headwords) search();
