// Finds a spelling or a name, as it is typed.
import { address, byId, data, make } from "./page.js";

const form = byId("search"), query = byId("query"), list = form.querySelector(".found"), status = form.querySelector(".status");
const headwords = (await data("index.json", "search cannot work"))?.search;
const mostFound = 12;

// In a name, case, spaces, hyphens and periods do not count. In a spelling, all but spaces do.
const squeezed = (name) => name.toLowerCase().replace(/[ .-]/g, "");
const unspaced = (spelling) => spelling.replaceAll(" ", "");

// distance is 0 for the best fit, and Infinity for none. A meaning or a word comes
// before a page that fits as well, and a meaning before its whole word.
function distance({ code, name, spellings = [], keys = [] }, text) {
  if (spellings.some((spelling) => unspaced(spelling) === unspaced(text))) return 0;
  if (!/^[\w -]*[a-z][\w -]*$|^[a-z]{2,}\.$/i.test(text)) return Infinity; // A name may end as "while." does in later J.
  const wanted = squeezed(text), names = [name, ...keys].map(squeezed);
  const foreign = / in (APL|later J)$/.test(name);
  const fit = [(n) => n === wanted, (n) => n.startsWith(wanted), (n) => n.includes(wanted)].findIndex((fits) => names.some(fits));
  return fit < 0 ? Infinity : 1 + 3 * fit + (foreign || !code ? 2 : code.endsWith(" y") ? 0 : 1);
}

function search() {
  const text = query.value.trim();
  const found = !text ? [] : headwords
    .map((headword) => ({ headword, distance: distance(headword, text) }))
    .filter((f) => f.distance < Infinity)
    .sort((a, b) => a.distance - b.distance);
  list.replaceChildren(...found.slice(0, mostFound).map(({ headword }) =>
    make("li", {}, make("a", { href: address(headword.address) }, make("code", {}, headword.code), " ", headword.name))));
  if (!text) status.textContent = "";
  else if (!found.length) status.textContent = `Nothing is spelled or named “${text}”.`;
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
