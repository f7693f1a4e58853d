// Runs the paper's examples on the front page itself.
import { load } from "./engine.js";
import { examples } from "./example.js";
import { linked, sentencesOf } from "./page.js";

const [example] = examples.values();
const links = document.querySelectorAll(".showpieces a");

function mark(chosen) {
  for (const link of links) link.ariaCurrent = link === chosen;
}

for (const link of links) {
  link.addEventListener("click", (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    mark(link);
    example.show(sentencesOf(linked(link.hash)));
    example.element.scrollIntoView({ block: "nearest" });
  });
}

mark(links[0]);
load().catch(() => {}); // Running reports a failure.
