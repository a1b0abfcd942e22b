// Draws the facilities: their markers, their names, and the regions that they are kept in.
/* global d3, INK, regionOutline */
/* exported drawRegions, drawSites, drawOtherSites, SITE_RADIUS */

const SITE_RADIUS = 7;
const MAX_LABEL_LENGTH = 40;
const LABEL_HEIGHT = 14;
const LEAST_ROOM_FOR_LABELS = 100;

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

/** Returns the sites in view, the room that each has, and the size of a marker. */
function fitSites(view, sites) {
  const visible = sites.filter((site) => view.contains(view.x(site), view.y(site), SITE_RADIUS));
  const room = Math.sqrt((view.width * view.height) / visible.length);
  return { visible, room, size: Math.max(3, Math.min(SITE_RADIUS, room / 16)) };
}

/** Draws the other network's sites as outlines, and a line along each move between the two. */
function drawOtherSites(context, view, own, others) {
  Object.assign(context, { globalAlpha: 1, lineWidth: 1.6, strokeStyle: INK });
  context.setLineDash([4, 3]);
  for (const { x, y, successor } of [...own, ...others].filter((site) => site.successor)) {
    const coordinates = [
      [x, y],
      [successor.x, successor.y],
    ];
    context.beginPath();
    view.path(context)({ type: "LineString", coordinates });
    context.stroke();
  }
  context.setLineDash([]);
  const kept = new Set(own.filter((site) => site.stays).map((site) => site.successor));
  const { visible, size } = fitSites(view, others);
  for (const site of visible.filter((one) => !one.stays && !kept.has(one))) {
    drawMarker(context, { ...site, color: "white", load: 1 }, view.x(site), view.y(site), 0.85 * size);
  }
}

function drawSites(context, view, sites, focus) {
  const { visible, room, size } = fitSites(view, sites);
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
  const shape = (half, color) => {
    context.fillStyle = color;
    if (site.isToday) {
      context.beginPath();
      context.moveTo(0, -1.6 * half);
      context.lineTo(1.4 * half, 0.8 * half);
      context.lineTo(-1.4 * half, 0.8 * half);
      context.fill();
    } else {
      context.fillRect(-half, -half, 2 * half, 2 * half);
    }
  };
  shape(size + 1.5, "white");
  shape(size, INK);
  shape(0.72 * size, site.load > 0 ? site.color : "#d5dbe1");
  if (site.placement === "fixed" && !site.isToday) {
    context.beginPath();
    context.arc(0, 0, 0.35 * size, 0, 2 * Math.PI);
    context.fillStyle = "white";
    context.fill();
  }
  context.restore();
}

/** Puts each name on a side of its marker where it covers no other. The busiest choose first. */
function drawLabels(context, view, sites, size) {
  Object.assign(context, {
    font: "600 12px system-ui, sans-serif",
    textBaseline: "middle",
    lineJoin: "round",
    lineWidth: 3.5,
    strokeStyle: "white",
    fillStyle: INK,
  });
  const reach = 1.5 * size;
  const box = (x, y, width, height) => ({ x, y: y - height / 2, width, height });
  const taken = sites.map((site) => box(view.x(site) - size, view.y(site), 2 * size, 2 * size));
  const isFree = (one) =>
    one.x > 0 && one.x + one.width < view.width && !taken.some((other) => overlap(one, other));
  for (const site of d3.sort(sites, (one) => -one.load)) {
    const letters = [...site.name];
    const text =
      letters.length > MAX_LABEL_LENGTH
        ? `${letters.slice(0, MAX_LABEL_LENGTH).join("")}…`
        : site.name;
    const { width } = context.measureText(text);
    const [x, y] = [view.x(site), view.y(site)];
    const place = [
      [x + reach + 4, y],
      [x - reach - 4 - width, y],
      [x - width / 2, y - reach - 9],
      [x - width / 2, y + reach + 9],
    ].find((corner) => isFree(box(...corner, width, LABEL_HEIGHT)));
    if (place) {
      taken.push(box(...place, width, LABEL_HEIGHT));
      context.strokeText(text, ...place);
      context.fillText(text, ...place);
    }
  }
}

function overlap(a, b) {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}
