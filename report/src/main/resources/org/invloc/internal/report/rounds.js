// The convergence charts: cost, Δw and Δx by round.

function drawByRound(rounds, key, label, logarithmic) {
  const container = document.getElementById(key);
  const shown = rounds.filter((round) => Number.isFinite(Number(round[key])) && (!logarithmic || round[key] > 0));
  const chart = echarts.init(container);
  const plainAxis = {
    axisLine: { show: false },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: '#edf0f3' } },
  };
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
      ...plainAxis,
      min: rounds[0].number,
      max: rounds.at(-1).number,
      minInterval: 1,
      splitLine: { show: false },
      axisLabel: { ...AXIS_TEXT, hideOverlap: true },
    },
    yAxis: {
      ...plainAxis,
      type: logarithmic ? 'log' : 'value',
      show: shown.length > 0,
      axisLabel: { ...AXIS_TEXT, formatter: (value) => spell(value, 6) },
    },
    series: {
      type: 'line',
      name: label,
      data: shown.map((round) => [round.number, Number(round[key])]),
      color: PURPLE,
      symbol: 'circle',
      showSymbol: shown.length <= 60,
    },
  });
  onNewWidth(container, () => chart.resize());
}

function drawRounds(rounds) {
  drawByRound(rounds, 'cost', 'Cost', false);
  drawByRound(rounds, 'weightChange', 'Δw', true);
  drawByRound(rounds, 'siteChange', 'Δx', true);
}
