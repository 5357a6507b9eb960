// Names the largest changes on the map, wherever a name hides no marker. Zooming in makes room for more.

const MAP_PIXELS_PER_NAME = 80;
const NAME_HEIGHT = 13;
/** A name may lie over specks up to this size, or a crowd would leave room for none. */
const LARGEST_SPECK = 7;

/** Boxes have their centre at x and y. */
const overlap = (a, b) =>
  2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;

function isInPlot({ x, y, width, height }, view) {
  const fits = (centre, size, from, room) => centre - size / 2 >= from && centre + size / 2 <= from + room;
  return fits(x, width, view.left, view.width) && fits(y, height, view.top, view.height);
}

/** Returns the boxes for a text to the right of a marker, to its left, above it and below it. */
function boxesBeside(marker, text) {
  const { width } = echarts.format.getTextRect(text, CAPTION_FONT);
  const across = (marker.width + width) / 2 + 1;
  const up = (marker.height + NAME_HEIGHT) / 2 + 1;
  return [
    [across, 0],
    [-across, 0],
    [0, -up],
    [0, up],
  ].map(([dx, dy]) => ({ x: marker.x + dx, y: marker.y + dy, width, height: NAME_HEIGHT }));
}

function placeNames(markers, view) {
  const shown = markers
    .map(({ value, size, nameplate }) => {
      const [x, y] = view.toPixel(value);
      return { x, y, width: size, height: size, nameplate };
    })
    .filter((box) => isInPlot({ ...box, width: 0, height: 0 }, view));
  const named = shown.filter((box) => box.nameplate).sort((a, b) => b.nameplate.priority - a.nameplate.priority);
  const taken = [...shown];
  const names = [];
  for (const marker of named.slice(0, view.width / MAP_PIXELS_PER_NAME)) {
    const { text } = marker.nameplate;
    // A ring round the marker pushes the name outward.
    const outermost = shown
      .filter(({ x, y }) => x === marker.x && y === marker.y)
      .reduce((a, b) => (b.width > a.width ? b : a));
    const spot = boxesBeside(outermost, text).find((box) => isInPlot(box, view) && !taken.some((t) => overlap(t, box)));
    if (spot) {
      taken.push(spot);
      names.push(caption(text, spot.x, spot.y + NAME_HEIGHT / 2 - 1, 'center'));
    }
  }
  return names;
}

function nameplateLayer(layers) {
  const markers = layers
    .filter(({ series }) => series.type === 'scatter')
    .flatMap(({ series }) => series.data.map((item) => ({ ...item, size: item.symbolSize ?? series.symbolSize })))
    .filter(({ size, nameplate }) => size > LARGEST_SPECK || nameplate);
  return captionLayer('Names', (view) => placeNames(markers, view));
}
