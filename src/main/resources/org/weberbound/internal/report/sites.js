// Draws the facilities: their markers, their names, and the regions that they are kept in.
/* global INK, regionOutline */
/* exported drawRegions, drawSites, SITE_RADIUS */

const SITE_RADIUS = 7;
const MAX_LABEL_LENGTH = 24;
const LEAST_ROOM_FOR_LABELS = 60;

function drawRegions(context, view, plan) {
  Object.assign(context, { globalAlpha: 0.8, lineWidth: 1.2, strokeStyle: INK });
  context.setLineDash([5, 4]);
  for (const site of plan.sites.filter((one) => one.region)) {
    context.beginPath();
    view.path(context)(regionOutline(plan, site.region));
    context.stroke();
  }
  context.setLineDash([]);
}

function drawSites(context, view, sites, focus) {
  const visible = sites.filter((site) => view.contains(view.x(site), view.y(site), SITE_RADIUS));
  const room = Math.sqrt((view.width * view.height) / visible.length);
  const size = Math.max(3, Math.min(SITE_RADIUS, room / 16));
  for (const site of visible) {
    context.globalAlpha = focus && site !== focus ? 0.35 : 1;
    drawMarker(context, site, view.x(site), view.y(site), size);
  }
  context.globalAlpha = 1;
  if (focus || room > LEAST_ROOM_FOR_LABELS) {
    drawLabels(context, view, focus ? [focus] : visible, size);
  }
}

function drawMarker(context, site, x, y, size) {
  context.save();
  context.translate(x, y);
  context.rotate(site.placement === "free" ? Math.PI / 4 : 0);
  const square = (half, color) => {
    context.fillStyle = color;
    context.fillRect(-half, -half, 2 * half, 2 * half);
  };
  square(size + 1.5, "white");
  square(size, INK);
  square(0.75 * size, site.load > 0 ? site.color : "#d5dbe1");
  if (site.placement === "fixed") {
    context.beginPath();
    context.arc(0, 0, 0.35 * size, 0, 2 * Math.PI);
    context.fillStyle = "white";
    context.fill();
  }
  context.restore();
}

/** Puts each name beside its marker, and leaves out those that would cover an earlier one. */
function drawLabels(context, view, sites, size) {
  Object.assign(context, {
    font: "600 12px system-ui, sans-serif",
    textBaseline: "middle",
    lineJoin: "round",
    lineWidth: 3.5,
    strokeStyle: "white",
    fillStyle: INK,
  });
  const taken = [];
  for (const site of sites) {
    const letters = [...site.id];
    const text =
      letters.length > MAX_LABEL_LENGTH
        ? `${letters.slice(0, MAX_LABEL_LENGTH).join("")}…`
        : site.id;
    const { width } = context.measureText(text);
    const [offset, y] = [1.5 * size + 4, view.y(site)];
    const fits = view.x(site) + offset + width < view.width;
    const x = view.x(site) + (fits ? offset : -offset - width);
    if (
      !taken.some((box) => Math.abs(box.y - y) < 14 && x < box.x + box.width && box.x < x + width)
    ) {
      taken.push({ x, y, width });
      context.strokeText(text, x, y);
      context.fillText(text, x, y);
    }
  }
}
