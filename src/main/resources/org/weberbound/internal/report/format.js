// Numbers as text. Bounds and gaps arrive already written, rounded to the safe side.
/* global d3 */
/* exported counted, formatNumber, formatShare, formatTicks */

const isExtreme = (value) => value !== 0 && (Math.abs(value) < 1e-5 || Math.abs(value) >= 1e15);

/** Rounds to this many digits, but never more coarsely than to the unit. */
function formatNumber(value, digits = 7) {
  if (isExtreme(value)) {
    return d3.format(`.${digits - 1}~e`)(value);
  }
  return d3.format(Math.abs(value) >= 10 ** digits ? ",.0f" : `,.${digits}~r`)(value);
}

const counted = (count, one, many) => `${formatNumber(count)} ${count === 1 ? one : many}`;

const formatShare = d3.format(".1~%");

/** Returns a format that keeps an axis's ticks short and distinct. */
function formatTicks(ticks) {
  const largest = d3.max(ticks, Math.abs) ?? 0;
  if (isExtreme(largest)) {
    return (value) => formatNumber(value, 10);
  }
  const scales = [
    [1e12, "T"],
    [1e9, "B"],
    [1e6, "M"],
  ];
  const [unit, suffix] = scales.find(([size]) => largest >= size) ?? [1, ""];
  return (value) => (value === 0 ? "0" : formatNumber(value / unit, 10) + suffix);
}
