// Projections from the file's coordinates to the map's plane, where a unit is equally long both ways.
// Each has project([x, y]), and trace(places), which turns a curve into the pieces to draw.

const RADIAN = Math.PI / 180;
const EARTH_RADIUS_KM = 6371.0088;
/** Places farther than this from their centre, in degrees, get a map of the world. */
const WIDEST_REGION = 65;

const clamp = (value, low, high) => Math.max(low, Math.min(high, value));
const wrapDegrees = (angle) => angle - 360 * Math.round(angle / 360);
const steps = (from, to, count) => Array.from({ length: count + 1 }, (_, i) => from + ((to - from) * i) / count);
const spellOnGlobe = ([longitude, latitude]) => `${spellLatitude(latitude)}, ${spellLongitude(longitude)}`;

/** Returns the least and the greatest value, and the middle, along each axis. */
function boundsOf(points) {
  const axes = points[0].map((_, axis) => points.map((point) => point[axis]));
  const low = axes.map((values) => values.reduce((a, b) => Math.min(a, b)));
  const high = axes.map((values) => values.reduce((a, b) => Math.max(a, b)));
  return { low, high, middle: low.map((v, axis) => (v + high[axis]) / 2), span: low.map((v, axis) => high[axis] - v) };
}

/** Only scales, by a power of ten, since ECharts rounds its axes to a fixed number of decimals. */
function planar(places) {
  const { span, middle } = boundsOf(places);
  const unit = 10 ** Math.floor(Math.log10(Math.max(...span) || Math.hypot(...middle) || 1));
  const project = ([x, y]) => [x / unit, y / unit];
  return {
    unit,
    project,
    trace: (curve) => [curve.map(project)],
    spell: ([x, y]) => `(${spell(x)}, ${spell(y)})`,
  };
}

function unitVector([longitude, latitude]) {
  const ring = Math.cos(latitude * RADIAN);
  return [ring * Math.cos(longitude * RADIAN), ring * Math.sin(longitude * RADIAN), Math.sin(latitude * RADIAN)];
}

const placeOf = ([x, y, z]) => [Math.atan2(y, x) / RADIAN, Math.atan2(z, Math.hypot(x, y)) / RADIAN];
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** Returns the unit vectors east, north and up at a place. They are sound at the poles too. */
function frameAt([longitude, latitude]) {
  return [
    [longitude + 90, 0],
    [longitude, latitude + 90],
    [longitude, latitude],
  ].map(unitVector);
}

/** Returns the places at a distance from the centre, all the way round. */
function circleOnGlobe(centre, kilometres) {
  const [east, north, up] = frameAt(centre);
  const arc = Math.min(Math.PI, kilometres / EARTH_RADIUS_KM);
  return steps(0, 2 * Math.PI, 360).map((turn) =>
    placeOf(
      up.map((u, i) => u * Math.cos(arc) + (east[i] * Math.cos(turn) + north[i] * Math.sin(turn)) * Math.sin(arc)),
    ),
  );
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
  return {
    name: 'Azimuthal equidistant',
    centre,
    project,
    trace: (curve) => [curve.map(project)],
    spell: spellOnGlobe,
  };
}

/** Equal Earth (Šavrič, Patterson and Jenny, 2018), cut opposite the given meridian. */
function world(meridian) {
  const [a1, a2, a3, a4] = [1.340264, -0.081106, 0.000893, 0.003796];
  const m = Math.sqrt(3) / 2;
  const eastOf = (longitude) =>
    Math.abs(longitude - meridian) <= 180 ? longitude - meridian : wrapDegrees(longitude - meridian);
  const project = ([longitude, latitude]) => {
    const t = Math.asin(m * Math.sin(latitude * RADIAN));
    const slope = a1 + 3 * a2 * t ** 2 + 7 * a3 * t ** 6 + 9 * a4 * t ** 8;
    return [(eastOf(longitude) * RADIAN * Math.cos(t)) / (m * slope), a1 * t + a2 * t ** 3 + a3 * t ** 7 + a4 * t ** 9];
  };
  const trace = (curve) => {
    const pieces = [];
    curve.forEach((place, i) => {
      if (i === 0 || Math.abs(eastOf(place[0]) - eastOf(curve[i - 1][0])) > 180) pieces.push([]);
      pieces.at(-1).push(project(place));
    });
    return pieces;
  };
  const extremes = [-1, 1].flatMap((side) => [
    [meridian + 180 * side, 0],
    [meridian, 90 * side],
  ]);
  return { name: 'Equal Earth', meridian, extremes, project, trace, spell: spellOnGlobe };
}

/** Returns Greenwich, unless the places leave a quarter of the globe empty; then the cut goes there. */
function centralMeridian(places) {
  const longitudes = places.map(([longitude]) => wrapDegrees(longitude)).sort((a, b) => a - b);
  const gaps = longitudes.map((west, i) => ({ west, width: (longitudes[i + 1] ?? longitudes[0] + 360) - west }));
  const widest = gaps.reduce((a, b) => (b.width > a.width ? b : a));
  return widest.width < 90 ? 0 : Math.round(wrapDegrees(widest.west + widest.width / 2 + 180));
}

/** Chooses the projection for the places. A grid fixes the world's meridian, so that no cell is cut. */
function projectionFor(places, { geographic, grid }) {
  if (!geographic) return planar(places);
  const vectors = places.map(unitVector);
  const sum = vectors.reduce((total, vector) => total.map((v, axis) => v + vector[axis]));
  // North is up only at the centre, so that goes among the bulk of the places if the outliers allow it.
  for (const centre of [sum, boundsOf(vectors).middle]) {
    const region = regional(placeOf(centre));
    const farthest = places.reduce((most, place) => Math.max(most, Math.hypot(...region.project(place))), 0);
    const reach = farthest / EARTH_RADIUS_KM / RADIAN;
    if (reach <= WIDEST_REGION) return { ...region, reach };
  }
  return world(grid ? (grid.xEdges[0] + grid.xEdges.at(-1)) / 2 : centralMeridian(places));
}
