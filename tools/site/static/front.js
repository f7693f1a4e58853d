// Runs the paper's examples on the front page itself.
import { load } from "./engine.js";
import { examples } from "./example.js";
import { linesOf, linked } from "./page.js";

const [example] = examples.values();
const links = document.querySelectorAll(".showpieces a");

for (const link of links) {
  link.addEventListener("click", (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    for (const other of links) other.ariaCurrent = other === link;
    example.show(linesOf(linked(link.hash)));
    example.element.scrollIntoView({ block: "nearest" });
  });
}

load().catch(() => {}); // Running reports a failure.
