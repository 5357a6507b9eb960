// A button that drops down a list of buttons.

import { make } from '../dom.js';

export function menu(title, items) {
  const summary = make('summary', { className: 'button' }, title);
  const details = make('details', { className: 'menu' }, summary, make('div', {}, items));
  const close = () => {
    details.open = false;
    summary.focus();
  };
  details.lastChild.onclick = close;
  details.addEventListener('keydown', ({ key }) => key === 'Escape' && close());
  details.addEventListener('focusout', ({ relatedTarget }) => {
    if (!details.contains(relatedTarget)) details.open = false;
  });
  // Safari gives a clicked button no focus, so the menu would close before the click.
  details.lastChild.onmousedown = (event) => event.preventDefault();
  return details;
}
