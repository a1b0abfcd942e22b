// The charts: demand by distance, bound and cost over time, and cost by count.
/* global d3, createFrame, addLegend, addHover, formatNumber, formatShare */
/* exported drawDistanceChart, drawHistoryChart, drawCountChart */

function drawDistanceChart(element, { bands: { step, amounts }, demand, unit, targets }) {
  const running = d3.cumsum(amounts);
  const share = (amount) => (demand > 0 ? amount / demand : 0);
  // A limit far beyond every trip would squeeze the bars into a corner.
  const marked = d3.sort(
    targets.filter((one) => one.distance <= 2 * step * amounts.length),
    (one) => one.distance,
  );
  const x = d3
    .scaleLinear()
    .domain([0, Math.max(step * amounts.length, marked.at(-1)?.distance ?? 0)]);
  const y = d3.scaleLinear().domain([0, share(d3.max(amounts)) || 1]);
  const svg = createFrame(element, {
    x,
    y: y.nice(5),
    title: "Share of the demand by the distance that it travels",
    xLabel: unit ? `Distance in${unit}` : "Distance",
    yFormat: formatShare,
  });
  const bands = d3.range(amounts.length);
  svg
    .append("g")
    .selectAll("rect")
    .data(bands)
    .join("rect")
    .attr("class", "bar cost")
    .attr("x", (band) => x(band * step) + 1)
    .attr("width", Math.max(1, x(step) - x(0) - 2))
    .attr("y", (band) => y(share(amounts[band])))
    .attr("height", (band) => y(0) - y(share(amounts[band])));
  marked.forEach((target, line) => addTarget(svg, target, line, x, y));
  addLegend(element, { cost: "Share of the demand" });
  addHover(svg, {
    y,
    items: bands,
    position: (band) => x((band + 0.5) * step),
    describe: (band) => [
      `${formatNumber(band * step)} to ${formatNumber((band + 1) * step)}${unit}`,
      `Demand ${formatNumber(amounts[band])} (${formatShare(share(amounts[band]))})`,
      `${formatShare(share(running[band]))} travels this far or less`,
    ],
  });
}

/** Marks a rule's distance, with its words on a line of their own and on the roomier side. */
function addTarget(svg, { distance, text }, line, x, y) {
  const [at, [bottom, top]] = [x(distance), y.range()];
  const side = at > d3.mean(x.range()) ? -1 : 1;
  const group = svg.append("g").attr("class", "target");
  group.append("path").attr("d", `M${at},${top}V${bottom}`);
  group
    .append("text")
    .attr("x", at + 5 * side)
    .attr("y", top + 13 + 15 * line)
    .attr("text-anchor", side < 0 ? "end" : "start")
    .text(text);
}

function drawHistoryChart(element, { history }) {
  const samples = history.filter(({ cost, bound }) => cost !== null && bound !== null);
  if (samples.length === 0) {
    element.textContent = "No history was kept.";
    return;
  }
  const last = samples.at(-1);
  const x = d3.scaleLinear().domain([0, last.seconds || 1]);
  const y = historyScale(samples);
  const svg = createFrame(element, {
    x,
    y,
    title: "Best cost and proven lower bound over time",
    xLabel: "Seconds",
  });
  const series = { x: (sample) => x(sample.seconds), curve: d3.curveStepAfter };
  const [cost, bound] = [(sample) => y(sample.cost), (sample) => y(sample.bound)];
  addBand(svg, "cost", samples, { ...series, low: bound, high: cost });
  // Bounds below the scale are left out: along its foot they would look higher than they were.
  const onScale = samples.filter((sample) => sample.bound >= y.domain()[0]);
  const entry = onScale.length < samples.length ? [{ ...onScale[0], bound: 0 }] : [];
  addLine(svg, "bound", [...entry, ...onScale], { ...series, y: bound, dots: [last] });
  addLine(svg, "cost", samples, { ...series, y: cost, dots: [last] });
  addLegend(element, { cost: "Best plan found", bound: "Proven lower bound" });
  addHover(svg, {
    y,
    items: samples,
    position: series.x,
    describe: (sample) => [`After ${formatNumber(sample.seconds, 3)} s`, ...proofLines(sample)],
  });
}

/** The first bounds are near zero, and a scale that held them would flatten all the rest. */
function historyScale(samples) {
  const last = samples.at(-1);
  const lowest = samples.find((sample) => sample.bound >= 0.7 * last.bound).bound;
  const highest = samples[0].cost;
  const margin = Math.max(0.05 * (highest - lowest), 0.002 * highest) || 1;
  return d3
    .scaleLinear()
    .domain([Math.max(0, lowest - margin), highest + margin])
    .nice(5)
    .clamp(true);
}

function drawCountChart(element, { counts, costName }) {
  const best = counts.find((row) => row.best);
  const x = d3.scaleLinear().domain([counts[0].count - 0.4, counts.at(-1).count + 0.4]);
  const y = d3.scaleLinear().domain([0, d3.max(counts, (row) => row.total ?? row.cost) || 1]);
  const svg = createFrame(element, {
    x,
    y: y.nice(5),
    title: "Cost by the number of facilities",
    xLabel: "Facilities",
    wholeX: true,
  });
  const series = { x: (row) => x(row.count), curve: d3.curveLinear };
  const addSeries = (kind, value, bound) => {
    const [low, high] = [(row) => y(row[bound]), (row) => y(row[value])];
    addBand(svg, kind, counts, { ...series, low, high });
    addLine(svg, kind, counts, { ...series, y: high, dots: counts });
  };
  addSeries("cost", "cost", "bound");
  if (best) {
    addSeries("total", "total", "totalBound");
    const ring = svg.append("circle").attr("class", "ring bound");
    ring.attr("cx", x(best.count)).attr("cy", y(best.total)).attr("r", 8);
  }
  addLegend(element, { cost: costName, ...(best && { total: "Total with fixed costs" }) });
  addHover(svg, {
    y,
    items: counts,
    position: series.x,
    describe: (row) => [
      row.count === 1 ? "1 facility" : `${row.count} facilities`,
      ...proofLines(row),
      ...(best ? [`Total ${formatNumber(row.total)}`] : []),
    ],
  });
}

function proofLines({ cost, boundText, gapText }) {
  return [`Cost ${formatNumber(cost)}`, `Lower bound ${boundText}`, `Gap ${gapText}`];
}

function addBand(svg, kind, items, { x, low, high, curve }) {
  const outline = d3.area(x, low, high).curve(curve)(items);
  svg.append("path").attr("class", `band ${kind}`).attr("d", outline);
}

function addLine(svg, kind, items, { x, y, curve, dots }) {
  const group = svg.append("g").attr("class", kind);
  group.append("path").attr("class", "line").attr("d", d3.line(x, y).curve(curve)(items));
  group
    .selectAll("circle")
    .data(dots)
    .join("circle")
    .attr("class", "dot")
    .attr("cx", x)
    .attr("cy", y)
    .attr("r", 3.5);
}
