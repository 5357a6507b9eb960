// Reads the mouse, fingers and keys as what they mean on a map.

/** A press that strays no farther, in pixels, is a click. */
const CLICK_SLACK = 4;
const KEY_STEP = 60;
const WHEEL_PER_DOUBLING = 200;
/** A pinch on a trackpad comes as small turns of the wheel, which would zoom too slowly. */
const PINCH_GAIN = 3;
const MOST_PER_TURN = 120;

export const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export function pixelIn(surface, { clientX, clientY }) {
  const { left, top } = surface.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

/** Returns the middle of one or two fingers, and how far they are apart. */
function grip(fingers) {
  const [a, b = a] = fingers.values();
  return { middle: [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2], spread: Math.hypot(a[0] - b[0], a[1] - b[1]) };
}

function followPointers(surface, { move, zoom, point, pick }, signal) {
  const fingers = new Map();
  let travelled = 0;
  const on = (type, listener) => surface.addEventListener(type, listener, { signal, passive: false });
  on('pointerdown', (event) => {
    if (event.button !== 0) return;
    travelled = fingers.size === 0 ? 0 : Infinity;
    fingers.set(event.pointerId, pixelIn(surface, event));
    surface.setPointerCapture(event.pointerId);
  });
  on('pointermove', (event) => {
    const pixel = pixelIn(surface, event);
    if (!fingers.has(event.pointerId)) return point(pixel);
    const before = grip(fingers);
    fingers.set(event.pointerId, pixel);
    const { middle, spread } = grip(fingers);
    const step = middle.map((value, axis) => value - before.middle[axis]);
    travelled += Math.hypot(...step);
    if (travelled > CLICK_SLACK) move(step);
    if (before.spread > 0 && spread > 0) zoom(spread / before.spread, middle);
  });
  on('pointerup', (event) => {
    if (fingers.delete(event.pointerId) && travelled <= CLICK_SLACK) pick(pixelIn(surface, event));
  });
  on('pointercancel', (event) => fingers.delete(event.pointerId));
  on('pointerleave', (event) => event.pointerType === 'touch' || point(undefined));
  // One finger up or down scrolls the page, and so does the wheel alone.
  on('touchmove', (event) => event.touches.length > 1 && event.cancelable && event.preventDefault());
  on('wheel', (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const turn = Math.sign(event.deltaY) * Math.min(MOST_PER_TURN, PINCH_GAIN * Math.abs(event.deltaY));
    zoom(2 ** (-turn / WHEEL_PER_DOUBLING), pixelIn(surface, event));
  });
}

function followKeys(surface, { move, zoom, point, pick, visit }, signal) {
  const pans = Object.entries(ARROWS).map(([key, way]) => [key, () => move(way.map((sign) => -sign * KEY_STEP))]);
  const actions = {
    ...Object.fromEntries(pans),
    '+': () => zoom(2),
    '=': () => zoom(2),
    '-': () => zoom(0.5),
    n: () => visit(1),
    p: () => visit(-1),
    Enter: () => pick(),
    Escape: () => point(undefined),
  };
  const act = (event) => {
    const action = actions[event.key] ?? actions[event.key.toLowerCase()];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  };
  surface.addEventListener('keydown', act, { signal });
  surface.addEventListener('blur', () => point(undefined), { signal });
}

/** The handlers take pixels. Those that a key calls get none. */
export function followGestures(surface, handlers, signal) {
  followPointers(surface, handlers, signal);
  followKeys(surface, handlers, signal);
}
