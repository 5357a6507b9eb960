// The pinned answers side by side: what each says, the settings in which they differ, and their figures in rows.

import { button, byId, make, raise } from '../dom.js';
import { Bench } from '../model/bench.js';
import { valueTexts } from '../model/command.js';
import * as server from '../server.js';
import { actionsFor } from './actions.js';
import { FragmentHolder } from './fragment.js';

function row(title, cells, className = '') {
  const filled = cells.map((cell) => make('td', {}, cell ?? '—'));
  return make('tr', { className }, make('th', { scope: 'row' }, title), filled);
}

function settingText(option, { request, state }, { table, objectives }, session) {
  const bench = Object.assign(new Bench(table, objectives), { state });
  if (!bench.takes(option.key)) return undefined;
  const value = request.options[option.key];
  if (option.kind === 'switch') return value ? 'yes' : 'no';
  if (option.ids) return value?.join(', ');
  const words = new Map(option.choices?.(bench)).get(value ?? '');
  return words ?? (value && valueTexts(option, value, (id) => session.nameOf(id)).join(', '));
}

function settingRows(pins, bench, session) {
  const differs = ({ key }) => new Set(pins.map(({ request }) => JSON.stringify(request.options[key]))).size > 1;
  const options = [...bench.table.options.values()].filter(differs);
  const texts = (option) => pins.map((pin) => settingText(option, pin, bench, session));
  return options.map((option) => row(option.label, texts(option), 'setting'));
}

/** Moves the figures out of the fragments, into a row for each label. */
function figureRows(fragments) {
  const byLabel = fragments.map((fragment) => {
    const facts = fragment.querySelector('.facts');
    facts?.remove();
    const figures = [...(facts?.children ?? [])];
    return new Map(figures.map(({ children: [label, ...rest] }) => [label.textContent, rest]));
  });
  const labels = new Set(byLabel.flatMap((figures) => [...figures.keys()]));
  const cell = (parts) => parts?.map(({ className, textContent }) => make('div', { className }, textContent));
  return [...labels].map((label) =>
    row(
      label,
      byLabel.map((figures) => cell(figures.get(label))),
    ),
  );
}

export class Comparison {
  #holders = [];
  #loading;

  /** `onOpen` hears of a pin that is to go back on the bench. */
  constructor(bench, session, onOpen) {
    this.bench = bench;
    this.session = session;
    this.onOpen = onOpen;
  }

  async show() {
    const { pins } = this.session;
    this.#loading = pins;
    const fragments = await Promise.all(pins.map(({ id }) => server.fragment(id)));
    if (this.#loading !== pins) return;
    this.clear();
    if (pins.length === 0) {
      const how = make(
        'p',
        {},
        'Pin an answer in the workbench, change something, and pin the next. They appear here side by side.',
      );
      byId('pins').append(make('div', { className: 'instead' }, make('h1', {}, 'Nothing is pinned yet.'), how));
      return;
    }
    this.#holders = pins.map(() => new FragmentHolder(make('div')));
    const elements = this.#holders.map(({ element }) => element);
    const head = make(
      'thead',
      {},
      make(
        'tr',
        {},
        make('td'),
        pins.map((pin) => this.#heading(pin)),
      ),
    );
    const body = make('tbody', {}, row('Details', elements, 'details'));
    byId('pins').append(make('table', { className: 'comparison' }, head, body));
    byId('pins').style.setProperty('--columns', pins.length);
    for (const [i, holder] of this.#holders.entries()) holder.show(fragments[i].html);
    const headlines = elements.map((element) => make('div', { className: 'invloc' }, element.querySelector('header')));
    body.prepend(row('Answer', headlines), ...settingRows(pins, this.bench, this.session), ...figureRows(elements));
  }

  clear() {
    this.#loading = undefined;
    for (const holder of this.#holders) holder.clear();
    byId('pins').replaceChildren();
  }

  #heading(pin) {
    const { bench, session } = this;
    const buttons = [
      button('Open', () => this.onOpen(pin), { name: 'open' }),
      ...actionsFor(() => pin, bench, session),
      button('Unpin', () => session.togglePin(pin).catch(raise), { name: 'unpin' }),
    ];
    const question = bench.table.questions.get(pin.request.question)[pin.state.mode];
    return make('th', { scope: 'col' }, make('h2', {}, question), make('div', { className: 'buttons' }, buttons));
  }
}
