// The layers of a cost map: a grid's cells, band by band, and the ranked candidates.

import { CHEAP_TO_DEAR, INK, MARKS, ORANGE, texture } from '../marks.js';
import { FONT } from '../text.js';
import { tip } from '../tooltip.js';
import { curveLayer, markerLayer } from './layers.js';

const MOST_NUMBERED = 20;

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
  const priced = bands.filter(({ outcome }) => outcome === 'PRICED').length;
  return Math.round((band * (CHEAP_TO_DEAR.length - 1)) / Math.max(1, priced - 1));
}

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

/** `pointer` gives the point of the map's plane under the mouse or the finger. */
export function gridLayers({ grid, bands }, projection, pointer) {
  if (!grid) return [];
  const corners = gridCorners(grid).map((row) => row.map(projection.project));
  const cells = grid.ys
    .flatMap((y) => grid.xs.map((x) => [x, y]))
    .map((place, i) => ({ place, point: projection.project(place), band: grid.bands[i], cost: grid.costs[i] }));
  return bands.flatMap(({ outcome, label }, band) => {
    const own = cells.filter((cell) => cell.band === band);
    if (own.length === 0) return [];
    const look = UNPRICED[outcome];
    const fill = look ? texture(look.texture, look.background) : CHEAP_TO_DEAR[shadeOf(band, bands)];
    const outlines = runsOf(band, grid, corners);
    // A hairline in the band's own colour closes the seams that anti-aliasing leaves between bands.
    const layer = curveLayer(label, { fill, stroke: look ? 'none' : fill, width: 0.6 }, () => outlines);
    const formatter = () => {
      const [x, y] = pointer();
      const distance = ({ point }) => (point[0] - x) ** 2 + (point[1] - y) ** 2;
      const { place, cost } = own.reduce((a, b) => (distance(b) < distance(a) ? b : a));
      return tip('Grid site', { Place: projection.spell(place), Cost: cost });
    };
    const mark = { shape: 'square', fill, stroke: '#8d97a4', width: 0.6 };
    return [{ name: label, mark, series: { ...layer.series, silent: false, tooltip: { formatter } } }];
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
  const items = candidates.map(({ id, site, band, cost }, index) => {
    const rank = bands[band].outcome === 'PRICED' ? index + 1 : undefined;
    const numbered = rank <= MOST_NUMBERED;
    return {
      band,
      value: projection.project(site),
      symbolSize: numbered ? 22 : 12,
      label: { show: numbered, formatter: String(rank) },
      tip: () => tip(id, { Rank: rank, Place: projection.spell(site), Cost: cost }),
    };
  });
  return bands.map(({ outcome, label }, band) => {
    const shade = shadeOf(band, bands);
    const mark = UNPRICED[outcome]?.marker ?? { shape: 'circle', fill: CHEAP_TO_DEAR[shade], stroke: INK, width: 1 };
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
