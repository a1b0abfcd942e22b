// Draws a network: flows, then customers, then sites. `focus` is a site to stand out, or null.
/* global d3, INK, drawRegions, drawSites, drawSupplies */
/* exported createLayers, drawFlow */

const LARGEST_CUSTOMER_RADIUS = 22;
const TYPICAL_CUSTOMER_RADIUS = 7;
const INKED_SHARE_OF_MAP = 0.035;
const INKED_SHARE_OF_BINNED_MAP = 0.1;
const MAX_FLOWS = 3000;
const DIMMED = 0.13;

/** With more customers than this in view, small ones are squares, which are far faster. */
const CROWD = 6000;

/** `otherSites` are those of the network that this one is compared with. */
function createLayers(plan, otherSites) {
  const customers = d3.sort(plan.customers, (a, b) => b.demand - a.demand);
  const split = customers.filter((customer) => customer.shipments.length > 1);
  const served = customers.filter((customer) => customer.demand > 0);
  const largest = served[0]?.demand ?? 1;
  const typical = served[served.length >> 1]?.demand ?? 1;

  /** Areas are in proportion to demand, down to a least size, and grow as zooming makes room. */
  function radii(view) {
    const inked = plan.isBinned ? INKED_SHARE_OF_BINNED_MAP : INKED_SHARE_OF_MAP;
    const ink = (inked * view.width * view.height * view.zoom.k ** 1.5) / Math.PI;
    const perRoot = Math.min(
      Math.sqrt(ink / plan.demand),
      LARGEST_CUSTOMER_RADIUS / Math.sqrt(largest),
      TYPICAL_CUSTOMER_RADIUS / Math.sqrt(typical),
    );
    const least = Math.max(0.7, Math.min(2.5, 0.7 * Math.sqrt(ink / customers.length)));
    return (customer) => Math.max(least, perRoot * Math.sqrt(customer.demand));
  }

  /** Returns whether the flows drawn were only a sample. */
  function draw(context, view, { focus, flows, onlyChanges }) {
    const radius = radii(view);
    const counts = (customer) => !onlyChanges || customer.changes;
    const visible = customers.filter((one) =>
      view.contains(view.x(one), view.y(one), LARGEST_CUSTOMER_RADIUS),
    );
    const sampled = flows && drawFlows(context, view, plan, visible, { focus, counts, largest });
    drawCustomers(context, view, visible, { focus, counts, radius });
    for (const customer of split) {
      drawSplit(context, view, customer, { focus, counts, radius });
    }
    if (flows && !onlyChanges) {
      drawSupplies(context, view, plan.supplies, focus);
    }
    drawRegions(context, view, plan);
    drawSites(context, view, plan, otherSites, focus);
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

function drawFlows(context, view, plan, visible, { focus, counts, largest }) {
  const near =
    plan.shipments.length <= MAX_FLOWS ? plan.shipments : visible.flatMap((one) => one.shipments);
  const wanted = near.filter(
    ({ site, customer }) => (!focus || site === focus) && counts(customer),
  );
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

function drawCustomers(context, view, visible, { focus, counts, radius }) {
  const crowded = visible.length > CROWD;
  context.lineWidth = 0.7;
  // A crowd goes colour by colour, for speed. Otherwise the largest go first, and hide no others.
  const groups = crowded
    ? d3.group(visible, (one) => one.site)
    : visible.map((one) => [one.site, [one]]);
  for (const [site, group] of groups) {
    context.fillStyle = site?.color ?? "white";
    context.strokeStyle = site ? "white" : "#7d8995";
    for (const customer of group) {
      context.globalAlpha = (!focus || site === focus) && counts(customer) ? 0.85 : DIMMED;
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

function drawSplit(context, view, customer, { focus, counts, radius }) {
  const [x, y, r] = [view.x(customer), view.y(customer), Math.max(4, radius(customer))];
  if (!view.contains(x, y, r)) {
    return;
  }
  const stands = !focus || customer.shipments.some((shipment) => shipment.site === focus);
  context.globalAlpha = stands && counts(customer) ? 1 : DIMMED;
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
