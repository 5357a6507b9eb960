// Numbers, ranges and boxes.

export const clamp = (value, low, high) => Math.max(low, Math.min(high, value));
export const steps = (from, to, count) => Array.from({ length: count + 1 }, (_, i) => from + ((to - from) * i) / count);

/** Returns the largest of 1, 2 or 5 times a power of ten that does not exceed the value. */
export function roundDown(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find((factor) => factor * power <= value) ?? 1);
}

/** Returns the least and the greatest value, and the middle, along each axis. */
export function boundsOf(points) {
  const axes = points[0].map((_, axis) => points.map((point) => point[axis]));
  const low = axes.map((values) => values.reduce((a, b) => Math.min(a, b)));
  const high = axes.map((values) => values.reduce((a, b) => Math.max(a, b)));
  return { low, high, middle: low.map((v, axis) => (v + high[axis]) / 2), span: low.map((v, axis) => high[axis] - v) };
}
