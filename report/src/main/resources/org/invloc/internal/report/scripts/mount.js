// Brings one document to life. It looks only inside its own element, so a page may hold several.

import { drawCurve } from './charts/curve.js';
import { drawRounds } from './charts/rounds.js';
import { createMap } from './map/map.js';
import { makeRoomForTable, wireTable } from './table.js';
import { keepTermsWhole } from './typography.js';

/** With a `map` from `createMap`, the document's map is drawn there, and not in the document. */
export function mount(root, { map } = {}) {
  const lifetime = new AbortController();
  const { signal } = lifetime;
  const all = (selector) => [...root.querySelectorAll(selector)];
  const drawing = JSON.parse(root.querySelector('.drawing').textContent);
  const mapPanel = root.querySelector('.map-panel');

  all('.panels').forEach(makeRoomForTable);
  if (mapPanel) mapPanel.hidden = Boolean(map);
  if (mapPanel && map) map.show(drawing);
  else if (mapPanel) {
    const own = createMap(mapPanel.querySelector('.map-holder'), { setsHeight: true });
    signal.addEventListener('abort', own.dispose);
    own.show(drawing);
  }
  if (drawing.curve) drawCurve(root, drawing.curve, signal);
  if (drawing.rounds) drawRounds(root, drawing.rounds, signal);

  all('h1, .explanation, .facts dd, .warnings li').forEach(keepTermsWhole);
  for (const panel of all('.table-panel')) wireTable(panel, signal);
  return { hasMap: Boolean(mapPanel), unmount: () => lifetime.abort() };
}
