// Turns the settings that a message names into buttons, which apply them or lead to their fields.

import { button, byId, make } from '../dom.js';
import { roleTitle } from '../model/wording.js';
import { revealField } from './field.js';

/** As the NAME of `column weight=NAME`, or the X,Y of `target X,Y`. */
const STAND_IN = /^[A-Z][A-Z\d,]*$/;

function pairRemedy({ key }, text, bench) {
  const [name, value] = text.split(/=(.*)/s);
  if (!STAND_IN.test(value)) {
    return {
      words: `${roleTitle(name)}: ${value}`,
      apply: () => bench.set({ [key]: { ...bench.value(key), [name]: value } }),
    };
  }
  return { words: roleTitle(name), apply: () => revealField(byId(`set-${key}-${name}`) ? `${key}-${name}` : key) };
}

/** Returns the `words` for an option with any text after it, and how to `apply` it. */
function remedyOf(option, text, bench) {
  const { key, kind, label } = option;
  if (kind === 'switch') return { words: label, apply: () => bench.set({ [key]: !bench.value(key) }) };
  if (kind === 'pair' && text.includes('=')) return pairRemedy(option, text, bench);
  if (!text || STAND_IN.test(text) || option.ids || kind === 'file')
    return { words: label, apply: () => revealField(key) };
  const value = text === option.fallback && option.choices?.(bench).some(([choice]) => !choice) ? '' : text;
  return {
    words: `${label}: ${new Map(option.choices?.(bench)).get(value) ?? text}`,
    apply: () => bench.set({ [key]: value }),
  };
}

function buttonFor(setting, bench) {
  const [key, text = ''] = setting.split(/ (.*)/s);
  const { words, apply } = remedyOf(bench.table.options.get(key), text, bench);
  const onclick = () => {
    bench.turnTo(key);
    apply();
  };
  return button(words, onclick, { className: 'remedy', title: `--${setting}` });
}

/** Replaces each flag of these settings in an element's text. */
export function offerRemedies(element, settings, bench) {
  const known = settings.filter((setting) => bench.table.options.has(setting.split(' ')[0]));
  if (known.length === 0) return element;
  const literal = (setting) => setting.replace(/[^\w ]/g, '\\$&');
  const longestFirst = known.toSorted((a, b) => b.length - a.length).map(literal);
  const flags = new RegExp(`--(${longestFirst.join('|')})(?![\\w-])`);
  // The report wraps a flag to keep it on one line, which parts it from its value.
  for (const term of element.querySelectorAll('.term')) {
    if (term.textContent.includes('--')) term.replaceWith(term.textContent);
  }
  element.normalize();
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  for (const text of texts) {
    text.replaceWith(...text.data.split(flags).map((piece, i) => (i % 2 === 0 ? piece : buttonFor(piece, bench))));
  }
  return element;
}

export function messageWithRemedies(className, message, settings, bench) {
  return offerRemedies(make('p', { className }, message), settings, bench);
}
