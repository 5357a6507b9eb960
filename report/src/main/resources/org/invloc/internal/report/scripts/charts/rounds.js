// The convergence charts: cost, Δw and Δx by round.

import { drawChart, PAPER_WIDTH } from '../layout.js';
import { PLAIN_AXIS, PURPLE } from '../marks.js';
import { amountIn, AXIS_TEXT, say } from '../text.js';
import { tip, TOOLTIP } from '../tooltip.js';

const CHARTS = {
  cost: { label: 'Cost', logarithmic: false },
  weightChange: { label: 'Δw', logarithmic: true },
  siteChange: { label: 'Δx', logarithmic: true },
};

function optionsFor(rounds, key) {
  const { label, logarithmic } = CHARTS[key];
  const amountOf = (round) => amountIn(round[key]);
  const shown = rounds.filter((round) => Number.isFinite(amountOf(round)) && (!logarithmic || amountOf(round) > 0));
  return {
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
  };
}

export function drawRounds(root, rounds, signal) {
  const containers = root.querySelectorAll('[data-by-round]');
  const onPaper = { width: PAPER_WIDTH / containers.length, height: 170 };
  for (const container of containers) {
    drawChart(container, signal, onPaper, optionsFor(rounds, container.dataset.byRound));
  }
}
