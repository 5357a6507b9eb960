// Text for labels. Users' text enters the page only through textContent, so it is never read as markup.

import { wrapDegrees } from './geometry/globe.js';

export const FONT = getComputedStyle(document.body).fontFamily;
export const AXIS_TEXT = { color: '#566170', fontSize: 11, fontFamily: FONT };
export const CAPTION_FONT = `${AXIS_TEXT.fontSize}px ${FONT}`;

export function element(tag, text = '') {
  const node = document.createElement(tag);
  node.textContent = text;
  return node;
}

/** Spells a coordinate or a tick without the noise of binary fractions. */
export function spell(number, digits = 10) {
  const rounded = Number(number.toPrecision(digits));
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e10);
  return plain ? String(rounded) : rounded.toExponential();
}

export function spellLatitude(latitude) {
  const side = latitude === 0 ? '' : latitude > 0 ? 'N' : 'S';
  return `${spell(Math.abs(latitude), 7)}°${side}`;
}

export function spellLongitude(longitude) {
  const wrapped = wrapDegrees(longitude);
  const side = wrapped % 180 === 0 ? '' : wrapped > 0 ? 'E' : 'W';
  return `${spell(Math.abs(wrapped), 8)}°${side}`;
}
