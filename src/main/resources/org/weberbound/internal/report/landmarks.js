// Draws what is no site of a network: suppliers and their flows, closed sites and vacant candidates.
/* global d3, INK */
/* exported drawSupplies, drawLandmark */

const FAINT = "#6b7784";

function drawSupplies(context, view, supplies, focus) {
  const largest = d3.max(supplies, (flow) => flow.amount);
  const path = view.path(context);
  context.save();
  Object.assign(context, { strokeStyle: INK, lineCap: "round" });
  context.globalAlpha = focus ? 0.8 : Math.min(0.6, 2 / Math.sqrt(supplies.length));
  for (const { supplier, site, amount } of supplies.filter((one) => !focus || one.site === focus)) {
    context.lineWidth = 0.8 + 1.7 * Math.sqrt(amount / largest);
    context.setLineDash([0.1, 2.4 * context.lineWidth]);
    context.beginPath();
    path({
      type: "LineString",
      coordinates: [
        [supplier.x, supplier.y],
        [site.x, site.y],
      ],
    });
    context.stroke();
  }
  context.restore();
}

function drawLandmark(context, { landmark }, x, y, size) {
  context.save();
  context.translate(x, y);
  Object.assign(context, { fillStyle: "white", strokeStyle: FAINT, lineWidth: 1.4 });
  context.beginPath();
  if (landmark === "supplier") {
    d3.symbol(d3.symbolStar, 2.6 * size ** 2).context(context)();
    Object.assign(context, { fillStyle: INK, strokeStyle: "white" });
  } else if (landmark === "candidate") {
    context.rotate(Math.PI / 4);
    context.rect(-size / 2, -size / 2, size, size);
  } else {
    const half = 0.85 * size;
    context.rect(-half, -half, 2 * half, 2 * half);
    for (const side of [-half, half]) {
      context.moveTo(side, -half);
      context.lineTo(-side, half);
    }
  }
  context.fill();
  context.stroke();
  context.restore();
}
