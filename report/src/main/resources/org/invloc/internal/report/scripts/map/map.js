// Puts the layers together as the map and its legend.

import { boundsOf } from '../geometry/plane.js';
import { projectionFor } from '../geometry/projection.js';
import { echarts } from '../library.js';
import { legendEntry, PLAIN_AXIS } from '../marks.js';
import { onNewWidth } from '../resize.js';
import { AXIS_TEXT, spell } from '../text.js';
import { TOOLTIP } from '../tooltip.js';
import { clientLayers } from './clients.js';
import { candidateLayers, cheapestLayers, costPlaces, gridLayers } from './costs.js';
import { graticuleLayers } from './graticule.js';
import { drawLand } from './land.js';
import { moveLayers, movePlaces } from './moves.js';
import { nameplateLayer } from './nameplates.js';
import { openingView } from './opening.js';
import { candidatePlaces, serviceLayers, setLayers, setPlaces } from './sets.js';
import { shareScale, showScale } from './shares.js';
import { radiusLayers, rivalPlaces, siteLayers, sitePlaces } from './sites.js';
import { fitToWidth, trackPointer, wireZoom, zoomOptions } from './viewport.js';

function mapAxis({ unit }) {
  return {
    ...PLAIN_AXIS,
    type: 'value',
    show: Boolean(unit),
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

/** Tells the reader what the opening view leaves out, until the view changes. */
function noteOutliers(chart, projection, placesByNoun) {
  const isHidden = (place) => !chart.containPixel('grid', chart.convertToPixel('grid', projection.project(place)));
  const counts = Object.entries(placesByNoun).flatMap(([noun, places]) => {
    const { length } = places.filter(isHidden);
    return length === 0 ? [] : `${length} outlying ${noun}${length === 1 ? '' : 's'}`;
  });
  if (counts.length === 0) return;
  const note = document.getElementById('outliers');
  note.textContent = `“Show all” brings in ${counts.join(' and ')}.`;
  chart.on('datazoom', () => note.replaceChildren());
}

export function drawMap(drawing) {
  const container = document.getElementById('map');
  const clientPlaces = drawing.clients.map(({ place }) => place);
  const essential = [
    ...sitePlaces(drawing, boundsOf(clientPlaces)),
    ...setPlaces(drawing),
    ...costPlaces(drawing),
    ...movePlaces(drawing),
  ];
  const places = [...clientPlaces, ...essential, ...rivalPlaces(drawing), ...candidatePlaces(drawing)];
  const projection = projectionFor(places, drawing);
  const content = boundsOf([...places, ...(projection.extremes ?? [])].map(projection.project));
  const opening = openingView(drawing.clients, essential, places, projection) ?? content;
  const fit = () => fitToWidth(container, content, opening, mapInsets(projection, content));

  const { options, windows } = fit();
  const chart = echarts.init(container);
  const scale = shareScale(drawing.clients);
  const layers = [
    ...graticuleLayers(projection),
    ...gridLayers(drawing, projection, trackPointer(chart, container)),
    ...radiusLayers(drawing, projection),
    ...cheapestLayers(drawing, projection),
    ...serviceLayers(drawing, projection),
    ...clientLayers(drawing, projection, scale, container.clientWidth),
    ...moveLayers(drawing, projection),
    ...setLayers(drawing, projection),
    ...siteLayers(drawing, boundsOf(places), projection),
    ...candidateLayers(drawing, projection),
  ].filter(({ series }) => series.data.length > 0);
  layers.push(nameplateLayer(layers));
  chart.setOption({
    animation: false,
    tooltip: TOOLTIP,
    dataZoom: zoomOptions(windows),
    grid: { ...options.grid, show: true, borderColor: '#dde2e8' },
    xAxis: { ...mapAxis(projection), ...options.xAxis },
    yAxis: { ...mapAxis(projection), ...options.yAxis },
    series: layers.map(({ series, lift = 0 }, i) => ({ ...series, z: 2 + i + lift * layers.length })),
  });
  wireZoom(chart, container, windows);
  onNewWidth(container, () => {
    const refitted = fit().options;
    chart.resize();
    chart.setOption(refitted);
  });
  if (drawing.geographic) drawLand(chart, projection);

  document.getElementById('legend').append(...layers.filter(({ unlisted }) => !unlisted).map(legendEntry));
  if (scale) showScale(scale);
  if (projection.name) document.getElementById('projection').textContent = `${projection.name} projection.`;
  noteOutliers(chart, projection, { client: clientPlaces, candidate: candidatePlaces(drawing) });
}
