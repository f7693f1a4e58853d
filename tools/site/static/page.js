// What the scripts of the pages share. Everything that they show goes through
// make or textContent, so no text can become markup.

// make returns a new element. A child that is a string becomes text, and one that
// is false or missing is left out.
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.filter((child) => child || child === 0));
  return element;
}

export const byId = (id) => document.getElementById(id);

// address turns a path from the top of the site into a URL.
export const address = (path) => new URL(`..${path}`, import.meta.url).href;

// data fetches a JSON file that the builder wrote.
export async function data(name) {
  const response = await fetch(address(`/static/${name}`));
  if (!response.ok) throw new Error(`${name} did not load: the server answered ${response.status}`);
  return response.json();
}

// linkTo returns a link to a page that holds sentences, and linked reads them back.
export function linkTo(page, text) {
  const percent = (c) => `%${c.charCodeAt(0).toString(16)}`; // Chat and mail would drop these from the end.
  return `${address(page)}#${encodeURIComponent(text.toWellFormed()).replace(/[.!'()*]/g, percent)}`;
}

export function linked(hash = location.hash) {
  if (hash === "#main") return ""; // the link that skips the menu
  try {
    return decodeURIComponent(hash.slice(1));
  } catch {
    return hash.slice(1); // It was typed by hand, with a bare %.
  }
}

export const sentencesOf = (text) => text.split(/\r\n|[\r\n]/).filter((line) => line.trim());

// shown returns the elements that show a reply of the engine.
export function shown({ output, error, cause, where }) {
  return [
    output && make("pre", { className: "output" }, output),
    error && make("pre", { className: "output error" }, error),
    cause && make("pre", { className: "output cause" }, cause),
    where && make("pre", { className: "output where" }, where),
  ].filter(Boolean);
}

// field returns a text area for sentences, with the helps for prose turned off.
export function field(properties) {
  const area = make("textarea", { rows: 1, spellcheck: false, autocomplete: "off", autocapitalize: "off", ...properties });
  area.setAttribute("autocorrect", "off");
  return area;
}

// onEnter calls act when Enter is pressed without Shift.
export function onEnter(area, act) {
  area.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.shiftKey && !event.isComposing) {
      event.preventDefault();
      act();
    }
  });
}

// remembered and remember keep a little text between visits, if the browser allows.
export function remembered(key) {
  try {
    return localStorage.getItem(`j90 ${key}`) ?? "";
  } catch {
    return "";
  }
}

export function remember(key, text) {
  try {
    localStorage.setItem(`j90 ${key}`, text);
  } catch {
    // Then it lasts only as long as the page.
  }
}
