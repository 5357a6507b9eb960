// How each thing looks, on the map and in the legend. Colours are Okabe and Ito's and viridis, which colour-blind
// readers can tell apart; kinds differ in shape or texture as well.

import { element } from './text.js';

export const INK = '#1b2430';
export const ORANGE = '#d55e00';
export const BLUE = '#0072b2';
const GREEN = '#00795a';
export const PURPLE = '#a8508a';
export const CHEAP_TO_DEAR = ['#fdf07a', '#b5de4b', '#6ccd6a', '#35b08a', '#2a8f96', '#39698f', '#4a4585'];

export const PLAIN_AXIS = {
  axisLine: { show: false },
  axisTick: { show: false },
  splitLine: { lineStyle: { color: '#edf0f3' } },
};

/** SVG outlines in a box of 20 by 20. */
export const SHAPES = {
  circle: 'M2 10a8 8 0 1 0 16 0a8 8 0 1 0 -16 0Z',
  up: 'M10 2L19 18H1Z',
  down: 'M10 18L19 2H1Z',
  diamond: 'M10 1L19 10L10 19L1 10Z',
  square: 'M2 2H18V18H2Z',
  star: 'M10 0L12.6 6.6L19.8 7.1L14.3 11.7L16 18.6L10 14.8L4 18.6L5.7 11.7L0.2 7.1L7.4 6.6Z',
  cross: 'M5 2L10 7L15 2L18 5L13 10L18 15L15 18L10 13L5 18L2 15L7 10L2 5Z',
  line: 'M0 10H20',
  arrow: 'M0 10H12M19 10L12 7V13Z',
};

export const MARKS = {
  client: { shape: 'circle', fill: '#96a1ae', stroke: '#fff', width: 0.4 },
  clientOnHeat: { shape: 'circle', fill: '#fff', stroke: INK, width: 0.8 },
  raised: { shape: 'up', fill: ORANGE, stroke: '#a34800', width: 0.5 },
  lowered: { shape: 'down', fill: BLUE, stroke: '#00588a', width: 0.5 },
  dropped: { shape: 'down', fill: '#06304d', stroke: '#fff', width: 0.6 },
  moved: { shape: 'circle', fill: '#fbe3d0', stroke: ORANGE, width: 1 },
  move: { shape: 'arrow', fill: ORANGE, stroke: ORANGE, width: 1.4 },
  candidate: { shape: 'square', fill: '#fff', stroke: '#566170', width: 1.2 },
  service: { shape: 'line', stroke: '#8d97a480', width: 0.8 },
  unserved: { shape: 'cross', fill: PURPLE, stroke: '#fff', width: 0.5 },
  ring: { shape: 'circle', fill: 'transparent', stroke: INK, width: 1.5 },
  cheapest: { shape: 'circle', fill: 'transparent', stroke: ORANGE, width: 3 },
  target: { shape: 'star', fill: INK, stroke: '#fff', width: 1.2 },
  today: { shape: 'diamond', fill: GREEN, stroke: '#fff', width: 1.2 },
  todaySet: { shape: 'diamond', fill: '#d7efe3', stroke: GREEN, width: 2 },
  rival: { shape: 'circle', fill: PURPLE, stroke: '#fff', width: 0.8 },
  targetLine: { shape: 'line', stroke: INK, width: 2 },
  todayLine: { shape: 'line', stroke: GREEN, width: 1.5, dash: [6, 4] },
  rivalLine: { shape: 'line', stroke: `${PURPLE}80`, width: 1 },
  rivalPath: { shape: 'line', stroke: PURPLE, width: 1.2 },
  targetBall: { shape: 'circle', fill: '#1b243012', stroke: INK, width: 1.5 },
  graticule: { stroke: '#5661701f', width: 1 },
};

/** Returns a repeating tile with the SVG path drawn on it. */
export function texture(path, background) {
  const tile = Object.assign(element('canvas'), { width: 8, height: 8 });
  const pen = tile.getContext('2d');
  pen.fillStyle = background;
  pen.fillRect(0, 0, 8, 8);
  pen.strokeStyle = '#a9b1bc';
  pen.stroke(new Path2D(path));
  return { image: tile, repeat: 'repeat' };
}

export function legendEntry({ name, mark }) {
  const swatch = Object.assign(element('canvas'), { width: 44, height: 44 });
  const pen = swatch.getContext('2d');
  const outline = new Path2D(SHAPES[mark.shape]);
  pen.setTransform(2, 0, 0, 2, 2, 2);
  if (mark.fill) {
    pen.fillStyle = mark.fill.image ? pen.createPattern(mark.fill.image, 'repeat') : mark.fill;
    pen.fill(outline);
  }
  pen.strokeStyle = mark.stroke;
  pen.lineWidth = mark.width;
  pen.setLineDash(mark.dash ?? []);
  pen.stroke(outline);
  const entry = element('li');
  entry.append(swatch, element('span', name));
  return entry;
}
