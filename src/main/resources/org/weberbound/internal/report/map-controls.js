// The map's buttons, keys and search box.
/* global d3 */
/* exported connectControls */

const ZOOM_STEP = 1.8;
const MOVE_PIXELS = 80;

/** `clearFocus` is called before the map turns to another network. */
function connectControls(plan, map, clearFocus) {
  const on = (id, type, listener) => document.getElementById(id).addEventListener(type, listener);
  const keys = {
    "+": () => map.zoomBy(ZOOM_STEP),
    "=": () => map.zoomBy(ZOOM_STEP),
    "-": () => map.zoomBy(1 / ZOOM_STEP),
    0: () => map.showAll(),
    ArrowLeft: () => map.moveBy(MOVE_PIXELS, 0),
    ArrowRight: () => map.moveBy(-MOVE_PIXELS, 0),
    ArrowUp: () => map.moveBy(0, MOVE_PIXELS),
    ArrowDown: () => map.moveBy(0, -MOVE_PIXELS),
  };
  on("zoom-in", "click", keys["+"]);
  on("zoom-out", "click", keys["-"]);
  on("zoom-fit", "click", keys[0]);
  on("show-flows", "change", ({ target }) => map.change({ flows: target.checked }));
  on("network", "change", ({ target: { value: shown } }) => {
    map.change({ shown, focus: null });
    clearFocus();
  });
  document.getElementById("network").hidden = !plan.today;
  on("map", "keydown", (event) => {
    if (event.key in keys && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      keys[event.key]();
    }
  });
  connectSearch(plan, map);
  hideUnusedLegend(plan);
}

/** Enter shows the first customer whose id, name or city matches, and then each next one. */
function connectSearch(plan, map) {
  const form = document.getElementById("find");
  const [input, output] = form.elements;
  const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  let turn = 0;
  input.addEventListener("input", () => {
    turn = 0;
    output.value = "";
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const wanted = folded(input.value.trim());
    // The shortest text that matches comes first, so that "12" finds 12 before 112.
    const shortest = ({ id, name, city }) =>
      d3.min([id, name, city], (text) => (folded(text).includes(wanted) ? text.length : undefined));
    const matches = d3.sort(
      plan.customers.filter((customer) => wanted && shortest(customer)),
      shortest,
    );
    if (matches.length === 0) {
      output.value = plan.isBinned ? "Not among the largest customers" : "No such customer";
      return;
    }
    const index = turn++ % matches.length;
    output.value = matches.length > 1 ? `${index + 1} of ${matches.length}` : "";
    map.reveal(matches[index]);
  });
}

function hideUnusedLegend({ sites, landmarks, customers, today, isBinned }) {
  const used = new Set(sites.map((site) => site.placement));
  landmarks.forEach((mark) => used.add(mark.landmark));
  for (const { shipments } of customers) {
    used.add(["idle", isBinned ? "bin" : "customer"][shipments.length] ?? "split");
  }
  if (today) {
    used.add("today");
  }
  for (const entry of document.querySelectorAll("[data-mark]")) {
    entry.hidden = !used.has(entry.dataset.mark);
  }
}
