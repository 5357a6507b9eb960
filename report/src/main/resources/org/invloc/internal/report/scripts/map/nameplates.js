// Names the sites of sets and the largest changes on the map, wherever a name hides no marker. Zooming in makes room
// for more. Markers that are `prominent` are the answer itself, so their names may hide any that are not.
// A name that is `featured` in the headline or the figures always shows.

import { echarts } from '../library.js';
import { INK } from '../marks.js';
import { CAPTION_FONT } from '../text.js';
import { caption, captionLayer } from './layers.js';

const MAP_PIXELS_PER_NAME = 80;
const MOST_TRIED = 30;
const NAME_HEIGHT = 13;
/** A name may lie over specks up to this size, or a crowd would leave room for none. */
const LARGEST_SPECK = 7;

/** Boxes have their centre at x and y. */
const overlap = (a, b) => 2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;

const isSameName = (a, b) => a.nameplate.text === b.nameplate.text && a.x === b.x && a.y === b.y;

function isInPlot({ x, y, width, height }, view) {
  const fits = (centre, size, from, room) => centre - size / 2 >= from && centre + size / 2 <= from + room;
  return fits(x, width, view.left, view.width) && fits(y, height, view.top, view.height);
}

/** Returns the boxes for a text on the preferred side of a marker, on the other, above it and below it. */
function boxesBeside(marker, { text, side = 1 }) {
  const { width } = echarts.format.getTextRect(text, CAPTION_FONT);
  const across = side * ((marker.width + width) / 2 + 1);
  const up = (marker.height + NAME_HEIGHT) / 2 + 1;
  return [
    [across, 0],
    [-across, 0],
    [0, -up],
    [0, up],
  ].map(([dx, dy]) => ({ x: marker.x + dx, y: marker.y + dy, width, height: NAME_HEIGHT }));
}

function placeNames(markers, covered, view) {
  const shown = markers
    .map(({ value, size, nameplate, prominent }) => {
      const [x, y] = view.toPixel(value);
      return { x, y, width: size, height: size, nameplate, prominent };
    })
    .filter((box) => isInPlot({ ...box, width: 0, height: 0 }, view));
  const named = shown
    .filter((box) => box.nameplate)
    .sort(({ nameplate: a }, { nameplate: b }) => Boolean(b.featured) - Boolean(a.featured) || b.priority - a.priority)
    .slice(0, MOST_TRIED)
    .filter((box, i, all) => i === all.findIndex((other) => isSameName(box, other)));
  const taken = [
    ...shown.filter((box) => box.width > LARGEST_SPECK),
    ...covered.map((box) => ({ ...box, prominent: true })),
  ];
  const names = [];
  for (const marker of named) {
    const { nameplate, prominent } = marker;
    if (!nameplate.featured && names.length >= view.width / MAP_PIXELS_PER_NAME) break;
    // A ring round the marker pushes the name outward.
    const outermost = shown
      .filter(({ x, y }) => x === marker.x && y === marker.y)
      .reduce((a, b) => (b.width > a.width ? b : a));
    const spots = boxesBeside(outermost, nameplate).filter((box) => isInPlot(box, view));
    const freeOf = (obstacles) => spots.find((box) => !obstacles.some((other) => overlap(other, box)));
    const overCrowd = prominent && freeOf(taken.filter((box) => box.prominent));
    const spot = freeOf(taken) || overCrowd || (nameplate.featured && spots[0]);
    if (spot) {
      taken.push({ ...spot, prominent });
      const name = caption(nameplate.text, spot.x, spot.y + NAME_HEIGHT / 2 - 1, 'center');
      names.push(prominent ? { ...name, style: { ...name.style, fill: INK, lineWidth: 4 } } : name);
    }
  }
  return names;
}

export function nameplateLayer(markers, coveredIn) {
  const telling = markers.filter(({ size, nameplate }) => size > LARGEST_SPECK || nameplate);
  return captionLayer('Names', (view) => placeNames(telling, coveredIn(view), view));
}
