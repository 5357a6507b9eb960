// Follows the width of the window.

/** Calls back whenever the element's width has changed. */
export function onNewWidth(node, callback) {
  let width = node.clientWidth;
  new ResizeObserver(() => {
    if (node.clientWidth === width) return;
    width = node.clientWidth;
    requestAnimationFrame(callback);
  }).observe(node);
}
