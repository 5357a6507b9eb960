// A chart of one amount against another, with a dot for each answer.

import { drawChart, PAPER_WIDTH } from '../layout.js';
import { BLUE, PLAIN_AXIS, SHAPES } from '../marks.js';
import { AXIS_TEXT, say } from '../text.js';
import { tip, TOOLTIP } from '../tooltip.js';

const RED = '#8c1d13';
const SOLVED = { statuses: ['optimal', 'approximate'], type: 'line', areaStyle: { opacity: 0.08 } };
const BOUNDED = { name: 'Lower bound', statuses: ['limit'], type: 'scatter', symbol: 'emptyCircle' };

function dotSeries(all, heightName, { statuses, ...look }) {
  const own = all.filter(({ status }) => statuses.includes(status));
  const formatter = ({ dataIndex }) => {
    const { label, text, badge } = own[dataIndex];
    return tip(label, { [heightName]: text, Status: badge });
  };
  return {
    name: heightName,
    symbol: 'circle',
    symbolSize: all.length > 60 ? 4 : 9,
    showAllSymbol: true,
    clip: false,
    color: BLUE,
    data: own.map(({ point }) => point),
    tooltip: { formatter },
    ...look,
  };
}

/** Shades what is infeasible, from the last such dot down to zero. */
function outOfReach(all) {
  const data = all.filter(({ status }) => status === 'infeasible').map(({ point }) => point);
  if (data.length === 0) return [];
  const widest = Math.max(...data.map(([x]) => x));
  const markArea = {
    silent: true,
    label: { ...AXIS_TEXT, color: RED, position: ['100%', -16], align: 'right' },
    itemStyle: { color: '#fadcd980' },
    data: [[{ name: 'Out of reach', xAxis: widest }, { xAxis: 0 }]],
  };
  const symbol = `path://${SHAPES.cross}`;
  return [{ type: 'scatter', name: 'Infeasible', data, symbol, color: RED, clip: false, silent: true, markArea }];
}

function axisOf({ name, unit, inverse, zero, step }) {
  // The axis may end at a dot, whose position has all its digits.
  const formatter = (value) => (value ? say(Number(value.toPrecision(3))) + unit : zero);
  return {
    ...PLAIN_AXIS,
    type: 'value',
    min: 0,
    minInterval: step,
    name,
    inverse,
    nameTextStyle: { ...AXIS_TEXT, fontSize: 12 },
    axisLabel: { ...AXIS_TEXT, hideOverlap: true, formatter },
  };
}

export function drawCurve(root, { x, y, dots }, signal) {
  const widest = Math.max(0, ...dots.map(({ point }) => point[0]));
  // Counts often differ by little, which axes from zero would hide.
  const close = x.step ? { min: undefined, scale: true } : {};
  const solved = x.step ? { ...SOLVED, areaStyle: undefined } : SOLVED;
  const onPaper = { width: PAPER_WIDTH, height: 320 };
  drawChart(root.querySelector('.curve'), signal, onPaper, {
    tooltip: TOOLTIP,
    grid: { left: 16, right: 26, top: 30, bottom: 28, containLabel: true },
    xAxis: { ...axisOf(x), ...close, max: widest || undefined, nameLocation: 'middle', nameGap: 28 },
    yAxis: { ...axisOf(y), ...close, axisLine: { show: false, onZero: false } },
    series: [...[solved, BOUNDED].map((look) => dotSeries(dots, y.name, look)), ...outOfReach(dots)],
  });
}
