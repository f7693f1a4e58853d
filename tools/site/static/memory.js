// Keeps text between visits. What the browser will not keep lasts as long as the page.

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
    // set reports whether the browser took the text.
    set(key, text) {
      refused.delete(key);
      try {
        window[storage].setItem(`j90 ${key}`, text);
      } catch {
        refused.set(key, text);
      }
      return !refused.has(key);
    },
  };
}

export const inBrowser = memory("localStorage"); // shared by all tabs
export const inTab = memory("sessionStorage");

// Back may bring a page back as it was left, and it would then write over newer work.
addEventListener("pageshow", (event) => { if (event.persisted) location.reload(); });
