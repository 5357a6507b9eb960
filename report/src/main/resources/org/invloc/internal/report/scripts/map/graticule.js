// What orients the reader on the globe in place of axes: meridians, parallels and a scale bar.

import { RADIAN } from '../geometry/globe.js';
import { roundDown, steps } from '../geometry/plane.js';
import { INK, MARKS } from '../marks.js';
import { spell, spellLatitude, spellLongitude } from '../text.js';
import { caption, captionLayer, curveLayer, pathElement } from './layers.js';

const degreeStep = (most) => [30, 15].find((step) => step <= most) ?? roundDown(most);

function multiples(step, from, to) {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => (first + i) * step);
}

/** Returns the ranges and steps of the lines, and where those that reach no edge of the map are labelled. */
function graticulePlan({ centre, reach, meridian }) {
  if (!centre) {
    const [west, east] = [meridian - 180, meridian + 180];
    return { west, east, south: -90, north: 90, across: 60, up: 30, labelsAt: [west, -60] };
  }
  const [longitude, latitude] = centre;
  const radius = reach || 0.01;
  // A wide map shows much more than the places' own circle.
  const shown = Math.min(100, 5 * radius);
  const narrowing = Math.cos(latitude * RADIAN);
  const halfWidth = Math.abs(latitude) + shown >= 90 ? 180 : Math.min(180, (1.6 * shown) / narrowing);
  return {
    west: longitude - halfWidth,
    east: longitude + halfWidth,
    south: Math.max(-90, latitude - shown),
    north: Math.min(90, latitude + shown),
    across: degreeStep((0.7 * radius) / narrowing),
    up: degreeStep(0.6 * radius),
    labelsAt: halfWidth === 180 && Math.abs(latitude) + radius >= 90 ? [longitude, NaN] : [NaN, NaN],
  };
}

function graticuleLines(projection) {
  const { west, east, south, north, across, up, labelsAt } = graticulePlan(projection);
  const meridian = (longitude) => steps(south, north, 90).map((latitude) => projection.project([longitude, latitude]));
  const meridians = multiples(across, west, east - across / 1000).map((longitude) => ({
    points: meridian(longitude),
    text: spellLongitude(longitude),
    anchor: projection.project([longitude, labelsAt[1]]),
    upright: true,
  }));
  const parallels = multiples(up, south, north).map((latitude) => ({
    points: steps(west, east, 180).map((longitude) => projection.project([longitude, latitude])),
    text: Math.abs(latitude) === 90 ? '' : spellLatitude(latitude),
    anchor: projection.project([labelsAt[0], latitude]),
  }));
  const rim = projection.centre ? [] : [west, east].map((longitude) => ({ points: meridian(longitude), text: '' }));
  return [...meridians, ...parallels, ...rim];
}

/** Returns the pixels at which a curve passes the given level along an axis. */
function crossings(pixels, axis, level) {
  return pixels.slice(1).flatMap((to, i) => {
    const from = pixels[i];
    const share = (level - from[axis]) / (to[axis] - from[axis]);
    return share >= 0 && share <= 1 ? [from.map((v, k) => v + share * (to[k] - v))] : [];
  });
}

/** Labels meridians along the lower edge and parallels along the left one, never one label on another. */
function graticuleLabels(lines, { toPixel, width, height }) {
  const taken = [];
  const isFree = ([x, y]) =>
    x >= 0 &&
    x <= width - 24 &&
    y >= 14 &&
    y <= height &&
    taken.every(([u, v]) => Math.abs(u - x) > 52 || Math.abs(v - y) > 14);
  return lines
    .filter((line) => line.text)
    .flatMap(({ points, text, anchor, upright }) => {
      const pixels = points.map(toPixel);
      const atEdge = upright ? crossings(pixels, 1, height - 2) : crossings(pixels, 0, 2);
      const spot = [...atEdge, toPixel(anchor)].find(isFree);
      if (!spot) return [];
      taken.push(spot);
      return [caption(text, spot[0] + 2, spot[1] - 1, 'left')];
    });
}

function scaleBar({ toPixel, width }) {
  const pixelsPerKilometre = toPixel([1, 0])[0] - toPixel([0, 0])[0];
  const kilometres = roundDown(110 / pixelsPerKilometre);
  const right = width - 10;
  const left = right - kilometres * pixelsPerKilometre;
  const bar = [
    [left, 20],
    [left, 25],
    [right, 25],
    [right, 20],
  ];
  return [pathElement([bar], { stroke: INK, width: 1 }), caption(`${spell(kilometres)} km`, right - 4, 22, 'right')];
}

export function graticuleLayers(projection) {
  if (projection.unit || projection.tiled) return [];
  const lines = graticuleLines(projection);
  const captions = (view) => [...graticuleLabels(lines, view), ...(projection.centre ? scaleBar(view) : [])];
  return [
    { ...curveLayer('Graticule', MARKS.graticule, () => lines.map((line) => line.points)), unlisted: true },
    captionLayer('Captions', captions),
  ];
}
