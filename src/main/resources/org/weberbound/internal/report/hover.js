// What is under the pointer, and what to say about it.
/* global counted, formatNumber, formatShare, drawFlow, INK, SITE_RADIUS */
/* exported isSite, placeAt, describePlace, drawHighlight */

const REACH_PIXELS = 7;
const MAX_SUPPLIERS_LISTED = 8;

const isSite = (place) => "placement" in place;

/** Returns the site, landmark or customer at a point, or null. */
function placeAt(sites, customers, view, radius, [x, y]) {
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
    nearest(sites, () => SITE_RADIUS + 2) ??
    nearest(customers, (customer) => Math.max(REACH_PIXELS, radius(customer)))
  );
}

function describePlace(plan, place) {
  if (place.landmark) {
    return [place.name, place.note];
  }
  return isSite(place) ? describeSite(plan, place) : describeCustomer(plan, place);
}

function describeSite(plan, site) {
  const limit = site.capacity === null ? "" : ` of ${formatNumber(site.capacity)}`;
  const kind = site.isToday ? " (today)" : site.placement === "fixed" ? " (fixed)" : "";
  return [
    { color: site.color, text: site.name + kind },
    ...(site.whereabouts ? [site.whereabouts] : []),
    `Load ${formatNumber(site.load)}${limit}`,
    site.customers === 0
      ? "Ships nothing"
      : `${counted(site.customers, "customer", "customers")}, ` +
        `mean distance ${formatNumber(site.meanDistance, 3)}${plan.unit}`,
    ...(site.isToday ? plan.today : plan).supplies
      .filter((flow) => flow.site === site)
      .slice(0, MAX_SUPPLIERS_LISTED)
      .map(
        ({ supplier, amount, distance }) =>
          `Draws ${formatNumber(amount, 3)} from ${supplier.name}, ${formatNumber(distance, 3)}${plan.unit} away`,
      ),
  ];
}

function describeCustomer(plan, customer) {
  const { id, name, city, isBin, count, demand, index } = customer;
  const title = name && name !== id ? `${name} (${id})` : id;
  const suppliers = plan.today
    ? [
        ...describeSuppliers(plan, plan.today.customers[index], "Today from"),
        ...describeSuppliers(plan, plan.customers[index], "In the plan from"),
      ]
    : describeSuppliers(plan, customer, "From");
  return [
    isBin ? `${counted(count, "customer", "customers")} around here` : title,
    ...(city ? [city] : []),
    `Demand ${formatNumber(demand)}`,
    ...suppliers,
  ];
}

function describeSuppliers(plan, { demand, shipments }, from) {
  const lines = shipments.slice(0, MAX_SUPPLIERS_LISTED).map(({ site, amount, distance }) => ({
    color: site.color,
    text:
      (shipments.length > 1 ? `${formatShare(amount / demand)} ${from.toLowerCase()}` : from) +
      ` ${site.name}, ${formatNumber(distance, 3)}${plan.unit} away`,
  }));
  const more = shipments.length - lines.length;
  return more ? [...lines, `and ${more} more`] : lines;
}

/** Rings a place, and traces a customer's shipments. */
function drawHighlight(context, view, radius, place) {
  context.lineWidth = 2.5;
  for (const shipment of place.shipments ?? []) {
    drawFlow(context, view.path(context), shipment);
  }
  const size = isSite(place) || place.landmark ? 2 * SITE_RADIUS : Math.max(4, radius(place)) + 2.5;
  context.beginPath();
  context.arc(view.x(place), view.y(place), size, 0, 2 * Math.PI);
  Object.assign(context, { lineWidth: 2, strokeStyle: INK });
  context.stroke();
}
