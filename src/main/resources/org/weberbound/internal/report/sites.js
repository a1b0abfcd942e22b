// Draws the facilities: their markers, their names, and the regions that they are kept in.
/* global d3, INK, regionOutline, drawLandmark */
/* exported drawRegions, drawSites, SITE_RADIUS */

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

/** Draws a line from each of today's sites that moves to its new place. */
function drawMoves(context, view, sites) {
  Object.assign(context, { globalAlpha: 1, lineWidth: 1.6, strokeStyle: INK });
  context.setLineDash([4, 3]);
  for (const { x, y, successor } of sites.filter((site) => site.successor)) {
    const coordinates = [
      [x, y],
      [successor.x, successor.y],
    ];
    context.beginPath();
    view.path(context)({ type: "LineString", coordinates });
    context.stroke();
  }
  context.setLineDash([]);
}

/** `others` are the sites of the other network, which are white unless they are in both. */
function drawSites(context, view, { sites: own, landmarks }, others, focus) {
  drawMoves(context, view, [...own, ...others]);
  const kept = new Set(own.filter((site) => site.stays).map((site) => site.successor));
  const ghosts = others
    .filter((site) => !site.stays && !kept.has(site))
    .map((site) => ({ ...site, isGhost: true }));
  const inView = (site) => view.contains(view.x(site), view.y(site), SITE_RADIUS);
  // A site of today that the plan closes is drawn once: as today's on that map, or else as closed.
  const samePlace = (a, b) => a.x === b.x && a.y === b.y;
  const marks = landmarks.filter(
    (mark) =>
      inView(mark) && !(mark.landmark === "closed" && own.some((site) => samePlace(site, mark))),
  );
  const closed = marks.filter((mark) => mark.landmark === "closed");
  const visible = [
    ...ghosts.filter((site) => !closed.some((mark) => samePlace(site, mark))),
    ...own,
  ].filter(inView);
  const named = [...visible, ...marks.filter((mark) => mark.landmark !== "candidate")];
  const room = Math.sqrt((view.width * view.height) / named.length);
  const size = Math.max(3, Math.min(SITE_RADIUS, room / 16));
  const drawMark = (mark) => drawLandmark(context, mark, view.x(mark), view.y(mark), size);
  context.globalAlpha = 1;
  marks.filter((mark) => mark.landmark !== "supplier").forEach(drawMark);
  for (const site of visible) {
    context.globalAlpha = focus && site !== focus ? 0.35 : 1;
    drawMarker(context, site, view.x(site), view.y(site), site.isGhost ? 0.85 * size : size);
  }
  context.globalAlpha = 1;
  // A facility often stands right by a supplier, and would hide it.
  marks.filter((mark) => mark.landmark === "supplier").forEach(drawMark);
  if (focus) {
    drawLabels(context, view, [focus], size);
  } else if (room > LEAST_ROOM_FOR_LABELS) {
    drawLabels(context, view, named, size);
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
  shape(0.72 * size, site.isGhost ? "white" : site.load > 0 ? site.color : "#d5dbe1");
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
    textBaseline: "middle",
    lineJoin: "round",
    lineWidth: 3.5,
    strokeStyle: "white",
  });
  const reach = 1.5 * size;
  const box = (x, y, width, height) => ({ x, y: y - height / 2, width, height });
  const taken = sites.map((site) => box(view.x(site) - size, view.y(site), 2 * size, 2 * size));
  const isFree = (one) =>
    one.x > 0 && one.x + one.width < view.width && !taken.some((other) => overlap(one, other));
  const isFaint = (site) => site.isGhost || site.landmark === "closed";
  for (const site of d3.sort(sites, (one) => (isFaint(one) ? 1 : -(one.load ?? Infinity)))) {
    context.font = `${isFaint(site) ? "italic 11px" : site.landmark ? "12px" : "600 12px"} system-ui, sans-serif`;
    context.fillStyle = isFaint(site) ? "#5b6875" : INK;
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
