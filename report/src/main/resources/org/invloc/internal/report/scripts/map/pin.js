// The marker that the user drags, or moves with the arrow keys.

import { element } from '../text.js';
import { ARROWS, pixelIn } from './gestures.js';

const KEY_STEP = 10;
const WIDTH = 30;
const HEIGHT = 36;

/** `ground` turns places into pixels and back, with `pixelOf` and `placeAt`, which know only what is in view. */
export function createPin(frame, ground, onMove, signal) {
  const pin = Object.assign(element('button', '', 'pin'), { type: 'button', hidden: true });
  pin.ariaLabel = 'Marker. Drag it, or use the arrow keys.';
  frame.append(pin);
  let place;
  /** From the pointer to the pin's tip, during a drag. */
  let grip;

  const draw = () => {
    const pixel = place && ground.pixelOf(place);
    pin.hidden = !pixel && !grip;
    if (pixel) pin.style.cssText = `left: ${pixel[0]}px; top: ${pixel[1]}px`;
  };
  const moveTo = (pixel, done) => {
    place = ground.placeAt(pixel) ?? place;
    draw();
    onMove({ place, done });
  };
  const on = (type, listener) => pin.addEventListener(type, listener, { signal });
  on('pointerdown', (event) => {
    const pointer = pixelIn(frame, event);
    grip = { from: place, offset: ground.pixelOf(place).map((value, axis) => value - pointer[axis]) };
    pin.setPointerCapture(event.pointerId);
  });
  on('pointermove', (event) => {
    const tip = grip && pixelIn(frame, event).map((value, axis) => value + grip.offset[axis]);
    if (tip) moveTo(tip, false);
  });
  on('lostpointercapture', () => {
    const moved = place !== grip.from;
    grip = undefined;
    if (moved) onMove({ place, done: true });
  });
  on('keydown', (event) => {
    const way = ARROWS[event.key];
    if (!way) return;
    event.preventDefault();
    const tip = ground.pixelOf(place).map((value, axis) => value + KEY_STEP * way[axis]);
    moveTo(tip, true);
  });

  return {
    draw,
    /** Returns the boxes that the pin covers in a view, each with its centre at x and y. */
    covers: (view, projection) =>
      (place ? [view.toPixel(projection.project(place))] : []).map(([x, y]) => ({
        x,
        y: y - HEIGHT / 2,
        width: WIDTH,
        height: HEIGHT,
      })),
    set(next) {
      if (!grip) place = next;
      draw();
    },
  };
}
