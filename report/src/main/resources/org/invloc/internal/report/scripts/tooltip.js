// Tooltips, which give numbers in full.

import { element } from './text.js';

export const TOOLTIP = { confine: true, transitionDuration: 0, borderColor: '#c5ccd5', padding: [6, 10] };

/** Builds a tooltip from a title and the values by label, leaving out those that are undefined. */
export function tip(title, values) {
  const list = element('dl');
  for (const [label, value] of Object.entries(values)) {
    if (value !== undefined) list.append(element('dt', label), element('dd', value));
  }
  const box = element('div', '', 'tip');
  box.append(element('strong', title), list);
  return box;
}
