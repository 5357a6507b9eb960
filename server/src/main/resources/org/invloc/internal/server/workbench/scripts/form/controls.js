// The control for each kind of option. Each returns its `input`, which takes the label, any other `parts`, and `show`,
// which brings it up to date.

import { button, make, raise, redraw } from '../dom.js';

const MOST_OFFERED = 4;

const resolve = (value, bench) => (typeof value === 'function' ? value(bench) : value);

/** What the user is typing is left alone. */
function showText(input, text) {
  if (input.shown !== text) input.value = text;
  input.shown = text;
}

function suggestions(input, id) {
  const list = make('datalist', { id });
  input.setAttribute('list', id);
  return { list, offer: (values = []) => redraw(list, values, () => values.map((value) => make('option', { value }))) };
}

function checkbox({ key }, bench) {
  const input = make('input', { type: 'checkbox', onchange: () => bench.set({ [key]: input.checked }) });
  const show = () => {
    input.checked = Boolean(bench.value(key));
  };
  return { input, show };
}

export function select(choicesNow, valueNow, onChoice) {
  const input = make('select', { className: 'control', onchange: () => onChoice(input.value) });
  const show = () => {
    const value = valueNow() ?? '';
    const listed = choicesNow();
    const choices = listed.some(([known]) => known === value) ? listed : [...listed, [value, value]];
    redraw(input, choices, () => choices.map(([choice, words]) => make('option', { value: choice }, words)));
    input.value = value;
  };
  return { input, show };
}

function textBox(option, bench) {
  const { key, slider } = option;
  const input = make('input', { type: 'text', className: 'control', autocomplete: 'off', spellcheck: false });
  input.onchange = () => {
    // Beside a slider of percentages, 5 means 5%.
    const unit = /^[\d.]+$/.test(input.value.trim()) ? (slider?.(bench)?.unit ?? '') : '';
    input.shown = undefined;
    const text = input.value.trim() + unit;
    bench.set(option.read?.(text) ?? { [key]: text });
  };
  const { list, offer } = option.suggest ? suggestions(input, `${key}-suggestions`) : {};
  const show = () => {
    showText(input, bench.value(key) ?? '');
    input.placeholder = resolve(option.placeholder, bench);
    offer?.(option.suggest(bench));
  };
  return { input, parts: [input, list], show };
}

/** A list of suggestions shows only once the box is entered, so a column that goes unused would not be noticed. */
function boxWithOffers(option, bench) {
  const box = textBox(option, bench);
  const row = make('div', { className: 'offers' });
  const take = (value) => {
    box.input.focus();
    bench.set({ [option.key]: value });
  };
  const show = () => {
    box.show();
    const values = bench.value(option.key) ? [] : option.suggest(bench).slice(0, MOST_OFFERED);
    redraw(row, values, () =>
      values.map((value) => button(`Use “${value}”`, () => take(value), { className: 'remedy' })),
    );
  };
  return { input: box.input, parts: [...box.parts, row], show };
}

function sliderWithBox(option, bench) {
  const box = textBox(option, bench);
  const range = make('input', { type: 'range', 'aria-label': `${option.label}, as a slider` });
  range.oninput = () => bench.set({ [option.key]: range.value + option.slider(bench).unit }, { gesture: true });
  const show = () => {
    box.show();
    const scale = option.slider(bench);
    range.hidden = !scale;
    if (!scale) return;
    const { min, max, step } = scale;
    const value = Number.parseFloat(bench.value(option.key) ?? box.input.placeholder);
    Object.assign(range, { min, max, step, value: Number.isNaN(value) ? min : value });
    range.setAttribute('aria-valuetext', bench.value(option.key) ?? box.input.placeholder);
  };
  return { input: box.input, parts: [make('div', { className: 'slider' }, range, box.input)], show };
}

function pairs({ key }, bench) {
  const input = make('textarea', { className: 'control', rows: 2, placeholder: 'name=value, one on each line' });
  input.onchange = () => {
    const lines = input.value.split('\n').filter((line) => line.trim());
    const split = lines.map((line) => line.split('=')).map(([name, ...rest]) => [name.trim(), rest.join('=').trim()]);
    bench.set({ [key]: Object.fromEntries(split) });
  };
  const text = () => Object.entries(bench.value(key) ?? {}).map((pair) => pair.join('='));
  return { input, show: () => showText(input, text().join('\n')) };
}

/** Removing a chip hands the focus to the control that adds one. */
function chip(text, input, onRemove) {
  const remove = () => {
    input.focus();
    onRemove();
  };
  const cross = button('×', remove, { className: 'remove', 'aria-label': `Remove ${text}` });
  return make('li', {}, make('bdi', {}, text), cross);
}

function siteList({ key }, bench) {
  const chips = make('ul', { className: 'chips' });
  const input = make('input', { type: 'text', className: 'control', placeholder: 'Add a site', autocomplete: 'off' });
  input.onchange = () => {
    const id = input.value.trim();
    input.value = '';
    if (id && !bench.sites(key).includes(id)) bench.toggleSite(key, id);
  };
  const { list, offer } = suggestions(input, `${key}-suggestions`);
  const show = () => {
    const ids = bench.sites(key);
    redraw(chips, ids, () => ids.map((id) => chip(id, input, () => bench.toggleSite(key, id))));
    offer(bench.survey?.sites?.ids.filter((id) => !ids.includes(id)));
  };
  return { input, parts: [chips, input, list], show };
}

/** Returns a hidden input that hands over the chosen files, also the same ones twice. */
export function filePicker(onFiles, multiple = false) {
  const picker = make('input', { type: 'file', hidden: true, multiple });
  picker.onchange = () => {
    const files = [...picker.files];
    picker.value = '';
    if (files.length > 0) onFiles(files);
  };
  return picker;
}

function fileList(option, bench, session) {
  const { key, repeatable } = option;
  const held = () => [bench.value(key) ?? []].flat();
  const hold = (ids) => bench.set({ [key]: repeatable ? [...new Set(ids)] : ids.at(-1) });
  const take = (files) => session.upload(files, (ids) => hold([...held(), ...ids])).catch(raise);
  const picker = filePicker(take, repeatable);
  const input = button('Load…', () => picker.click(), { 'aria-label': `${option.label}: load a file` });
  const chips = make('ul', { className: 'chips' });
  const row = make('div', { className: 'files', takeFiles: take }, chips, input, picker);
  const show = () => {
    const ids = held();
    const without = (id) => () => hold(ids.filter((other) => other !== id));
    chips.dataset.empty = typeof option.placeholder === 'function' ? option.placeholder(bench) || 'None' : 'None';
    redraw(chips, ids, () => ids.map((id) => chip(session.nameOf(id), input, without(id))));
  };
  return { input, parts: [row], show };
}

export function controlFor(option, bench, session) {
  const { key, kind, choices } = option;
  if (choices) {
    return select(
      () => choices(bench),
      () => bench.value(key),
      (value) => bench.set({ [key]: value }),
    );
  }
  if (option.ids) return siteList(option, bench);
  if (option.offers) return boxWithOffers(option, bench);
  if (option.slider) return sliderWithBox(option, bench);
  return ({ switch: checkbox, pair: pairs, file: fileList }[kind] ?? textBox)(option, bench, session);
}
