// Chooses the view that the map opens on: the bulk of the weight, so that a few outliers do not squeeze the rest.

import { boundsOf } from '../geometry/plane.js';

/** The core leaves out this share of the clients' importance on each side. */
const TRIMMED = 0.03;
/** Importance is mostly weight. The rest is the same for all, or one giant would be the whole core. */
const BY_WEIGHT = 0.75;
/** Clients within this share of the core's size from it belong to the bulk. */
const FRINGE = 0.3;
/** A view that is not so many times closer is not worth hiding a client for. */
const LEAST_GAIN = 1.25;

function coreEnd(sorted, axis) {
  let passed = 0;
  const end = sorted.find(({ importance }) => {
    passed += importance;
    return passed > TRIMMED;
  });
  return end.point[axis];
}

/** Returns the bounds of the bulk and of the essential places in the map's plane, unless the rest fits as well. */
export function openingView(clients, essential, places, projection) {
  const weights = clients.map(({ weight, newWeight }) => Math.max(weight, newWeight));
  const total = weights.reduce((sum, weight) => sum + weight) || 1;
  const items = clients.map(({ place }, i) => ({
    point: projection.project(place),
    importance: (BY_WEIGHT * weights[i]) / total + (1 - BY_WEIGHT) / clients.length,
  }));
  const core = [0, 1].map((axis) => {
    const sorted = [...items].sort((a, b) => a.point[axis] - b.point[axis]);
    return [coreEnd(sorted, axis), coreEnd(sorted.reverse(), axis)];
  });
  const fringe = FRINGE * Math.max(...core.map(([low, high]) => high - low));
  if (fringe === 0) return undefined;
  const bulk = items
    .map(({ point }) => point)
    .filter((point) => core.every(([low, high], axis) => point[axis] >= low - fringe && point[axis] <= high + fringe));
  const view = boundsOf([...bulk, ...essential.map(projection.project)]);
  const { span } = boundsOf(places.map(projection.project));
  return span.some((length, axis) => length > LEAST_GAIN * Math.max(view.span[axis], fringe)) ? view : undefined;
}
