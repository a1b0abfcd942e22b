// The box that follows the pointer. Names enter the page only as text nodes.
/* exported swatch, showTooltip, hideTooltip */

const tooltip = document.getElementById("tooltip");
const TOOLTIP_OFFSET = 14;

function swatch(color) {
  const dot = document.createElement("span");
  dot.className = "swatch";
  dot.style.background = color;
  return dot;
}

/** Shows lines near a point of the window. Each line is a string, or { text, color }. */
function showTooltip({ clientX, clientY }, lines) {
  tooltip.replaceChildren(
    ...lines.map((line) => {
      const row = document.createElement("div");
      row.append(...(line.color ? [swatch(line.color), line.text] : [line]));
      return row;
    }),
  );
  tooltip.hidden = false;
  Object.assign(tooltip.style, { left: 0, top: 0 });
  const beside = (at, size, room) =>
    at + TOOLTIP_OFFSET + size < room
      ? at + TOOLTIP_OFFSET
      : Math.max(0, at - TOOLTIP_OFFSET - size);
  const { clientWidth, clientHeight } = document.documentElement;
  Object.assign(tooltip.style, {
    left: `${beside(clientX, tooltip.offsetWidth, clientWidth)}px`,
    top: `${beside(clientY, tooltip.offsetHeight, clientHeight)}px`,
  });
}

function hideTooltip() {
  tooltip.hidden = true;
}

window.addEventListener("scroll", hideTooltip, { passive: true });
