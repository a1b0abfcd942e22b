// Draws the plan: flows, then customers, then sites. `focus` is a site to stand out, or null.
/* global d3, regionOutline */
/* exported createLayers, drawFlow, SITE_RADIUS */

const INK = "#1c2733";
const SITE_RADIUS = 7;
const LARGEST_CUSTOMER_RADIUS = 22;
const TYPICAL_CUSTOMER_RADIUS = 7;
const INKED_SHARE_OF_MAP = 0.035;
const MAX_FLOWS = 3000;
const MAX_LABEL_LENGTH = 24;
const DIMMED = 0.13;

/** With more customers than this in view, small ones are squares, which are far faster. */
const CROWD = 6000;

function createLayers(plan) {
  const customers = d3.sort(plan.customers, (a, b) => b.demand - a.demand);
  const split = customers.filter((customer) => customer.shipments.length > 1);
  const served = customers.filter((customer) => customer.demand > 0);
  const largest = served[0]?.demand ?? 1;
  const typical = served[served.length >> 1]?.demand ?? 1;

  /** Areas are in proportion to demand, down to a least size, and grow as zooming makes room. */
  function radii(view) {
    const ink = (INKED_SHARE_OF_MAP * view.width * view.height * view.zoom.k) / Math.PI;
    const perRoot = Math.min(
      Math.sqrt(ink / plan.demand),
      LARGEST_CUSTOMER_RADIUS / Math.sqrt(largest),
      TYPICAL_CUSTOMER_RADIUS / Math.sqrt(typical),
    );
    const least = Math.max(0.7, Math.min(2.5, 0.7 * Math.sqrt(ink / customers.length)));
    return (customer) => Math.max(least, perRoot * Math.sqrt(customer.demand));
  }

  /** Returns whether the flows drawn were only a sample. */
  function draw(context, view, { focus, flows }) {
    const radius = radii(view);
    const visible = customers.filter((one) =>
      view.contains(view.x(one), view.y(one), LARGEST_CUSTOMER_RADIUS),
    );
    const sampled = flows && drawFlows(context, view, plan, visible, { focus, largest });
    drawCustomers(context, view, visible, { focus, radius });
    for (const customer of split) {
      drawSplit(context, view, customer, { focus, radius });
    }
    drawRegions(context, view, plan);
    drawSites(context, view, plan.sites, focus);
    return sampled;
  }

  return { draw, radii };
}

function drawFlow(context, path, { site, customer }) {
  context.beginPath();
  path({
    type: "LineString",
    coordinates: [
      [site.x, site.y],
      [customer.x, customer.y],
    ],
  });
  context.strokeStyle = site.color;
  context.stroke();
}

function drawFlows(context, view, plan, visible, { focus, largest }) {
  const near =
    plan.shipments.length <= MAX_FLOWS ? plan.shipments : visible.flatMap((one) => one.shipments);
  const wanted = focus ? near.filter((shipment) => shipment.site === focus) : near;
  const stride = Math.ceil(wanted.length / MAX_FLOWS);
  const path = view.path(context);
  const crowding = Math.sqrt(Math.min(wanted.length, MAX_FLOWS));
  const thickest = Math.min(2.5, 45 / crowding);
  context.globalAlpha = Math.min(0.55, 8 / crowding);
  for (let k = 0; k < wanted.length; k += stride) {
    context.lineWidth = 0.5 + thickest * Math.sqrt(wanted[k].amount / largest);
    drawFlow(context, path, wanted[k]);
  }
  return stride > 1;
}

function drawCustomers(context, view, visible, { focus, radius }) {
  const crowded = visible.length > CROWD;
  context.lineWidth = 0.7;
  for (const [site, group] of crowded ? d3.group(visible, (one) => one.site) : runsOf(visible)) {
    context.globalAlpha = focus && site !== focus ? DIMMED : 0.85;
    context.fillStyle = site?.color ?? "white";
    context.strokeStyle = site ? "white" : "#7d8995";
    for (const customer of group) {
      const [x, y, r] = [view.x(customer), view.y(customer), radius(customer)];
      if (crowded && site && r < 2) {
        context.fillRect(x - 0.9 * r, y - 0.9 * r, 1.8 * r, 1.8 * r);
      } else {
        context.beginPath();
        context.arc(x, y, r, 0, 2 * Math.PI);
        context.fill();
        if (r > 2.5 || !site) {
          context.stroke();
        }
      }
    }
  }
}

/** Keeps the order, largest first, so that no customer hides behind another. */
function runsOf(customers) {
  return customers.map((customer) => [customer.site, [customer]]);
}

function drawSplit(context, view, customer, { focus, radius }) {
  const [x, y, r] = [view.x(customer), view.y(customer), Math.max(4, radius(customer))];
  if (!view.contains(x, y, r)) {
    return;
  }
  const stands = !focus || customer.shipments.some((shipment) => shipment.site === focus);
  context.globalAlpha = stands ? 1 : DIMMED;
  let angle = -Math.PI / 2;
  for (const { site, amount } of customer.shipments) {
    const end = angle + (2 * Math.PI * amount) / customer.demand;
    context.beginPath();
    context.moveTo(x, y);
    context.arc(x, y, r, angle, end);
    context.fillStyle = site.color;
    context.fill();
    angle = end;
  }
  context.beginPath();
  context.arc(x, y, r, 0, 2 * Math.PI);
  Object.assign(context, { lineWidth: 1.4, strokeStyle: INK });
  context.stroke();
}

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
  const labelled = focus ? [focus] : visible;
  drawLabels(context, view, room > 60 || focus ? labelled : [], size);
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
