// The choice of a question, and its options: a few in view, and the rest folded by the table's sections.

import { byId, make, redraw } from '../dom.js';
import { READING, TARGET } from '../model/table.js';
import { MODES } from '../model/wording.js';
import { fieldFor } from './field.js';

function showRadios(group, choices, chosen, onChoice) {
  const radio = ([value, words]) => {
    const input = make('input', { type: 'radio', name: group.id, value, onchange: () => onChoice(value) });
    return make('label', {}, input, make('span', {}, words));
  };
  redraw(group, choices, () => choices.map(radio));
  for (const input of group.querySelectorAll('input')) input.checked = input.value === chosen;
}

function firstOptions(bench) {
  const ofTarget = bench.options().filter(({ section }) => section === TARGET);
  const keys = [...ofTarget.map(({ key }) => key), ...bench.question.first, ...MODES[bench.mode].first];
  return keys.flatMap((key) => bench.options().filter((option) => option.key === key));
}

/** A fold counts the options that are set in it, since they act unseen. */
function foldFor(section, options, bench, session) {
  const fields = options.map((option) => fieldFor(option, bench, session));
  const count = make('span', { className: 'count' });
  const elements = fields.map(({ element }) => element);
  const element = make('details', { className: 'fold' }, make('summary', {}, section, count), elements);
  const show = () => {
    for (const field of fields) field.show();
    const sent = bench.request().options;
    const { length } = options.filter(({ key }) => key in sent);
    count.textContent = length > 0 ? `${length} set` : '';
    element.hidden = elements.every(({ hidden }) => hidden);
  };
  return { element, show };
}

function layOut(bench, session) {
  const first = firstOptions(bench);
  const rest = bench.options().filter((option) => !first.includes(option) && option.section !== READING);
  const fields = first.map((option) => fieldFor(option, bench, session));
  const sections = [...new Set(rest.map(({ section }) => section))];
  const within = (name) => rest.filter(({ section }) => section === name);
  const folds = sections.map((section) => foldFor(section, within(section), bench, session));
  byId('main-fields').replaceChildren(...fields.map(({ element }) => element));
  byId('folds').replaceChildren(...folds.map(({ element }) => element));
  return [...fields, ...folds];
}

export function startForm(bench, session) {
  let laidOutFor;
  let parts = [];
  bench.addEventListener('change', () => {
    const { mode, question } = bench;
    const modes = Object.entries(MODES).map(([id, { label }]) => [id, label]);
    const questions = [...bench.table.questions.values()].filter((one) => one[mode]).map((one) => [one.id, one[mode]]);
    showRadios(byId('modes'), modes, mode, (id) => bench.choose(id));
    showRadios(byId('questions'), questions, question.id, (id) => bench.choose(bench.mode, id));
    if (laidOutFor !== bench.options()) {
      laidOutFor = bench.options();
      parts = layOut(bench, session);
    }
    for (const part of parts) part.show();
  });
}
