// Projections from the file's coordinates to the map's plane, where a unit is equally long both ways.
// Each has project(place), unproject(point), which gives nothing off the globe, and trace(places), which turns a curve
// into the pieces to draw.

import { spell, spellLatitude, spellLongitude } from '../text.js';
import { dot, EARTH_RADIUS_KM, frameAt, placeFrom, placeOf, RADIAN, unitVector, wrapDegrees } from './globe.js';
import { boundsOf, clamp } from './plane.js';

/** Places farther than this from their centre, in degrees, get a map of the world. */
const WIDEST_REGION = 65;
/** Where the square of the street tiles ends. */
const LAST_TILED_LATITUDE = 85.0511;
const NEWTON_STEPS = 6;

const spellOnGlobe = ([longitude, latitude]) => `${spellLatitude(latitude)}, ${spellLongitude(longitude)}`;

/** Only scales, by a power of ten, since ECharts rounds its axes to a fixed number of decimals. */
function planar(places) {
  const { span, middle } = boundsOf(places);
  const unit = 10 ** Math.floor(Math.log10(Math.max(...span) || Math.hypot(...middle) || 1));
  const project = ([x, y]) => [x / unit, y / unit];
  return {
    unit,
    project,
    unproject: ([x, y]) => [x * unit, y * unit],
    trace: (curve) => [curve.map(project)],
    spell: ([x, y]) => `(${spell(x)}, ${spell(y)})`,
  };
}

/** Azimuthal equidistant, in kilometres. It has no seam, so the antimeridian and the poles are like anywhere else. */
function regional(centre) {
  const frame = frameAt(centre);
  const project = (place) => {
    const vector = unitVector(place);
    const [east, north, up] = frame.map((axis) => dot(axis, vector));
    const distance = EARTH_RADIUS_KM * Math.atan2(Math.hypot(east, north), up);
    const bearing = Math.atan2(north, east);
    return [distance * Math.cos(bearing), distance * Math.sin(bearing)];
  };
  const unproject = ([x, y]) => {
    const [arc, bearing] = [Math.hypot(x, y) / EARTH_RADIUS_KM, Math.atan2(y, x)];
    return arc > Math.PI ? undefined : placeFrom(frame, arc, bearing);
  };
  return {
    name: 'Azimuthal equidistant',
    centre,
    project,
    unproject,
    trace: (curve) => [curve.map(project)],
    spell: spellOnGlobe,
  };
}

/** Returns the degrees east of a meridian. Both edges of the map keep their side. */
const eastOf = (meridian, longitude) =>
  Math.abs(longitude - meridian) <= 180 ? longitude - meridian : wrapDegrees(longitude - meridian);

/** Returns a `trace` that breaks a curve where it crosses the edge of a map of the world. */
const cutOpposite = (meridian, project) => (curve) => {
  const pieces = [];
  curve.forEach((place, i) => {
    if (i === 0 || Math.abs(eastOf(meridian, place[0]) - eastOf(meridian, curve[i - 1][0])) > 180) pieces.push([]);
    pieces.at(-1).push(project(place));
  });
  return pieces;
};

/** Equal Earth (Šavrič, Patterson and Jenny, 2018), cut opposite the given meridian. */
function world(meridian) {
  const [a1, a2, a3, a4] = [1.340264, -0.081106, 0.000893, 0.003796];
  const m = Math.sqrt(3) / 2;
  const height = (t) => a1 * t + a2 * t ** 3 + a3 * t ** 7 + a4 * t ** 9;
  const slope = (t) => a1 + 3 * a2 * t ** 2 + 7 * a3 * t ** 6 + 9 * a4 * t ** 8;
  const widthOfDegree = (t) => (RADIAN * Math.cos(t)) / (m * slope(t));
  const project = ([longitude, latitude]) => {
    const t = Math.asin(m * Math.sin(latitude * RADIAN));
    return [eastOf(meridian, longitude) * widthOfDegree(t), height(t)];
  };
  const unproject = ([x, y]) => {
    if (Math.abs(y) > height(Math.asin(m))) return undefined;
    let t = y / a1;
    for (let step = 0; step < NEWTON_STEPS; step++) t -= (height(t) - y) / slope(t);
    const east = x / widthOfDegree(t);
    const latitude = Math.asin(clamp(Math.sin(t) / m, -1, 1)) / RADIAN;
    return Math.abs(east) > 180 ? undefined : [wrapDegrees(meridian + east), latitude];
  };
  const trace = cutOpposite(meridian, project);
  const extremes = [-1, 1].flatMap((side) => [
    [meridian + 180 * side, 0],
    [meridian, 90 * side],
  ]);
  return { name: 'Equal Earth', meridian, extremes, project, unproject, trace, spell: spellOnGlobe };
}

/** Returns Greenwich, unless the places leave a quarter of the globe empty; then the cut goes there. */
function centralMeridian(places) {
  const longitudes = places.map(([longitude]) => wrapDegrees(longitude)).sort((a, b) => a - b);
  const gaps = longitudes.map((west, i) => ({ west, width: (longitudes[i + 1] ?? longitudes[0] + 360) - west }));
  const widest = gaps.reduce((a, b) => (b.width > a.width ? b : a));
  return widest.width < 90 ? 0 : Math.round(wrapDegrees(widest.west + widest.width / 2 + 180));
}

/** A grid fixes the meridian, so that no cell is cut. */
const meridianFor = (places, { grid }) => (grid ? (grid.xEdges[0] + grid.xEdges.at(-1)) / 2 : centralMeridian(places));

/** Web Mercator, which street tiles are drawn in. The world is 1 wide. */
export function mercatorFor(places, drawing) {
  const meridian = meridianFor(places, drawing);
  const project = ([longitude, latitude]) => [
    eastOf(meridian, longitude) / 360,
    Math.asinh(Math.tan(clamp(latitude, -LAST_TILED_LATITUDE, LAST_TILED_LATITUDE) * RADIAN)) / (2 * Math.PI),
  ];
  const unproject = ([x, y]) =>
    Math.max(Math.abs(x), Math.abs(y)) > 0.5
      ? undefined
      : [wrapDegrees(meridian + 360 * x), Math.atan(Math.sinh(2 * Math.PI * y)) / RADIAN];
  const trace = cutOpposite(meridian, project);
  return { name: 'Web Mercator', tiled: true, meridian, project, unproject, trace, spell: spellOnGlobe };
}

/** Chooses the projection for the places. */
export function projectionFor(places, drawing) {
  if (!drawing.geographic) return planar(places);
  const vectors = places.map(unitVector);
  const sum = vectors.reduce((total, vector) => total.map((v, axis) => v + vector[axis]));
  // North is up only at the centre, so that goes among the bulk of the places if the outliers allow it.
  for (const centre of [sum, boundsOf(vectors).middle]) {
    const region = regional(placeOf(centre));
    const farthest = places.reduce((most, place) => Math.max(most, Math.hypot(...region.project(place))), 0);
    const reach = farthest / EARTH_RADIUS_KM / RADIAN;
    if (reach <= WIDEST_REGION) return { ...region, reach };
  }
  return world(meridianFor(places, drawing));
}
