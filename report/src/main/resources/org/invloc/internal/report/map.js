// Puts the layers together as the map and its legend.

function mapAxis({ unit }) {
  return {
    type: 'value',
    show: Boolean(unit),
    axisLine: { show: false },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: '#edf0f3' } },
    axisLabel: {
      ...AXIS_TEXT,
      showMinLabel: false,
      showMaxLabel: false,
      hideOverlap: true,
      formatter: (value) => spell(value * unit, 12),
    },
  };
}

/** Leaves room for the longest label that the upright axis is likely to show. */
function mapInsets({ unit }, { low, high }) {
  if (!unit) return { left: 0, right: 0, top: 0, bottom: 0 };
  const characters = Math.max(...[low[1], high[1]].map((y) => spell((Math.round(y) + 0.5) * unit, 12).length));
  return { left: 20 + 7 * characters, right: 12, top: 6, bottom: 22 };
}

function drawMap(drawing) {
  const container = document.getElementById('map');
  const clientPlaces = drawing.clients.map(({ place }) => place);
  const clientBounds = boundsOf(clientPlaces);
  const places = [...clientPlaces, ...sitePlaces(drawing, clientBounds), ...costPlaces(drawing)];
  const projection = projectionFor(places, drawing);
  const content = boundsOf([...places, ...(projection.extremes ?? [])].map(projection.project));
  const fit = () => fitToWidth(container, content, mapInsets(projection, content));

  const fitted = fit();
  const chart = echarts.init(container);
  const layers = [
    ...graticuleLayers(projection),
    ...gridLayers(drawing, projection, trackPointer(chart, container)),
    ...radiusLayers(drawing, projection),
    ...cheapestLayers(drawing, projection),
    ...clientLayers(drawing, projection, container.clientWidth),
    ...siteLayers(drawing, boundsOf(places), projection),
    ...candidateLayers(drawing, projection),
  ].filter(({ series }) => series.data.length > 0);
  layers.push(nameplateLayer(layers));
  chart.setOption({
    animation: false,
    tooltip: TOOLTIP,
    dataZoom: ZOOM_BOTH_AXES,
    grid: { ...fitted.grid, show: true, borderColor: '#dde2e8' },
    xAxis: { ...mapAxis(projection), ...fitted.xAxis },
    yAxis: { ...mapAxis(projection), ...fitted.yAxis },
    series: layers.map(({ series, lift = 0 }, i) => ({ ...series, z: 2 + i + lift * layers.length })),
  });
  wireZoom(chart, container);
  onNewWidth(container, () => {
    const refitted = fit();
    chart.resize();
    chart.setOption(refitted);
  });

  document.getElementById('legend').append(...layers.filter(({ unlisted }) => !unlisted).map(legendEntry));
  if (projection.name) document.getElementById('projection').textContent = `${projection.name} projection.`;
}
