// What the charts share: size, axes, legend and hover.
/* global d3, formatTicks, showTooltip, hideTooltip */
/* exported keepDrawn, createFrame, addLegend, addHover */

const CHART_HEIGHT = 250;
const TICK_LETTER_WIDTH = 7.5;

/** Draws a chart now, and again whenever its width changes. */
function keepDrawn(id, draw) {
  const element = document.getElementById(id);
  let drawnWidth = 0;
  const redraw = () => {
    if (element.clientWidth > 0 && element.clientWidth !== drawnWidth) {
      drawnWidth = element.clientWidth;
      element.replaceChildren();
      draw(element);
    }
  };
  redraw();
  new ResizeObserver(redraw).observe(element);
}

/** Adds axes to an element, sets the scales' ranges, and returns the SVG to draw in. */
function createFrame(element, { x, y, title, xLabel, yFormat, wholeX = false }) {
  const width = element.clientWidth;
  const yTicks = y.ticks(5);
  const yText = yFormat ?? formatTicks(yTicks);
  const left = 12 + TICK_LETTER_WIDTH * d3.max(yTicks, (tick) => yText(tick).length);
  x.range([left, width - 18]);
  y.range([CHART_HEIGHT - 42, 10]);
  const xTicks = x.ticks((width - left) / 85).filter((tick) => !wholeX || Number.isInteger(tick));
  const svg = d3
    .select(element)
    .append("svg")
    .attr("viewBox", [0, 0, width, CHART_HEIGHT])
    .attr("role", "img")
    .attr("aria-label", title);
  const addAxis = (axis, dx, dy) =>
    svg.append("g").attr("class", "axis").attr("transform", `translate(${dx},${dy})`).call(axis);
  const grid = d3.axisLeft(y).tickValues(yTicks).tickFormat(yText).tickPadding(7);
  addAxis(grid.tickSize(left - x.range()[1]), left, 0)
    .select(".domain")
    .remove();
  addAxis(d3.axisBottom(x).tickValues(xTicks).tickFormat(formatTicks(xTicks)), 0, y.range()[0]);
  svg
    .append("text")
    .attr("x", d3.mean(x.range()))
    .attr("y", CHART_HEIGHT - 5)
    .attr("text-anchor", "middle")
    .text(xLabel);
  return svg;
}

/** Adds a legend; `series` maps a colour's class to its name. */
function addLegend(element, series) {
  const list = d3.select(element).append("ul").attr("class", "legend");
  for (const [kind, name] of Object.entries(series)) {
    list.append("li").text(name).append("i").attr("class", kind).lower();
  }
}

/** Describes the item nearest to the pointer along x. */
function addHover(svg, { y, items, position, describe }) {
  const [bottom, top] = y.range();
  const cursor = svg.append("line").attr("class", "cursor").attr("y1", top).attr("y2", bottom);
  cursor.style("display", "none");
  svg
    .on("pointermove", (event) => {
      const [at] = d3.pointer(event);
      const item = d3.least(items, (one) => Math.abs(position(one) - at));
      cursor.attr("x1", position(item)).attr("x2", position(item)).style("display", null);
      showTooltip(event, describe(item));
    })
    .on("mouseleave", () => {
      cursor.style("display", "none");
      hideTooltip();
    });
}
