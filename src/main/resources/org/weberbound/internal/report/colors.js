// A colour for each facility.
/* global d3 */
/* exported assignColors, INK */

const INK = "#1c2733";
const PALETTE = [
  "#2f7ed8",
  "#f08c1a",
  "#2ca463",
  "#d9453d",
  "#8d5fd3",
  "#14aebd",
  "#e263ae",
  "#94603a",
  "#a3ad1c",
  "#34478f",
  "#e0b400",
  "#11695f",
];

/**
 * Colours must repeat when there are many sites, so each takes the one whose use is farthest. One
 * of today's sites has the colour of the facility that it becomes.
 */
function assignColors(sites, sitesToday) {
  const users = PALETTE.map(() => []);
  for (const site of [...sites, ...sitesToday]) {
    const clearance = (others) =>
      d3.min(others, (other) => Math.hypot(other.u - site.u, other.v - site.v)) ?? Infinity;
    site.color = site.successor?.color ?? PALETTE[d3.maxIndex(users, clearance)];
    users[PALETTE.indexOf(site.color)].push(site);
  }
}
