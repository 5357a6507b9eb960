// The convergence charts: cost, Δw and Δx by round.

import { echarts } from '../library.js';
import { PLAIN_AXIS, PURPLE } from '../marks.js';
import { onNewWidth } from '../resize.js';
import { amountIn, AXIS_TEXT, say } from '../text.js';
import { tip, TOOLTIP } from '../tooltip.js';

function drawByRound(rounds, key, label, logarithmic) {
  const container = document.getElementById(key);
  if (!container) return;
  const amountOf = (round) => amountIn(round[key]);
  const shown = rounds.filter((round) => Number.isFinite(amountOf(round)) && (!logarithmic || amountOf(round) > 0));
  const chart = echarts.init(container);
  chart.setOption({
    animation: false,
    title: {
      show: shown.length === 0,
      text: 'Zero in every round',
      left: 'center',
      top: '35%',
      textStyle: { ...AXIS_TEXT, fontWeight: 'normal' },
    },
    grid: { left: 8, right: 14, top: 12, bottom: 4, containLabel: true },
    tooltip: {
      ...TOOLTIP,
      trigger: 'axis',
      formatter: ([{ dataIndex }]) => tip(`Round ${shown[dataIndex].number}`, { [label]: shown[dataIndex][key] }),
    },
    xAxis: {
      ...PLAIN_AXIS,
      min: rounds[0].number,
      max: rounds.at(-1).number,
      minInterval: 1,
      splitLine: { show: false },
      axisLabel: { ...AXIS_TEXT, hideOverlap: true },
    },
    yAxis: {
      ...PLAIN_AXIS,
      type: logarithmic ? 'log' : 'value',
      show: shown.length > 0,
      axisLabel: { ...AXIS_TEXT, formatter: (value) => say(value) },
    },
    series: {
      type: 'line',
      name: label,
      data: shown.map((round) => [round.number, amountOf(round)]),
      color: PURPLE,
      symbol: 'circle',
      showSymbol: shown.length <= 60,
    },
  });
  onNewWidth(container, () => chart.resize());
}

export function drawRounds(rounds) {
  drawByRound(rounds, 'cost', 'Cost', false);
  drawByRound(rounds, 'weightChange', 'Δw', true);
  drawByRound(rounds, 'siteChange', 'Δx', true);
}
