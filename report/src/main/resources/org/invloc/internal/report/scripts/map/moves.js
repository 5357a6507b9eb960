// The layer of the moves: an arrow from each client that moves to its new place.

import { MARKS } from '../marks.js';
import { customSeries, pathElement } from './layers.js';

const HEAD_PIXELS = 8;
const CROWD = 200;

const moversOf = (clients) => clients.filter(({ newPlace }) => newPlace);

/** Returns the shaft and the head in pixels. A short arrow gets a smaller head, and one too short to see none. */
function arrow(from, to, headPixels) {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  if (length < 1) return [];
  const head = Math.min(headPixels, 0.6 * length);
  const [dx, dy] = to.map((end, axis) => ((end - from[axis]) * head) / length);
  const base = [to[0] - dx, to[1] - dy];
  const barb = (side) => [base[0] + 0.35 * side * dy, base[1] - 0.35 * side * dx];
  return [
    [from, base],
    [base, barb(1), to, barb(-1), base],
  ];
}

export function moveLayers({ clients }, projection) {
  const ends = moversOf(clients).map(({ place, newPlace }) => [place, newPlace].map(projection.project));
  if (ends.length === 0) return [];
  const thinning = ends.length > CROWD ? 0.5 : 1;
  const mark = { ...MARKS.move, width: thinning * MARKS.move.width };
  const render = ({ toPixel }) =>
    pathElement(
      ends.flatMap(([from, to]) => arrow(toPixel(from), toPixel(to), thinning * HEAD_PIXELS)),
      mark,
    );
  return [{ name: 'Move', mark, series: customSeries('Move', render) }];
}

/** Returns both ends of every move, all of which the map must show. */
export const movePlaces = ({ clients }) => moversOf(clients).flatMap(({ place, newPlace }) => [place, newPlace]);
