// What lies under the plan: land, water and borders on the globe, and a grid in the plane.
/* global d3, readJson, formatNumber */
/* exported createGround, drawScaleBar */

const EARTH_KM = 6371.0088;
const SEA = "#dde9f2";
const LAND = "#fbfaf7";

/** Outlines are good to a few kilometres, so they fade before a street-level view misleads. */
const outlineOpacity = d3.scaleLog([4e4, 2e5], [1, 0]).clamp(true);
const stateOpacity = d3.scaleLog([250, 700], [0, 1]).clamp(true);

/** Returns a function that draws the ground for a view. */
function createGround(plan) {
  if (!plan.geographic) {
    return drawGrid;
  }
  const outlines = readOutlines();
  return (context, view) => drawGlobe(context, view, outlines);
}

/** Undoes the packing of tools/basemap/build.mjs. */
function readOutlines() {
  const { stepsPerDegree, land, lakes, borders, states } = readJson("basemap-data");
  const line = (steps) => {
    const points = [];
    for (let k = 0, east = 0, north = 0; k < steps.length; k += 2) {
      east += steps[k];
      north += steps[k + 1];
      points.push([east / stepsPerDegree, north / stepsPerDegree]);
    }
    return points;
  };
  const areas = (all) => ({ type: "MultiPolygon", coordinates: all.map((one) => one.map(line)) });
  const lines = (all) => ({ type: "MultiLineString", coordinates: all.map(line) });
  return { land: areas(land), lakes: areas(lakes), borders: lines(borders), states: lines(states) };
}

function drawGlobe(context, view, outlines) {
  const path = view.path(context);
  const opacity = outlineOpacity(view.scale);
  const paint = (shape, { fill, stroke, width = 0.7, alpha = opacity }) => {
    if (alpha > 0) {
      context.beginPath();
      path(shape);
      Object.assign(context, { globalAlpha: alpha, lineWidth: width, strokeStyle: stroke });
      if (fill) {
        context.fillStyle = fill;
        context.fill();
      }
      context.stroke();
    }
  };
  paint({ type: "Sphere" }, { fill: d3.interpolateRgb(LAND, SEA)(opacity), stroke: SEA, alpha: 1 });
  paint(d3.geoGraticule10(), { stroke: "#cddde9" });
  paint(outlines.land, { fill: LAND, stroke: "#aebfcc" });
  paint(outlines.states, { stroke: "#d9d6cf", alpha: opacity * stateOpacity(view.scale) });
  paint(outlines.lakes, { fill: SEA, stroke: "#aebfcc" });
  paint(outlines.borders, { stroke: "#aaa69d", width: 0.9 });
}

function drawGrid(context, view) {
  const projection = view.projection();
  const [left, top] = projection.invert([0, 0]);
  const [right, bottom] = projection.invert([view.width, view.height]);
  const step = d3.tickStep(left, right, view.width / 120);
  const ticks = (from, to) => d3.ticks(from, to, Math.min(50, (to - from) / step));
  const [xs, ys] = [ticks(left, right), ticks(bottom, top)];
  const label = (value) => formatNumber(value, 10);
  context.fillStyle = "#edf0f3";
  xs.forEach((x) => context.fillRect(Math.round(projection([x, top])[0]), 0, 1, view.height));
  ys.forEach((y) => context.fillRect(0, Math.round(projection([left, y])[1]), view.width, 1));
  context.fillStyle = "#7d8995";
  context.font = "11px system-ui, sans-serif";
  xs.forEach((x) => context.fillText(label(x), projection([x, top])[0] + 4, view.height - 5));
  for (const y of ys) {
    const row = projection([left, y])[1];
    if (row < view.height - 20) {
      context.fillText(label(y), 5, row - 4);
    }
  }
}

/** Sizes the bar to a round distance. A world map has no single scale, and gets no bar. */
function drawScaleBar(bar, plan, view) {
  bar.hidden = !plan.geographic || view.scale < view.width / 2.5;
  if (!bar.hidden) {
    const { invert } = view.projection();
    const [x, y] = [view.width / 2, view.height / 2];
    const angle = d3.geoDistance(invert([x, y]), invert([x + 1, y]));
    const perPixel = (EARTH_KM / plan.kmPerUnit) * angle;
    const length = d3.tickStep(0, perPixel * Math.min(100, view.width / 6), 1);
    bar.hidden = !(length > 0);
    bar.style.width = `${(100 * length) / perPixel / view.width}%`;
    bar.textContent =
      length < 1 && plan.scaleUnit === "km"
        ? `${formatNumber(length * 1000)} m`
        : `${formatNumber(length)} ${plan.scaleUnit}`;
  }
}
