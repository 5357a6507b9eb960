// A control with its label and help.

import { byId, make } from '../dom.js';
import { controlFor } from './controls.js';

/** Returns the `element`, and `show`, which brings it up to date. */
export function labelled(name, { label, help }, { input, parts = [input], show }) {
  input.id = `set-${name}`;
  const title = make('label', { htmlFor: input.id }, label);
  const note = help && make('p', { className: 'help', id: `help-${name}` }, help);
  if (note) input.setAttribute('aria-describedby', note.id);
  const isSwitch = input.type === 'checkbox';
  const content = isSwitch ? [input, title] : [title, ...parts];
  const element = make('div', { className: isSwitch ? 'field switch' : 'field', 'data-key': name }, content, note);
  return { element, show };
}

export function fieldFor(option, bench, session) {
  const { element, show } = labelled(option.key, option, controlFor(option, bench, session));
  return {
    element,
    show() {
      element.hidden = !bench.applies(option);
      show();
    },
  };
}

/** Opens whatever hides a field, and puts the focus there. */
export function revealField(name) {
  const input = byId(`set-${name}`);
  if (!input) return;
  const dialog = input.closest('dialog');
  if (dialog !== byId('reading')) byId('reading').close();
  else if (!dialog.open) dialog.showModal();
  input.closest('details')?.setAttribute('open', '');
  input.scrollIntoView({ block: 'center' });
  input.focus();
  if (input.tagName === 'SELECT') input.showPicker?.();
}
