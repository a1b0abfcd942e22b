// From the plan's coordinates to the map's. A place's u and v are its projection at scale 1, so
// zooming is a multiplication, however many customers there are.
/* global d3 */
/* exported project, regionOutline, createView */

const WIDEST_REGIONAL_RADIANS = 1.3;
const NARROWEST_SEAM_DEGREES = 15;
const REGION_CORNERS = 120;

/** Picks a projection, sets u and v of each customer and site, and returns what they span. */
function project(plan) {
  const places = [
    ...plan.customers,
    ...plan.sites,
    ...plan.landmarks,
    ...(plan.today?.sites ?? []),
  ];
  const projection = plan.geographic ? globeProjection(places) : d3.geoIdentity().reflectY(true);
  projection.scale(1).translate([0, 0]);
  for (const place of places) {
    [place.u, place.v] = projection([place.x, place.y]);
  }
  for (const customer of plan.today?.customers ?? []) {
    [customer.u, customer.v] = [customer.twin.u, customer.twin.v];
  }
  const [left, right] = d3.extent(places, (place) => place.u);
  const [top, bottom] = d3.extent(places, (place) => place.v);
  // A plan that is all in one spot, but for rounding, gets some surroundings.
  const size = Math.max(right - left, bottom - top);
  const magnitude = plan.geographic ? 1 : Math.max(Math.abs(left), Math.abs(top));
  const least = size > 1e-12 * magnitude ? size / 100 : 0.1 * magnitude || 1;
  return {
    projection,
    center: [(left + right) / 2, (top + bottom) / 2],
    span: [Math.max(right - left, least), Math.max(bottom - top, least)],
  };
}

/** A region is seen from above its centre, which knows no antimeridian and no pole. */
function globeProjection(places) {
  const coordinates = places.map(({ x, y }) => [x, y]);
  const center = d3.geoCentroid({ type: "MultiPoint", coordinates });
  const radius = d3.max(coordinates, (point) => d3.geoDistance(center, point));
  if (radius < WIDEST_REGIONAL_RADIANS) {
    // Antarctica's outline touches the pole, and seen from exactly there land and sea swap.
    const latitude = Math.max(center[1], -89.9);
    return d3.geoAzimuthalEqualArea().rotate([-center[0], -latitude]).clipAngle(150);
  }
  return d3.geoNaturalEarth1().rotate([180 - seamLongitude(places), 0]);
}

/** Returns where to cut a world map: in the widest band without customers, if there is one. */
function seamLongitude(places) {
  const longitudes = Float64Array.from(places, ({ x }) => (x + 360) % 360).sort();
  const bands = d3.pairs([...longitudes, longitudes[0] + 360]);
  const [west, east] = d3.greatest(bands, ([from, to]) => to - from);
  return east - west < NARROWEST_SEAM_DEGREES ? 180 : (west + east) / 2;
}

/** Returns the edge of the places that a facility may move to, in the problem's own distance. */
function regionOutline(plan, { x, y, reach }) {
  if (plan.spherical) {
    const circle = d3.geoCircle().center([x, y]).radius(Math.min(reach, 179.9));
    return { type: "MultiLineString", coordinates: circle.precision(3)().coordinates };
  }
  const coordinates = d3.range(REGION_CORNERS + 1).map((corner) => {
    const angle = (2 * Math.PI * corner) / REGION_CORNERS;
    const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
    const length = (Math.abs(dx) ** plan.power + Math.abs(dy) ** plan.power) ** (1 / plan.power);
    return [x + (reach * dx) / length, y + (reach * dy) / length];
  });
  return { type: "LineString", coordinates };
}

/** Returns the picture of a projected plan in a window of this size, zoomed by a d3 transform. */
function createView({ projection, center, span }, width, height, zoom) {
  const margin = Math.min(48, width / 14);
  const fit = Math.min((width - 2 * margin) / span[0], (height - 2 * margin) / span[1]);
  const scale = fit * zoom.k;
  const [left, top] = zoom.apply([width / 2 - fit * center[0], height / 2 - fit * center[1]]);
  const view = {
    width,
    height,
    scale,
    zoom,
    x: (place) => left + scale * place.u,
    y: (place) => top + scale * place.v,
    contains: (x, y, slack) => x > -slack && y > -slack && x < width + slack && y < height + slack,
    projection: () =>
      projection
        .scale(scale)
        .translate([left, top])
        .clipExtent([
          [-10, -10],
          [width + 10, height + 10],
        ]),
    path: (context) => d3.geoPath(view.projection(), context),
  };
  return view;
}
