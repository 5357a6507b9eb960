// The box that tells about the thing under the pointer, or the one that the keyboard has reached.

import { clamp } from '../geometry/plane.js';
import { element } from '../text.js';

const GAP = 14;

export function createDetails(frame) {
  const box = element('div', '', 'details');
  const halo = element('div', '', 'halo');
  box.role = 'status';
  frame.append(halo, box);
  const hide = () => {
    box.replaceChildren();
    halo.hidden = true;
  };
  hide();
  return {
    hide,
    /** Rings the thing, so that there is no doubt which of a crowd is meant. */
    show(thing, view) {
      const [x, y] = view.toPixel(thing.value);
      halo.hidden = false;
      halo.style.cssText = `left: ${x}px; top: ${y}px; width: ${(thing.size ?? 0) + 8}px`;
      box.replaceChildren(thing.tip());
      const { offsetWidth: width, offsetHeight: height } = box;
      const left = x + GAP + width <= view.frame.width ? x + GAP : x - GAP - width;
      const top = y + GAP + height <= view.frame.height ? y + GAP : y - GAP - height;
      box.style.left = `${clamp(left, 0, view.frame.width - width)}px`;
      box.style.top = `${clamp(top, 0, view.frame.height - height)}px`;
    },
  };
}
