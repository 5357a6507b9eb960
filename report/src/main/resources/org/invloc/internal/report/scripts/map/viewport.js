// Which part of the map's plane shows in the plot. A unit is always equally long both ways.

import { clamp } from '../geometry/plane.js';

const MARGIN = 1.1;
const DEEPEST_ZOOM = 2000;
const WIDEST_ZOOM = 8;
const SMALLEST_PLOT = 40;

/**
 * Returns an immutable view. Pixels count from the top left corner of the map.
 *
 * @param frame the map's width and height, and the insets of its plot
 * @param centre the point in the middle of the plot
 * @param scale pixels per unit
 */
export function viewOf(frame, centre, scale) {
  const { left, right, top, bottom } = frame.insets;
  const size = [frame.width - left - right, frame.height - top - bottom].map((side) => Math.max(SMALLEST_PLOT, side));
  const middle = [left + size[0] / 2, top + size[1] / 2];
  const toPixel = ([x, y]) => [middle[0] + (x - centre[0]) * scale, middle[1] - (y - centre[1]) * scale];
  const toPlane = ([x, y]) => [centre[0] + (x - middle[0]) / scale, centre[1] - (y - middle[1]) / scale];
  const scaleFor = ({ span }) => 1 / (MARGIN * Math.max(span[0] / size[0], span[1] / size[1]) || 2 / size[1]);
  return {
    frame,
    centre,
    scale,
    size,
    middle,
    toPixel,
    toPlane,
    holds: (pixel) => pixel.every((value, axis) => Math.abs(value - middle[axis]) <= size[axis] / 2),
    fitting: (bounds) => viewOf(frame, bounds.middle, scaleFor(bounds)),
    centredOn: (point) => viewOf(frame, point, scale),
    movedBy: ([dx, dy]) => viewOf(frame, [centre[0] - dx / scale, centre[1] + dy / scale], scale),

    /** Keeps what is at the pixel in its place. The content and the opening view bound the zoom. */
    zoomedBy(factor, pixel, { content, opening }) {
      const least = Math.min(scale, scaleFor(content) / WIDEST_ZOOM);
      const next = clamp(scale * factor, least, Math.max(scale, scaleFor(opening) * DEEPEST_ZOOM));
      const fixed = toPlane(pixel);
      const towards = fixed.map((value, axis) => value + ((centre[axis] - value) * scale) / next);
      return viewOf(frame, towards, next);
    },

    /** Shows as wide a part in another frame. If only the height differs, nothing moves under the pointer. */
    within(other) {
      const next = viewOf(other, centre, scale);
      return next.size[0] === size[0]
        ? next.centredOn(toPlane(next.middle))
        : viewOf(other, centre, (scale * next.size[0]) / size[0]);
    },

    /** Shows the same ground in another projection, or returns nothing if the centre is off the globe. */
    reprojected(from, to) {
      const places = [middle, [middle[0] + 1, middle[1]]].map((pixel) => from.unproject(toPlane(pixel)));
      if (!places.every(Boolean)) return undefined;
      const [a, b] = places.map(to.project);
      return viewOf(frame, a, 1 / Math.hypot(b[0] - a[0], b[1] - a[1]));
    },
  };
}

/** Returns a height of the map that suits what it opens on. */
export function heightFor({ span }, width, { left, right, top, bottom }, tallest) {
  const plotWidth = width - left - right;
  const shape = span[1] / span[0] || 0;
  return Math.round(clamp(plotWidth * shape, Math.min(340, 0.8 * plotWidth), tallest)) + top + bottom;
}
