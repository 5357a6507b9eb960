// Text for labels. Users' text enters the page only through textContent, so it is never read as markup.

import { wrapDegrees } from './geometry/globe.js';

export const FONT = "system-ui, 'Segoe UI', Roboto, 'Helvetica Neue', Arial, sans-serif";
export const AXIS_TEXT = { color: '#566170', fontSize: 11, fontFamily: FONT };
export const CAPTION_FONT = `${AXIS_TEXT.fontSize}px ${FONT}`;

export function element(tag, text = '', className = '') {
  const node = document.createElement(tag);
  node.textContent = text;
  if (className) node.className = className;
  return node;
}

/** Spells a coordinate or a tick without the noise of binary fractions. */
export function spell(number, digits = 10) {
  const rounded = Number(number.toPrecision(digits));
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e10);
  return plain ? String(rounded) : rounded.toExponential();
}

/** Spells a tick of a chart as people say it: 500,000 or 2 million. Beyond the trillions it gets an exponent. */
export function say(number) {
  const size = Math.abs(number);
  if (size < 1 || size >= 1e15) return spell(number, 6);
  const notation = size < 1e6 ? 'standard' : 'compact';
  return number.toLocaleString('en-US', { notation, compactDisplay: 'long', maximumSignificantDigits: 6 });
}

/** Returns the number that the drawing spells as 1,234.5 or +12%, and NaN for any other text. */
export const amountIn = (text = '') => Number.parseFloat(text.replaceAll(',', ''));

export function spellLatitude(latitude) {
  const side = latitude === 0 ? '' : latitude > 0 ? 'N' : 'S';
  return `${spell(Math.abs(latitude), 7)}°${side}`;
}

export function spellLongitude(longitude) {
  const wrapped = wrapDegrees(longitude);
  const side = wrapped % 180 === 0 ? '' : wrapped > 0 ? 'E' : 'W';
  return `${spell(Math.abs(wrapped), 8)}°${side}`;
}
