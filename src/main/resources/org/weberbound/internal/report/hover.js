// What is under the pointer, and what to say about it.
/* global formatNumber, formatShare, drawFlow, INK, SITE_RADIUS */
/* exported placeAt, describePlace, drawHighlight */

const REACH_PIXELS = 7;
const MAX_SUPPLIERS_LISTED = 8;

const isSite = (place) => "placement" in place;

/** Returns the site or customer at a point, or null. A scan is quick enough for a million. */
function placeAt(plan, view, radius, [x, y]) {
  const nearest = (places, reach) => {
    let [found, least] = [null, Infinity];
    for (const place of places) {
      const squared = (view.x(place) - x) ** 2 + (view.y(place) - y) ** 2;
      if (squared < least && squared <= reach(place) ** 2) {
        [found, least] = [place, squared];
      }
    }
    return found;
  };
  return (
    nearest(plan.sites, () => SITE_RADIUS + 2) ??
    nearest(plan.customers, (customer) => Math.max(REACH_PIXELS, radius(customer)))
  );
}

function describePlace(plan, place) {
  return isSite(place) ? describeSite(plan, place) : describeCustomer(plan, place);
}

function describeSite(plan, site) {
  const limit = site.capacity === null ? "" : ` of ${formatNumber(site.capacity)}`;
  const customers = site.customers === 1 ? "customer" : "customers";
  return [
    { color: site.color, text: site.placement === "fixed" ? `${site.id} (fixed)` : site.id },
    `Nearest customer: ${site.nearest}`,
    `Load ${formatNumber(site.load)}${limit}`,
    site.customers === 0
      ? "Ships nothing"
      : `${formatNumber(site.customers)} ${customers}, ` +
        `mean distance ${formatNumber(site.meanDistance, 3)}${plan.unit}`,
  ];
}

function describeCustomer(plan, { id, demand, shipments }) {
  const suppliers = shipments.slice(0, MAX_SUPPLIERS_LISTED).map(({ site, amount, distance }) => ({
    color: site.color,
    text:
      (shipments.length > 1 ? `${formatShare(amount / demand)} from` : "From") +
      ` ${site.id}, ${formatNumber(distance, 3)}${plan.unit} away`,
  }));
  const more = shipments.length - suppliers.length;
  return [
    id,
    `Demand ${formatNumber(demand)}`,
    ...suppliers,
    ...(more ? [`and ${more} more`] : []),
  ];
}

/** Rings a place, and traces a customer's shipments. */
function drawHighlight(context, view, radius, place) {
  context.lineWidth = 2.5;
  for (const shipment of place.shipments ?? []) {
    drawFlow(context, view.path(context), shipment);
  }
  const size = isSite(place) ? 2 * SITE_RADIUS : Math.max(4, radius(place)) + 2.5;
  context.beginPath();
  context.arc(view.x(place), view.y(place), size, 0, 2 * Math.PI);
  Object.assign(context, { lineWidth: 2, strokeStyle: INK });
  context.stroke();
}
