// Brings the table of facilities to life: colours, sorting, and choosing a row.
/* global swatch */
/* exported connectFacilityTable */

/** `onPick` hears of the site whose row was chosen. Returns a function that marks a site's row. */
function connectFacilityTable(sites, onPick) {
  const table = document.getElementById("facilities");
  const rows = [...table.tBodies[0].rows];
  const siteOf = (row) => sites[Number(row.dataset.facility)];
  for (const row of rows) {
    row.cells[0].prepend(swatch(siteOf(row).color));
    row.addEventListener("click", () => onPick(siteOf(row)));
    row.addEventListener("keydown", ({ key }) => key === "Enter" && onPick(siteOf(row)));
  }
  for (const heading of table.tHead.rows[0].cells) {
    const button = document.createElement("button");
    button.append(...heading.childNodes);
    button.addEventListener("click", () => sortBy(table, heading));
    heading.append(button);
    // A narrow window stacks each row's cells, which then need their headings beside them.
    rows.forEach((row) => (row.cells[heading.cellIndex].dataset.label = heading.textContent));
  }
  return (site) => rows.forEach((row) => row.classList.toggle("selected", siteOf(row) === site));
}

function sortBy(table, heading) {
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const names = new Intl.Collator(undefined, { numeric: true });
  const compare = (a, b) =>
    "value" in a.dataset
      ? Number(a.dataset.value) - Number(b.dataset.value)
      : names.compare(a.textContent, b.textContent);
  const column = heading.cellIndex;
  const [body] = table.tBodies;
  body.append(...[...body.rows].sort((a, b) => sign * compare(a.cells[column], b.cells[column])));
}
