// Keeps the map at true aspect. The axes' full ranges get the proportions of the plot, and a zoom always shows the
// same share of both, so a unit stays equally long both ways.

const MARGIN = 1.1;
const SMALLEST_PERCENT = 0.05;

const ZOOM_BOTH_AXES = [{ xAxisIndex: 0 }, { yAxisIndex: 0 }].map((axis) => ({
  type: 'inside',
  filterMode: 'none',
  minSpan: SMALLEST_PERCENT,
  ...axis,
}));

/** Gives the map a height that suits its content, and returns the options that fit the content into it. */
function fitToWidth(container, { middle, span }, insets) {
  const plotWidth = () => container.clientWidth - insets.left - insets.right;
  const tallest = clamp(0.66 * window.innerHeight, 320, 640);
  const height = Math.round(clamp(plotWidth() * (span[1] / span[0] || 0), Math.min(340, 0.7 * plotWidth()), tallest));
  container.style.height = `${height + insets.top + insets.bottom}px`;
  // Measured anew, since the height may have given the page a scroll bar.
  const width = plotWidth();
  const unitsPerPixel = MARGIN * Math.max(span[0] / width, span[1] / height) || 2 / height;
  const axis = (centre, pixels) => ({
    min: centre - (unitsPerPixel * pixels) / 2,
    max: centre + (unitsPerPixel * pixels) / 2,
    splitNumber: Math.max(2, Math.round(pixels / 100)),
  });
  return { grid: insets, xAxis: axis(middle[0], width), yAxis: axis(middle[1], height) };
}

function wireZoom(chart, container) {
  let percent = 100;
  const windows = () => chart.getOption().dataZoom;
  chart.on('datazoom', (event) => {
    const { start, end } = event.batch?.[0] ?? event;
    percent = end - start;
  });
  const zoomTo = (wanted) => {
    const size = clamp(wanted, SMALLEST_PERCENT, 100);
    const batch = windows().map(({ start, end }, dataZoomIndex) => {
      const from = clamp((start + end - size) / 2, 0, 100 - size);
      return { dataZoomIndex, start: from, end: from + size };
    });
    chart.dispatchAction({ type: 'dataZoom', batch });
  };
  document.getElementById('zoom-in').onclick = () => zoomTo(percent / 2);
  document.getElementById('zoom-out').onclick = () => zoomTo(percent * 2);
  document.getElementById('zoom-reset').onclick = () => zoomTo(100);

  // While the whole map shows, gestures that could not move it scroll the page.
  const leaveToPage = (type, isScroll) =>
    container.addEventListener(
      type,
      (event) => {
        if (Math.round(percent) === 100 && isScroll(event)) event.stopPropagation();
      },
      { capture: true, passive: true },
    );
  leaveToPage('wheel', (event) => event.deltaY > 0);
  leaveToPage('mousewheel', (event) => event.deltaY > 0);
  leaveToPage('touchmove', (event) => event.touches.length === 1);
}

/** Returns a function that gives the point of the map's plane where the pointer last was. */
function trackPointer(chart, container) {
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

/** Calls back whenever the element's width has changed. */
function onNewWidth(node, callback) {
  let width = node.clientWidth;
  new ResizeObserver(() => {
    if (node.clientWidth === width) return;
    width = node.clientWidth;
    requestAnimationFrame(callback);
  }).observe(node);
}
