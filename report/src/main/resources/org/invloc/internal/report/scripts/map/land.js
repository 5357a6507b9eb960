// Paints the sea and the land on a canvas beneath a geographic map.

import { EARTH_RADIUS_KM, RADIAN, wrapDegrees } from '../geometry/globe.js';
import { clamp, steps } from '../geometry/plane.js';

const SEA = '#e8f0f7';
const LAND = '#fff';
const COAST = '#c3d0dc';
/** The coast has a corner every few kilometres, so on a closer map it would put towns into the sea. */
const LEAST_KM_PER_PIXEL = 0.25;
/** Two places in the open sea. One of them is well inside any map of a region. */
const OPEN_SEA = [
  [-140, 0],
  [80, -20],
];

/** Returns the rings of the land in TopoJSON as lists of places. No ring is cut at the antimeridian. */
function readRings({ transform: { scale, translate }, arcs, objects }) {
  const decode = (index) => {
    const at = [0, 0];
    const places = arcs[index < 0 ? ~index : index].map((delta) =>
      delta.map((step, axis) => {
        at[axis] += step;
        return at[axis] * scale[axis] + translate[axis];
      }),
    );
    return index < 0 ? places.reverse() : places;
  };
  const rings = objects.land.geometries.flatMap((geometry) => geometry.arcs.flat()).map((ring) => ring.flatMap(decode));
  // Antarctica has a second ring, a few metres round the pole, which is no coast.
  return rings.filter((ring) => ring.some(([, latitude]) => latitude > -89.9));
}

/** Projects a ring for a region. Near the antipode neighbours land far apart, and are joined along the rim. */
function aroundCentre(ring, { project }) {
  const polar = ring.map(project).map(([x, y]) => [Math.hypot(x, y), Math.atan2(y, x) / RADIAN]);
  const outline = polar.slice(1).flatMap(([distance, bearing], i) => {
    const turn = wrapDegrees(bearing - polar[i][1]);
    const count = distance > EARTH_RADIUS_KM ? Math.ceil(Math.abs(turn) / 5) || 1 : 1;
    return steps(bearing - turn, bearing, count)
      .slice(1)
      .map((angle) => [distance * Math.cos(angle * RADIAN), distance * Math.sin(angle * RADIAN)]);
  });
  return [outline];
}

/** Projects a ring for the world. What lies beyond one edge is pressed onto it, and comes in again at the other. */
function acrossWorld(ring, { project, meridian }) {
  let longitude = wrapDegrees(ring[0][0] - meridian);
  const unwrapped = ring.map((place) => {
    longitude += wrapDegrees(place[0] - meridian - longitude);
    return [longitude, place[1]];
  });
  const [first, last] = [unwrapped[0], unwrapped.at(-1)];
  if (Math.abs(last[0] - first[0]) > 180) {
    // Only Antarctica's coast goes all the way round.
    const toPole = ([x, y]) => steps(y, -90, 10).map((latitude) => [x, latitude]);
    unwrapped.push(...toPole(last), ...toPole(first).reverse());
  }
  return [-360, 0, 360]
    .filter((shift) => unwrapped.some(([x]) => Math.abs(x + shift) < 180))
    .map((shift) => unwrapped.map(([x, y]) => project([meridian + clamp(x + shift, -179.9999, 179.9999), y])));
}

function pathOf(outlines) {
  const path = new Path2D();
  for (const outline of outlines) {
    path.moveTo(...outline[0]);
    for (const [x, y] of outline) path.lineTo(x, y);
    path.closePath();
  }
  return path;
}

/** Returns the paths of the whole globe and of the land, in the map's plane. */
function shapesOf(rings, projection, pen) {
  const { centre, meridian, project } = projection;
  if (!centre) {
    const edge = (side) => steps(-90 * side, 90 * side, 90).map((y) => project([meridian + 180 * side, y]));
    const land = pathOf(rings.flatMap((ring) => acrossWorld(ring, projection)));
    return { globe: pathOf([[...edge(1), ...edge(-1)]]), land, kilometresPerUnit: EARTH_RADIUS_KM };
  }
  const globe = new Path2D();
  globe.arc(0, 0, Math.PI * EARTH_RADIUS_KM, 0, 2 * Math.PI);
  const land = pathOf(rings.flatMap((ring) => aroundCentre(ring, projection)));
  // Land that holds the antipode comes out inside out, which one more ring round everything undoes.
  const [sea] = OPEN_SEA.map(project).sort((a, b) => Math.hypot(...a) - Math.hypot(...b));
  if (pen.isPointInPath(land, ...sea, 'evenodd')) land.addPath(globe);
  return { globe, land, kilometresPerUnit: 1 };
}

export function drawLand(chart, projection) {
  const canvas = document.getElementById('ground');
  const pen = canvas.getContext('2d');
  const rings = readRings(JSON.parse(document.getElementById('land').textContent));
  const { globe, land, kilometresPerUnit } = shapesOf(rings, projection, pen);
  let painted = '';
  const paint = () => {
    const [x, y] = chart.convertToPixel('grid', [0, 0]);
    const pixelsPerUnit = chart.convertToPixel('grid', [1, 0])[0] - x;
    const view = String([x, y, pixelsPerUnit, chart.getWidth(), chart.getHeight()]);
    if (view === painted) return;
    painted = view;
    // Setting the size also clears the canvas.
    canvas.width = chart.getWidth() * devicePixelRatio;
    canvas.height = chart.getHeight() * devicePixelRatio;
    if (kilometresPerUnit / pixelsPerUnit < LEAST_KM_PER_PIXEL) return;
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.transform(pixelsPerUnit, 0, 0, -pixelsPerUnit, x, y);
    pen.fillStyle = SEA;
    pen.fill(globe);
    // The land is filled over its outline, which hides the edges that only close a ring.
    Object.assign(pen, { strokeStyle: COAST, lineWidth: 1.4 / pixelsPerUnit, lineJoin: 'round', fillStyle: LAND });
    pen.stroke(land);
    pen.fill(land, 'evenodd');
  };
  paint();
  chart.on('rendered', paint);
}
