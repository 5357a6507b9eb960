// The kinds of layer: markers, curves and captions. A layer is an ECharts series with the name and mark that the
// legend shows for it.

import { SHAPES } from '../marks.js';
import { AXIS_TEXT, CAPTION_FONT } from '../text.js';

/**
 * Each item has a `value` in the map's plane. It may have a `tip` that builds its details, a `nameplate`, and the
 * `client` or the `site` that a host is told of.
 */
export function markerLayer(name, mark, items, options = {}) {
  const series = {
    type: 'scatter',
    name,
    data: items.map(({ value, symbolSize, itemStyle, label }) => ({ value, symbolSize, itemStyle, label })),
    symbol: mark.shape === 'circle' ? 'circle' : `path://${SHAPES[mark.shape]}`,
    symbolKeepAspect: true,
    progressive: 0,
    silent: true,
    itemStyle: { color: mark.fill, borderColor: mark.stroke, borderWidth: mark.width, opacity: 1 },
    ...options,
  };
  const markers = items.map((item) => ({ ...item, size: item.symbolSize ?? options.symbolSize }));
  return { name, mark, series, markers };
}

/** Makes a series of one element, which `render` builds anew for each view. */
export function customSeries(name, render) {
  return {
    type: 'custom',
    name,
    data: [0],
    encode: { x: -1, y: -1 },
    clip: true,
    silent: true,
    renderItem: ({ coordSys: { x, y, width, height } }, api) =>
      render({ toPixel: api.coord, left: x, top: y, width, height }),
  };
}

/** Returns what a host is told of a client or a site. Long ids are shown shortened. */
export const identityOf = ({ id, wholeId = id }, place) => ({ id: wholeId, place });

export function pathElement(curves, mark) {
  const pathData = curves
    .map((pixels) => `M${pixels.map(([x, y]) => `${x.toFixed(2)} ${y.toFixed(2)}`).join('L')}`)
    .join('');
  const { fill = 'none', stroke, width: lineWidth, dash: lineDash, opacity = 1 } = mark;
  return { type: 'path', shape: { pathData }, style: { fill, stroke, lineWidth, lineDash, opacity } };
}

/** `curvesIn` gives lists of points in the map's plane for a view. */
export function curveLayer(name, mark, curvesIn) {
  const render = (view) =>
    pathElement(
      curvesIn(view).map((curve) => curve.map((point) => view.toPixel(point))),
      mark,
    );
  return { name, mark, series: customSeries(name, render) };
}

export function caption(text, x, y, align) {
  const style = { text, x, y, align, verticalAlign: 'bottom', font: CAPTION_FONT, fill: AXIS_TEXT.color };
  return { type: 'text', style: { ...style, stroke: '#fff', lineWidth: 2 } };
}

/** `elementsIn` gives the captions for a view. They lie above the other layers. */
export function captionLayer(name, elementsIn) {
  // Without the hint, a view with no captions would keep the last view's.
  const render = (view) => ({ type: 'group', $mergeChildren: false, children: elementsIn(view) });
  return { series: customSeries(name, render), unlisted: true, lift: 1 };
}
