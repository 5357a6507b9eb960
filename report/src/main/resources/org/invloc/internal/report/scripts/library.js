// Apache ECharts, which the page loads as a plain script before ours.

export const echarts = globalThis.echarts;
