// Marks each table that is wider than its room, so that the page can say that it scrolls.
for (const holder of document.querySelectorAll(".scroll")) {
  const observer = new ResizeObserver(() => holder.classList.toggle("wide", holder.scrollWidth > holder.clientWidth));
  observer.observe(holder);
  observer.observe(holder.firstElementChild);
}
