// Finds what the reader points at.

import { wrapDegrees } from '../geometry/globe.js';

/** A speck can be hit from this far, in pixels. */
const LEAST_REACH = 5;
/** Nobody aims better than this, in pixels. */
const AIM = 1.5;

const best = (hits, score) => hits.reduce((a, b) => (score(b) > score(a) ? b : a), hits[0]);

/**
 * Returns the client and the site at a pixel, and which of all things there is meant. Clients attract the pointer by
 * their weight, since a city lies under its suburbs. Zooming in reaches those.
 */
export function thingsAt(pixel, { markers, layers }, view) {
  const hits = markers
    .filter(({ tip }) => tip)
    .map((marker) => {
      const [x, y] = view.toPixel(marker.value);
      return { marker, miss: Math.hypot(x - pixel[0], y - pixel[1]) };
    })
    .filter(({ marker, miss }) => miss <= Math.max(LEAST_REACH, marker.size / 2))
    .reverse();
  const bySize = ({ marker, miss }) => marker.size / (miss + AIM);
  const byWeight = ({ marker, miss }) => Math.sqrt(marker.weight || Number.MIN_VALUE) / (miss + AIM);
  const client = best(
    hits.filter(({ marker }) => marker.client),
    byWeight,
  );
  const others = hits.filter(({ marker }) => !marker.client);
  const site = best(
    others.filter(({ marker }) => marker.site),
    bySize,
  );
  const cell = () => layers.find(({ cellAt }) => cellAt)?.cellAt(view.toPlane(pixel));
  const meant = best(client ? [...others, client] : others, bySize)?.marker ?? cell();
  return { client: client?.marker.client, site: site?.marker.site, meant };
}

/** Returns the place at a pixel with no more digits than a pixel tells, or nothing off the globe. */
export function placeAt([x, y], { projection }, view) {
  const [place, beside] = [y, y + 1].map((row) => projection.unproject(view.toPlane([x, row])));
  if (!place || !beside) return undefined;
  const across = projection.unit ? 0 : wrapDegrees(beside[0] - place[0]);
  const step = 10 ** Math.floor(Math.log10(Math.hypot(across, beside[1] - place[1])));
  return place.map((value) => (step > 0 ? Number((step * Math.round(value / step)).toPrecision(15)) : value));
}

/** Returns the markers in the order that the keyboard visits them: the answer, then the changes, then by weight. */
export function tourOf({ markers }) {
  const rank = ({ prominent, nameplate, weight = 0 }) => [prominent ? 1 : 0, nameplate?.priority ?? 0, weight];
  return markers
    .filter(({ tip }) => tip)
    .map((marker) => ({ marker, rank: rank(marker) }))
    .reverse()
    .sort((a, b) => b.rank[0] - a.rank[0] || b.rank[1] - a.rank[1] || b.rank[2] - a.rank[2])
    .map(({ marker }) => marker);
}
