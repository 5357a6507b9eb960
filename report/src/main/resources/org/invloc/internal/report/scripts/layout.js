// Follows the room that a part of the page has, on the screen and on paper, until a signal ends it.

import { echarts } from './library.js';
import { element } from './text.js';

/** About the width between the margins of A4 or Letter, in pixels. The picture is then scaled to the real one. */
export const PAPER_WIDTH = 700;
export const PAPER_SHARPNESS = 2.5;

/** Calls back whenever the element has a new size, unless it is hidden. */
export function onNewSize(node, signal, callback) {
  const sizeNow = () => `${node.clientWidth} ${node.clientHeight}`;
  let size = sizeNow();
  const follow = () => {
    if (signal.aborted || sizeNow() === size || node.clientWidth === 0) return;
    callback();
    size = sizeNow();
  };
  const observer = new ResizeObserver(() => requestAnimationFrame(follow));
  observer.observe(node);
  signal.addEventListener('abort', () => observer.disconnect());
}

/**
 * Prints a picture in place of the element, since a browser gives a chart no time to follow the paper's width.
 * `drawForPaper` redraws the chart for that width, and `drawForScreen` undoes it.
 */
export function printAsPicture(node, chart, signal, drawForPaper, drawForScreen) {
  let picture;
  const remove = () => picture?.remove();
  const add = () => {
    remove();
    drawForPaper();
    const sharp = chart.renderToCanvas({ pixelRatio: PAPER_SHARPNESS });
    picture = element('div', '', 'on-paper');
    picture.append(sharp);
    sharp.style.cssText = '';
    drawForScreen();
    node.after(picture);
  };
  node.classList.add('on-screen');
  addEventListener('beforeprint', add, { signal });
  addEventListener('afterprint', remove, { signal });
}

export function createChart(container, signal) {
  const chart = echarts.init(container);
  signal.addEventListener('abort', () => chart.dispose());
  return chart;
}

/** Draws a chart that fills its container, and has the given size on paper. */
export function drawChart(container, signal, onPaper, options) {
  const chart = createChart(container, signal);
  const fill = () => chart.resize({ width: 'auto', height: 'auto' });
  chart.setOption({ animation: false, ...options });
  onNewSize(container, signal, fill);
  printAsPicture(container, chart, signal, () => chart.resize(onPaper), fill);
}
