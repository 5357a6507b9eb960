// Keeps the map at true aspect. The axes' full ranges get the proportions of the plot, and a zoom always shows the
// same share of both, so a unit stays equally long both ways.

import { clamp } from '../geometry/plane.js';

const MARGIN = 1.1;
const DEEPEST_ZOOM = 2000;

/** Returns the options that zoom both axes alike, and open on the given windows. */
export function zoomOptions(windows) {
  return windows.map(({ start, end }, axis) => ({
    type: 'inside',
    filterMode: 'none',
    minSpan: (end - start) / DEEPEST_ZOOM,
    start,
    end,
    [axis === 0 ? 'xAxisIndex' : 'yAxisIndex']: 0,
  }));
}

/** Returns a window of a size around a centre, all in percent, moved inside the axis if need be. */
function windowAt(centre, size) {
  const start = clamp(centre - size / 2, 0, 100 - size);
  return { start, end: start + size };
}

/**
 * Gives the map a height that suits the opening view. Returns the options that fit the whole content into it, and the
 * window of each axis that shows the opening view.
 */
export function fitToWidth(container, content, opening, insets) {
  const plotWidth = () => container.clientWidth - insets.left - insets.right;
  const tallest = clamp(0.66 * window.innerHeight, 320, 640);
  const shape = opening.span[1] / opening.span[0] || 0;
  const height = Math.round(clamp(plotWidth() * shape, Math.min(340, 0.7 * plotWidth()), tallest));
  container.style.height = `${height + insets.top + insets.bottom}px`;
  // Measured anew, since the height may have given the page a scroll bar.
  const pixels = [plotWidth(), height];
  const unitsPerPixel = ({ span }) => MARGIN * Math.max(span[0] / pixels[0], span[1] / height) || 2 / height;
  const lengths = pixels.map((length) => length * unitsPerPixel(content));
  const [xAxis, yAxis] = lengths.map((length, axis) => ({
    min: content.middle[axis] - length / 2,
    max: content.middle[axis] + length / 2,
    splitNumber: Math.max(2, Math.round(pixels[axis] / 100)),
  }));
  const size = 100 * (unitsPerPixel(opening) / unitsPerPixel(content));
  const windows = lengths.map((length, axis) =>
    windowAt(50 + (100 * (opening.middle[axis] - content.middle[axis])) / length, size),
  );
  return { options: { grid: insets, xAxis, yAxis }, windows };
}

export function wireZoom(chart, container, [{ start, end }]) {
  const opening = end - start;
  let percent = opening;
  let untouched = true;
  chart.on('datazoom', (event) => {
    const shown = event.batch?.[0] ?? event;
    percent = shown.end - shown.start;
    untouched = false;
  });
  const zoomTo = (wanted) => {
    const size = clamp(wanted, opening / DEEPEST_ZOOM, 100);
    const batch = chart
      .getOption()
      .dataZoom.map((shown, dataZoomIndex) => ({ dataZoomIndex, ...windowAt((shown.start + shown.end) / 2, size) }));
    chart.dispatchAction({ type: 'dataZoom', batch });
  };
  document.getElementById('zoom-in').onclick = () => zoomTo(percent / 2);
  document.getElementById('zoom-out').onclick = () => zoomTo(percent * 2);
  document.getElementById('zoom-reset').onclick = () => zoomTo(100);

  // Until the reader zooms in, and while the whole map shows, gestures for scrolling scroll the page.
  const leaveToPage = (type, isScroll) =>
    container.addEventListener(
      type,
      (event) => {
        if ((untouched || Math.round(percent) === 100) && isScroll(event)) event.stopPropagation();
      },
      { capture: true, passive: true },
    );
  leaveToPage('wheel', (event) => event.deltaY > 0);
  leaveToPage('mousewheel', (event) => event.deltaY > 0);
  leaveToPage('touchmove', (event) => event.touches.length === 1);
}

/** Returns a function that gives the point of the map's plane where the pointer last was. */
export function trackPointer(chart, container) {
  let pixel = [0, 0];
  for (const type of ['pointermove', 'pointerdown']) {
    container.addEventListener(
      type,
      (event) => {
        pixel = [event.offsetX, event.offsetY];
      },
      true,
    );
  }
  return () => chart.convertFromPixel('grid', pixel);
}
