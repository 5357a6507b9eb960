// What stands under the map: the legend, the scale of the changes, and the notes.

import { legendEntry } from '../marks.js';
import { element } from '../text.js';
import { scaleLegend } from './shares.js';

const HOW_TO =
  'Drag to move; pinch, or scroll with Ctrl or ⌘, to zoom. Keys: the arrows, + and −, and N and P for details.';

export function keyOf({ layers, scale, projection, notes }) {
  const legend = element('ul', '', 'legend');
  legend.ariaLabel = 'Legend';
  legend.append(...layers.filter(({ unlisted }) => !unlisted).map(legendEntry));
  const help = element('p', 'Clients are sized by weight. ', 'note');
  help.append(
    element('span', projection.name ? `${projection.name} projection.` : '', 'projection'),
    ' ',
    element('span', HOW_TO, 'on-screen'),
    ' ',
    element('span', '', 'outliers on-screen'),
    element('span', '', 'outliers-on-paper on-paper'),
  );
  const remarks = notes.map((note) => element('p', note, 'note remark-on-map'));
  return [legend, ...(scale ? [scaleLegend(scale)] : []), help, ...remarks];
}

/** Counts what a view leaves out, as in "2 outlying clients and 1 outlying candidate". */
export function outliersOf({ placesByNoun, projection }, view) {
  const isHidden = (place) => !view.holds(view.toPixel(projection.project(place)));
  return Object.entries(placesByNoun)
    .flatMap(([noun, places]) => {
      const { length } = places.filter(isHidden);
      return length === 0 ? [] : `${length.toLocaleString('en-US')} outlying ${noun}${length === 1 ? '' : 's'}`;
    })
    .join(' and ');
}
