// Brings the tables of HtmlTable.java to life: sorting, shortening, and choosing a site's row.
/* global swatch, formatNumber */
/* exported connectListings, connectSiteTable */

/** A longer table starts with as many rows as tables.css leaves to a short one. */
const LONGEST_WHOLE_TABLE = 25;

function connectListings() {
  for (const table of document.querySelectorAll("table.listing:has(tfoot)")) {
    for (const heading of table.tHead.rows[0].cells) {
      const button = document.createElement("button");
      button.append(...heading.childNodes);
      button.addEventListener("click", () => sortBy(table, heading));
      heading.append(button);
    }
    if (table.tBodies[0].rows.length > LONGEST_WHOLE_TABLE) {
      shorten(table);
    }
  }
}

/** `onPick` hears of the site whose row was chosen. Returns a function that marks a site's row. */
function connectSiteTable(id, sites, onPick) {
  const rows = [...document.querySelectorAll(`#${id} [data-facility]`)];
  const siteOf = (row) => sites[Number(row.dataset.facility)];
  for (const row of rows) {
    row.cells[0].prepend(swatch(siteOf(row).color));
    row.addEventListener("click", () => onPick(siteOf(row)));
    row.addEventListener("keydown", ({ key }) => key === "Enter" && onPick(siteOf(row)));
  }
  return (site) => rows.forEach((row) => row.classList.toggle("selected", siteOf(row) === site));
}

/** The button stands where the rows are missing, so that the total is not taken for their sum. */
function shorten(table) {
  const count = formatNumber(table.tBodies[0].rows.length);
  const row = table.tFoot.insertRow(0);
  const cell = row.insertCell();
  const button = cell.appendChild(document.createElement("button"));
  row.className = "more";
  cell.colSpan = table.tHead.rows[0].cells.length;
  const toggle = () => {
    const short = table.classList.toggle("short");
    button.textContent = short ? `Show all ${count} rows` : "Show fewer rows";
  };
  button.addEventListener("click", () => {
    toggle();
    button.scrollIntoView({ block: "nearest" });
  });
  toggle();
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
