// What is being asked: the mode, the question and the options' values. It tells of each change by an event.

import { READING } from './table.js';
import { MODES, QUESTIONS } from './wording.js';

/** Beside those for reading, the options that say which candidates there are. */
const SITE_INPUTS = ['sites', 'sites-sheet', 'existing', 'existing-sheet', 'matrix', 'matrix-key'];

const isEmpty = (value) => !value || (typeof value === 'object' && Object.keys(value).length === 0);

/** Returns the state for a file that has just been opened. It is plain data, which sessions and pins store. */
export function freshState(file) {
  const values = { reading: { file } };
  for (const [mode, { start }] of Object.entries(MODES)) {
    values[mode] = { ...start };
    for (const [id, { own }] of Object.entries(QUESTIONS)) values[`${mode} ${id}`] = { ...own };
  }
  return { mode: 'depot', questions: { depot: 'locate', network: 'locate' }, values, tiles: false };
}

export class Bench extends EventTarget {
  state;

  /** How the server read the inputs, once it has. */
  survey;

  /** `objectives` are the ids of all that are installed. */
  constructor(table, objectives) {
    super();
    this.table = table;
    this.objectives = objectives;
  }

  get mode() {
    return this.state.mode;
  }

  get question() {
    return this.table.questions.get(this.state.questions[this.mode]);
  }

  /** Returns the options that the question takes in this mode, whether or not they apply just now. */
  options() {
    return this.question.options[this.mode];
  }

  takes(key) {
    return this.options().some((option) => option.key === key);
  }

  applies(option) {
    return !option.when || Boolean(option.when(this));
  }

  value(key) {
    const option = this.table.options.get(key);
    return option && (this.#scopeOf(option)[key] ?? option.start?.(this));
  }

  /** Sets or clears values, and clears their alternatives. A `gesture` is a step of a drag, which more will follow. */
  set(values, { gesture = false } = {}) {
    for (const [key, value] of Object.entries(values)) {
      const option = this.table.options.get(key);
      const outdone = isEmpty(value) ? [] : this.#alternativesOf(option);
      for (const other of [key, ...outdone, ...(option.resets ?? [])]) {
        delete this.#scopeOf(this.table.options.get(other))[other];
      }
      if (!isEmpty(value)) this.#scopeOf(option)[key] = value;
    }
    this.#changed(gesture);
  }

  choose(mode, question = this.state.questions[mode]) {
    this.state.mode = mode;
    this.state.questions[mode] = question;
    this.#changed(false);
  }

  /** Goes to a question that takes an option, unless this one does. It stays in the mode if it can. */
  turnTo(key) {
    const takers = [this.mode, ...Object.keys(MODES)].flatMap((mode) =>
      [this.question, ...this.table.questions.values()]
        .filter((question) => question[mode] && question.options[mode].some((option) => option.key === key))
        .map(({ id }) => [mode, id]),
    );
    if (!this.takes(key) && takers.length > 0) this.choose(...takers[0]);
  }

  showTiles(shown) {
    this.state.tiles = shown;
    this.dispatchEvent(new Event('change'));
  }

  /** Takes up another state, usually of another file. */
  load(state) {
    this.state = structuredClone(state);
    this.survey = undefined;
    this.dispatchEvent(new Event('load'));
    this.#changed(false);
  }

  surveyed(survey) {
    this.survey = survey;
    this.dispatchEvent(new Event('change'));
  }

  /** Returns the question with the options that apply, as the API takes them. */
  request() {
    return { question: this.question.id, options: this.#valuesOf(this.options().filter((o) => this.applies(o))) };
  }

  surveyRequest() {
    const isInput = ({ key, section }) => section === READING || (this.mode === 'network' && SITE_INPUTS.includes(key));
    return { mode: this.mode, options: this.#valuesOf([...this.table.options.values()].filter(isInput)) };
  }

  /** Returns the clients' columns. The `handle` of one whose heading does not tell it apart is its number. */
  columns() {
    const headings = this.survey?.headings ?? [];
    return headings.map((heading, i) =>
      heading && headings.indexOf(heading) === headings.lastIndexOf(heading)
        ? { handle: heading, title: heading }
        : { handle: String(i + 1), title: `${heading} (column ${i + 1})`.trim() },
    );
  }

  /** Returns the sites of a list. The target is today's sites until others are picked. */
  sites(key) {
    return this.value(key) ?? (key === 'target-sites' ? this.survey?.sites?.existing : undefined) ?? [];
  }

  toggleSite(key, id) {
    const ids = this.sites(key);
    this.set({ [key]: ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id] });
  }

  #valuesOf(options) {
    return Object.fromEntries(options.map(({ key }) => [key, this.value(key)]).filter(([, value]) => !isEmpty(value)));
  }

  #alternativesOf({ settles, partner }) {
    const rivals = this.options().filter((other) => settles && other.settles === settles && other.key !== partner);
    return rivals.map(({ key }) => key);
  }

  /** One depot and a network each have their own values, but for how the clients are read. */
  #scopeOf({ key, section }) {
    const { values } = this.state;
    if (section === READING) return values.reading;
    return values[key in this.question.own ? `${this.mode} ${this.question.id}` : this.mode];
  }

  #changed(gesture) {
    this.dispatchEvent(new Event('change'));
    this.dispatchEvent(new CustomEvent('ask', { detail: { gesture } }));
  }
}
