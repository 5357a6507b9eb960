// The diverging scale that colours a client by the share of its change, and its legend.

import { clamp, roundDown } from '../geometry/plane.js';
import { echarts } from '../library.js';
import { BLUE, ORANGE } from '../marks.js';
import { amountIn, element, spell } from '../text.js';

const NO_CHANGE = '#f6f4f0';
/** So many of the changes fit the scale. The few beyond it would wash out all the others. */
const FITTED = 0.98;

/** Returns the change in percent. A rise from zero has none, and lies beyond any scale. */
function percentOf({ share }) {
  const percent = amountIn(share);
  return Number.isNaN(percent) ? Infinity : percent;
}

/** Returns the scale for the clients' changes, unless there are none. Both ways it ends at the same round share. */
export function shareScale(clients) {
  const percents = clients.filter(({ share }) => share).map(percentOf);
  if (percents.length === 0) return undefined;
  const sizes = percents.map(Math.abs).sort((a, b) => a - b);
  const wanted = Math.min(100, sizes[Math.ceil(FITTED * sizes.length) - 1]);
  const step = roundDown(wanted / 2);
  const end = Number((step * Math.ceil(wanted / step)).toPrecision(2));
  const colourOf = (client) =>
    echarts.color.lerp((1 + clamp(percentOf(client) / end, -1, 1)) / 2, [BLUE, NO_CHANGE, ORANGE]);
  const beyond = (sign) => (percents.some((percent) => sign * percent > end) ? ' or more' : '');
  return { colourOf, low: `−${spell(end)}%${beyond(-1)}`, high: `+${spell(end)}%${beyond(1)}` };
}

export function scaleLegend({ low, high }) {
  const bar = element('i');
  bar.style.background = `linear-gradient(to right, ${BLUE}, ${NO_CHANGE}, ${ORANGE})`;
  const legend = element('div', '', 'scale');
  legend.append(element('span', 'Change'), element('span', low), bar, element('span', high));
  return legend;
}
