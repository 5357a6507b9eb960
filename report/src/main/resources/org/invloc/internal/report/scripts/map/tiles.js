// Street tiles beneath the map. Only a host can turn them on, since they tell their server where the data lies.

import { clamp } from '../geometry/plane.js';
import { element } from '../text.js';

const TILE_PIXELS = 256;
const DEEPEST_LEVEL = 19;

function between(from, to) {
  return Array.from({ length: Math.max(0, Math.floor(to) - Math.floor(from) + 1) }, (_, i) => Math.floor(from) + i);
}

/** Returns each tile in view with its box in pixels. The plane is that of `mercator`, where the world is 1 wide. */
function tilesIn(view, { meridian }, url) {
  const level = clamp(Math.round(Math.log2(view.scale / TILE_PIXELS)), 0, DEEPEST_LEVEL);
  const count = 2 ** level;
  const side = view.scale / count;
  const [left, top] = view.toPixel([-0.5 - meridian / 360, 0.5]);
  const rows = between(Math.max(0, -top / side), Math.min(count - 1, (view.frame.height - top) / side));
  return between(-left / side, (view.frame.width - left) / side).flatMap((column) =>
    rows.map((row) => {
      const address = { z: level, x: ((column % count) + count) % count, y: row };
      const src = url.replace(/\{([zxy])}/g, (_, name) => address[name]);
      return { key: `${column} ${src}`, src, x: left + column * side, y: top + row * side, side };
    }),
  );
}

/** Returns a function that lays the tiles of a source for a view, or takes them away if there is no source. */
export function createTiles(frame) {
  const sheet = element('div', '', 'tiles');
  const credit = element('div', '', 'credit');
  frame.prepend(sheet);
  frame.append(credit);
  let laid = new Map();
  return (source, view, projection) => {
    const images = (source ? tilesIn(view, projection, source.url) : []).map(({ key, src, x, y, side }) => {
      // The page's own address may hold a secret.
      const image = laid.get(key) ?? Object.assign(element('img'), { referrerPolicy: 'origin', alt: '', src });
      const [left, top, right, bottom] = [x, y, x + side, y + side].map(Math.round);
      image.style.cssText = `left: ${left}px; top: ${top}px; width: ${right - left}px; height: ${bottom - top}px`;
      return [key, image];
    });
    laid = new Map(images);
    sheet.replaceChildren(...laid.values());
    credit.textContent = source?.credit ?? '';
  };
}
