// The layers of a cost map: a grid's cells, band by band, and the ranked candidates.

import { wrapDegrees } from '../geometry/globe.js';
import { CHEAP_TO_DEAR, INK, MARKS, ORANGE, texture } from '../marks.js';
import { FONT } from '../text.js';
import { tip } from '../tooltip.js';
import { curveLayer, identityOf, markerLayer } from './layers.js';

const MOST_NUMBERED = 20;
/** Far from every colour of the scale, since no cost at all is another kind of answer. */
const FREE = '#f78fc7';
const OPACITY_ON_STREETS = 0.6;

/** How the sites without a useful cost look: a texture for cells, and a shape for candidates. */
const UNPRICED = {
  ALL_ZERO: {
    texture: 'M0 1.5h8M0 5.5h8',
    background: '#fbeee6',
    marker: { shape: 'square', fill: '#fff', stroke: INK, width: 1.2 },
  },
  INFEASIBLE: {
    texture: 'M-1 9L9 -1M-1 1L1 -1M7 9L9 7',
    background: '#f3f5f7',
    marker: { shape: 'cross', fill: ORANGE, stroke: '#fff', width: 0.6 },
  },
  UNDECIDED: {
    texture: 'M0 4.5h8M4.5 0v8',
    background: '#fff',
    marker: { shape: 'up', fill: '#fff', stroke: INK, width: 1.2 },
  },
};

/** Returns the place of a priced band in the palette, which few bands still span from end to end. */
function shadeOf(band, bands) {
  const priced = bands.filter(({ outcome }) => outcome === 'PRICED');
  return Math.round((priced.indexOf(bands[band]) * (CHEAP_TO_DEAR.length - 1)) / Math.max(1, priced.length - 1));
}

const colourOf = (band, bands) => (bands[band].outcome === 'FREE' ? FREE : CHEAP_TO_DEAR[shadeOf(band, bands)]);

const gridCorners = ({ xEdges, yEdges }) => yEdges.map((y) => xEdges.map((x) => [x, y]));

/** Returns one outline for each unbroken run of a band's cells in a row, which is far fewer than one a cell. */
function runsOf(band, grid, corners) {
  const size = grid.xs.length;
  const outlines = [];
  for (let row = 0; row < size; row++) {
    let start = 0;
    for (let column = 0; column <= size; column++) {
      if (column < size && grid.bands[row * size + column] === band) continue;
      if (column > start) {
        outlines.push([
          ...corners[row].slice(start, column + 1),
          ...corners[row + 1].slice(start, column + 1).reverse(),
        ]);
      }
      start = column + 1;
    }
  }
  return outlines;
}

/** Returns the cell that holds a point of the map's plane, if any does. */
function cellAt(point, grid, projection) {
  const [x, y] = projection.unproject(point) ?? [];
  const middle = (grid.xEdges[0] + grid.xEdges.at(-1)) / 2;
  const stripOf = (value, edges) => edges.findIndex((edge) => edge > value) - 1;
  const column = stripOf(projection.unit ? x : middle + wrapDegrees(x - middle), grid.xEdges);
  const row = stripOf(y, grid.yEdges);
  if (column < 0 || row < 0) return undefined;
  const place = [grid.xs[column], grid.ys[row]];
  const cost = grid.costs[row * grid.xs.length + column];
  return { value: projection.project(place), tip: () => tip('Grid site', { Place: projection.spell(place), Cost: cost }) };
}

export function gridLayers({ grid, bands }, projection) {
  if (!grid) return [];
  const corners = gridCorners(grid).map((row) => row.map(projection.project));
  const opacity = projection.tiled ? OPACITY_ON_STREETS : 1;
  return bands.flatMap(({ outcome, label }, band) => {
    const outlines = runsOf(band, grid, corners);
    if (outlines.length === 0) return [];
    const look = UNPRICED[outcome];
    const fill = look ? texture(look.texture, look.background) : colourOf(band, bands);
    // A hairline in the band's own colour closes the seams that anti-aliasing leaves between bands.
    const stroke = look || projection.tiled ? 'none' : fill;
    return {
      ...curveLayer(label, { fill, stroke, width: 0.6, opacity }, () => outlines),
      mark: { shape: 'square', fill, stroke: '#8d97a4', width: 0.6 },
      cellAt: (point) => cellAt(point, grid, projection),
    };
  });
}

/** A ring, since today's best site is usually inside it. */
export function cheapestLayers({ cheapest }, projection) {
  if (!cheapest) return [];
  const { site, cost } = cheapest;
  const name = 'Cheapest site';
  const item = { value: projection.project(site), tip: () => tip(name, { Place: projection.spell(site), Cost: cost }) };
  return [markerLayer(name, MARKS.cheapest, [item], { symbolSize: 26 })];
}

export function candidateLayers({ candidates = [], bands = [] }, projection) {
  const items = candidates.map(({ id, wholeId, site, band, cost }, index) => {
    const rank = UNPRICED[bands[band].outcome] ? undefined : index + 1;
    const numbered = rank <= MOST_NUMBERED;
    return {
      band,
      site: identityOf({ id, wholeId }, site),
      value: projection.project(site),
      symbolSize: numbered ? 22 : 12,
      label: { show: numbered, formatter: String(rank) },
      tip: () => tip(id, { Rank: rank, Place: projection.spell(site), Cost: cost }),
    };
  });
  return bands.map(({ outcome, label }, band) => {
    const shade = shadeOf(band, bands);
    const mark = UNPRICED[outcome]?.marker ?? { shape: 'circle', fill: colourOf(band, bands), stroke: INK, width: 1 };
    const text = { color: shade > 3 ? '#fff' : INK, fontSize: 11, fontWeight: 'bold', fontFamily: FONT };
    const own = items.filter((item) => item.band === band).reverse();
    // Where candidates overlap, the cheaper one lies on top.
    return { ...markerLayer(label, mark, own, { label: text }), lift: bands.length - band };
  });
}

/** Returns the places that the map must show for a cost map's sake. */
export function costPlaces({ grid, candidates = [] }) {
  return [...(grid ? gridCorners(grid).flat() : []), ...candidates.map(({ site }) => site)];
}
