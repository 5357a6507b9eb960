// The trade-off: the cost of each share, from today's gap on the left to the optimum on the right.

import { echarts } from '../library.js';
import { BLUE, PLAIN_AXIS, SHAPES } from '../marks.js';
import { onNewWidth } from '../resize.js';
import { AXIS_TEXT, spell } from '../text.js';
import { tip, TOOLTIP } from '../tooltip.js';
import { say } from '../typography.js';

const RED = '#8c1d13';
const STEP_SERIES = [
  { name: 'Cost', statuses: ['optimal', 'approximate'], type: 'line', areaStyle: { opacity: 0.08 } },
  { name: 'Lower bound', statuses: ['limit'], type: 'scatter', symbol: 'emptyCircle' },
];

function stepSeries(all, { statuses, ...look }) {
  const own = all.filter(({ status }) => statuses.includes(status));
  const formatter = ({ dataIndex }) => {
    const { label, cost, status } = own[dataIndex];
    return tip(`Within ${label}`, { [look.name]: cost, Status: status });
  };
  return {
    symbol: 'circle',
    symbolSize: all.length > 60 ? 4 : 9,
    showAllSymbol: true,
    clip: false,
    color: BLUE,
    data: own.map(({ within, cost }) => [100 * within, Number(cost)]),
    tooltip: { formatter },
    ...look,
  };
}

/** Shades the shares that no allowed weights reach, from the widest of them. */
function outOfReach(all) {
  const widest = all.find(({ status }) => status === 'infeasible');
  if (!widest) return [];
  const markArea = {
    silent: true,
    label: { ...AXIS_TEXT, color: RED, position: ['100%', -16], align: 'right' },
    itemStyle: { color: '#fadcd980' },
    data: [[{ name: 'Out of reach', xAxis: 100 * widest.within }, { xAxis: 0 }]],
  };
  const data = all.filter(({ status }) => status === 'infeasible').map(({ within }) => [100 * within, 0]);
  const symbol = `path://${SHAPES.cross}`;
  return [{ type: 'scatter', name: 'Infeasible', data, symbol, color: RED, clip: false, silent: true, markArea }];
}

export function drawCurve(given) {
  const container = document.getElementById('curve');
  const all = given.filter(({ within }) => Number.isFinite(within));
  const chart = echarts.init(container);
  const axis = { ...PLAIN_AXIS, type: 'value', min: 0, nameTextStyle: { ...AXIS_TEXT, fontSize: 12 } };
  chart.setOption({
    animation: false,
    tooltip: TOOLTIP,
    grid: { left: 8, right: 26, top: 30, bottom: 28, containLabel: true },
    xAxis: {
      ...axis,
      inverse: true,
      max: 100 * all[0]?.within || undefined,
      name: 'How far the target may trail the best site',
      nameLocation: 'middle',
      nameGap: 28,
      axisLabel: { ...AXIS_TEXT, hideOverlap: true, formatter: (value) => (value ? `${spell(value, 3)}%` : 'optimal') },
    },
    yAxis: {
      ...axis,
      name: 'Cost',
      axisLine: { show: false, onZero: false },
      axisLabel: { ...AXIS_TEXT, formatter: (value) => say(value) },
    },
    series: [...STEP_SERIES.map((look) => stepSeries(all, look)), ...outOfReach(all)],
  });
  onNewWidth(container, () => chart.resize());
}
