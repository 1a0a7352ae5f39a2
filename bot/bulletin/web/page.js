"use strict";

function sortBy(header) {
  const column = header.cellIndex;
  const body = header.closest("table").tBodies[0];
  // A first press puts names in order, and the highest figures on top.
  const before = header.getAttribute("aria-sort");
  const rising = before ? before === "descending" : column === 0;
  const way = rising ? 1 : -1;
  for (const other of header.parentElement.cells) other.removeAttribute("aria-sort");
  header.setAttribute("aria-sort", rising ? "ascending" : "descending");

  const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });
  const compare = (a, b) => {
    if (column === 0) return way * collator.compare(a.firstChild.textContent, b.firstChild.textContent);
    const [x, y] = [a.dataset.order, b.dataset.order];
    // What is unknown or old goes last either way, and never passes for the lowest.
    if (x === undefined || y === undefined) return (x === undefined) - (y === undefined);
    return way * (x - y);
  };
  body.append(...[...body.rows].sort((a, b) => compare(a.cells[column], b.cells[column])));
}

function unfold(hash) {
  const target = document.getElementById(hash.slice(1));
  if (target instanceof HTMLDetailsElement) target.open = true;
}

document.addEventListener("click", (event) => {
  const header = event.target.closest("thead th");
  const link = event.target.closest("a");
  if (header) sortBy(header);
  if (link) unfold(link.hash);
});
addEventListener("hashchange", () => unfold(location.hash));
unfold(location.hash);
