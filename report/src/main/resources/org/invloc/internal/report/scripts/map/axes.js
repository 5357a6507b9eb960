// The axes, which hold the view for ECharts. They show only in the plane.

import { PLAIN_AXIS } from '../marks.js';
import { AXIS_TEXT, spell } from '../text.js';

/** Leaves room for the longest label that the upright axis is likely to show. */
export function insetsFor({ unit }, { low, high }) {
  if (!unit) return { left: 0, right: 0, top: 0, bottom: 0 };
  const characters = Math.max(...[low[1], high[1]].map((y) => spell((Math.round(y) + 0.5) * unit, 12).length));
  return { left: 20 + 7 * characters, right: 12, top: 6, bottom: 22 };
}

export function axesFor({ frame, centre, scale, size }, { unit }) {
  const [xAxis, yAxis] = size.map((pixels, axis) => ({
    ...PLAIN_AXIS,
    type: 'value',
    show: Boolean(unit),
    min: centre[axis] - pixels / scale / 2,
    max: centre[axis] + pixels / scale / 2,
    splitNumber: Math.max(2, Math.round(pixels / 100)),
    axisLabel: {
      ...AXIS_TEXT,
      showMinLabel: false,
      showMaxLabel: false,
      hideOverlap: true,
      formatter: (value) => spell(value * unit, 12),
    },
  }));
  return { grid: { ...frame.insets, show: true, borderColor: '#dde2e8' }, xAxis, yAxis };
}
