// The layer of the sea and the land.

import { EARTH_RADIUS_KM, RADIAN, wrapDegrees } from '../geometry/globe.js';
import { clamp, steps } from '../geometry/plane.js';
import { PAPER_SHARPNESS, PAPER_WIDTH } from '../layout.js';
import { echarts } from '../library.js';
import { element } from '../text.js';
import { customSeries } from './layers.js';

const PLAIN = { sea: '#e8f0f7', coast: '#c3d0dc', land: 'source-over' };
/** Over a cost map the sea is a veil, and the land a hole in it. */
const OVER_COSTS = { sea: '#f4f8fba6', coast: '#39465a', land: 'destination-out' };
const LAND = '#fff';
/** The coast has a corner every 30 km or so. On a closer map it would put towns into the sea. */
const LEAST_KM_PER_PIXEL = 0.5;
/** The outlines lack Antarctica, so nothing is painted south of here. */
const LAST_LATITUDE = -60;
/** Just short of 180°, which rounding could send to either edge. */
const EDGE = 179.9999;
/** Two places in the open sea. One of them is well inside any map of a region. */
const OPEN_SEA = [
  [-140, 0],
  [80, -20],
];

/** Returns the outlines of all countries as lists of places. Their holes are other countries. */
function readRings() {
  return echarts
    .parseGeoJSON(echarts.getMap('world').geoJSON)
    .flatMap(({ geometries }) => geometries.map(({ exterior }) => exterior));
}

const polarPoint = (distance, angle) => [distance * Math.cos(angle), distance * Math.sin(angle)];

/** Projects a ring for a region. Near the antipode neighbours land far apart, and are joined along the rim. */
function aroundCentre(ring, { project }) {
  const polar = ring.map(project).map(([x, y]) => [Math.hypot(x, y), Math.atan2(y, x) / RADIAN]);
  return polar.slice(1).flatMap(([distance, bearing], i) => {
    const turn = wrapDegrees(bearing - polar[i][1]);
    const count = distance > EARTH_RADIUS_KM ? Math.ceil(Math.abs(turn) / 5) || 1 : 1;
    return steps(bearing - turn, bearing, count)
      .slice(1)
      .map((angle) => polarPoint(distance, angle * RADIAN));
  });
}

/** Projects a ring for the world. What lies beyond one edge is pressed onto it, and comes in again at the other. */
function acrossWorld(ring, { project, meridian }) {
  const east = wrapDegrees(meridian);
  return [-360, 0, 360]
    .map((shift) => ring.map(([x, y]) => [x + shift - east, y]))
    .filter((shifted) => shifted.some(([x]) => Math.abs(x) < 180))
    .map((shifted) => shifted.map(([x, y]) => project([meridian + clamp(x, -EDGE, EDGE), y])));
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

function worldShapes(rings, projection) {
  const { meridian, project } = projection;
  const edge = (side) => steps(LAST_LATITUDE, 90, 75).map((y) => project([meridian + EDGE * side, y]));
  return {
    sea: pathOf([[...edge(1), ...edge(-1).reverse()]]),
    land: pathOf(rings.flatMap((ring) => acrossWorld(ring, projection))),
    kilometresPerUnit: EARTH_RADIUS_KM,
  };
}

function regionShapes(rings, projection, pen) {
  const [openSea] = OPEN_SEA.map(projection.project).sort((a, b) => Math.hypot(...a) - Math.hypot(...b));
  const holdsOpenSea = (outline) => pen.isPointInPath(pathOf([outline]), ...openSea);
  const southernLimit = aroundCentre(
    steps(-180, 180, 360).map((x) => [x, LAST_LATITUDE]),
    projection,
  );
  const sea = pathOf([southernLimit]);
  // A ring round the antipode comes out inside out. The limit is then right as it is, and a country too far to miss.
  if (!holdsOpenSea(southernLimit)) {
    sea.addPath(pathOf([steps(0, 2 * Math.PI, 90).map((turn) => polarPoint(Math.PI * EARTH_RADIUS_KM, turn))]));
  }
  const land = pathOf(rings.map((ring) => aroundCentre(ring, projection)).filter((outline) => !holdsOpenSea(outline)));
  return { sea, land, kilometresPerUnit: 1 };
}

function paint(pen, { sea, land }, look, pixelsPerUnit) {
  pen.fillStyle = look.sea;
  pen.fill(sea, 'evenodd');
  // Each country is outlined, and then all are painted over a little beyond their edges. Only the coast is left.
  Object.assign(pen, { strokeStyle: look.coast, lineWidth: 2.6 / pixelsPerUnit, lineJoin: 'round' });
  pen.stroke(land);
  pen.globalCompositeOperation = look.land;
  Object.assign(pen, { strokeStyle: LAND, lineWidth: 1.1 / pixelsPerUnit, fillStyle: LAND });
  pen.stroke(land);
  pen.fill(land);
}

/** Returns a function that gives the picture for a view, and paints it only if the last one will not do. */
function painterFor(projection) {
  const canvas = element('canvas');
  const pen = canvas.getContext('2d');
  const shapes = (projection.centre ? regionShapes : worldShapes)(readRings(), projection, pen);
  let paintedFor;
  return ({ toPixel, width, height }, look) => {
    const [x, y] = toPixel([0, 0]);
    const pixelsPerUnit = toPixel([1, 0])[0] - x;
    const sharpness = width === PAPER_WIDTH ? PAPER_SHARPNESS : devicePixelRatio;
    const asked = JSON.stringify([x, y, pixelsPerUnit, width, height, sharpness, look]);
    if (asked === paintedFor) return canvas;
    paintedFor = asked;
    // Setting the size also clears the canvas.
    Object.assign(canvas, { width: width * sharpness, height: height * sharpness });
    pen.scale(sharpness, sharpness);
    pen.transform(pixelsPerUnit, 0, 0, -pixelsPerUnit, x, y);
    if (shapes.kilometresPerUnit / pixelsPerUnit >= LEAST_KM_PER_PIXEL) paint(pen, shapes, look, pixelsPerUnit);
    return canvas;
  };
}

/** Projecting and painting the world take long, and a host shows many answers under one view. */
const painters = new WeakMap();

export function landLayers({ geographic, grid }, projection) {
  if (!geographic || projection.tiled) return [];
  if (!painters.has(projection)) painters.set(projection, painterFor(projection));
  const render = (view) => {
    const image = painters.get(projection)(view, grid ? OVER_COSTS : PLAIN);
    return { type: 'image', style: { image, x: 0, y: 0, width: view.width, height: view.height } };
  };
  return [{ series: customSeries('Land', render), unlisted: true }];
}
