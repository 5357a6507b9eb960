// How the clients' file was read: a summary beside the form, and a dialog in which to check or settle it.

import { byId, make, redraw } from '../dom.js';
import { READING } from '../model/table.js';
import { ROLES, roleTitle } from '../model/wording.js';
import { select } from './controls.js';
import { fieldFor, labelled } from './field.js';
import { messageWithRemedies } from './remedies.js';

const spell = (number) => number.toLocaleString('en', { maximumSignificantDigits: 7 });

function summaryOf({ count, total, roles, headings, geographic, hasPlaces, sheet }) {
  if (!count) return 'The data cannot be read yet.';
  const weights =
    'weight' in roles ? `${headings[roles.weight] || 'weight'} ${spell(total)}` : `weight ${spell(total)}`;
  const surface = geographic ? 'on the globe' : 'in a plane';
  const clients = `${spell(count)} client${count === 1 ? '' : 's'} ${hasPlaces ? surface : 'without places'}`;
  return `${clients}${sheet ? `, from “${sheet}”` : ''}\nTotal ${weights}`;
}

function roleField(role, bench) {
  const chosen = () => bench.value('column')?.[role];
  const choices = () => {
    const columns = bench.columns();
    const found = !chosen() && columns[bench.survey.roles[role]];
    return [['', found ? `${found.title} (found)` : '—'], ...columns.map(({ handle, title }) => [handle, title])];
  };
  const choose = (handle) => {
    const { [role]: _, ...others } = bench.value('column') ?? {};
    bench.set({
      column: handle ? { ...others, [role]: handle } : others,
      ...(role === 'weight' && { unweighted: false }),
    });
  };
  return labelled(`column-${role}`, { label: roleTitle(role) }, select(choices, chosen, choose));
}

/** Returns the names of the fields that would settle a refusal, such as `sheet` or `column-weight`. */
function askedFields({ refusal }) {
  return (refusal?.settings ?? []).map((setting) => setting.replace(/^column (\w+)=/, 'column-$1 ').split(' ')[0]);
}

/** Returns the usual roles, and those that were found, chosen or asked for. */
function rolesOf(bench) {
  const { headings, roles } = bench.survey;
  const asked = askedFields(bench.survey).flatMap((name) => name.split('column-')[1] ?? []);
  const all = [...Object.keys(ROLES), ...Object.keys(roles), ...Object.keys(bench.value('column') ?? {}), ...asked];
  // These are columns of a matrix, whose headings are not the clients'.
  return headings.length === 0 ? [] : [...new Set(all)].filter((role) => !['from', 'to', 'distance'].includes(role));
}

function firstRows(bench) {
  const { roles, firstRows: rows } = bench.survey;
  const played = (column) => Object.keys(roles).filter((role) => roles[role] === column);
  const className = (column) => (played(column).length > 0 ? 'used' : '');
  const heading = ({ title }, i) =>
    make(
      'th',
      { scope: 'col', className: className(i) },
      title,
      make('small', {}, played(i).map(roleTitle).join(', ')),
    );
  const row = (cells) =>
    make(
      'tr',
      {},
      cells.map((cell, i) => make('td', { className: className(i) }, cell)),
    );
  const head = make('thead', {}, make('tr', {}, bench.columns().map(heading)));
  const table = make('table', {}, make('caption', {}, 'The first rows'), head, make('tbody', {}, rows.map(row)));
  return rows.length === 0 ? [] : [make('div', { tabIndex: 0 }, table)];
}

function remarks(bench) {
  const { refusal, warnings = [], settings } = bench.survey;
  if (refusal) return [messageWithRemedies('notice', refusal.error, refusal.settings, bench)];
  const doubts = warnings.map((warning) => messageWithRemedies('notice mild', warning, settings, bench));
  return [make('p', { className: 'notice good' }, summaryOf(bench.survey)), ...doubts];
}

function groupOf({ choices, help }) {
  if (choices) return 'reading-format';
  return help ? 'reading-rest' : 'reading-switches';
}

export function startReading(bench, session) {
  const options = [...bench.table.options.values()].filter(({ key, section }) => section === READING && key !== 'file');
  const fields = options.map((option) => {
    const field = fieldFor(option, bench, session);
    byId(groupOf(option)).append(field.element);
    return field;
  });
  const pickers = new Map();
  const pickerOf = (role) => pickers.get(role) ?? pickers.set(role, roleField(role, bench)).get(role);
  let isNewFile = false;
  let shown;

  function showSurvey() {
    const roles = rolesOf(bench);
    const { activeElement } = document;
    redraw(byId('reading-roles'), roles, () => roles.map((role) => pickerOf(role).element));
    for (const role of roles) pickerOf(role).show();
    if (activeElement.isConnected) activeElement.focus({ preventScroll: true });
    const asked = askedFields(bench.survey);
    for (const field of byId('reading').querySelectorAll('.field')) {
      field.classList.toggle('asked', asked.includes(field.dataset.key));
    }
    byId('reading-remarks').replaceChildren(...remarks(bench));
    byId('reading-rows').replaceChildren(...firstRows(bench));
    if (isNewFile && !bench.survey.count) byId('reading').showModal();
    isNewFile = false;
  }

  byId('show-reading').onclick = () => byId('reading').showModal();
  bench.addEventListener('load', () => {
    isNewFile = true;
    byId('reading').close();
  });
  bench.addEventListener('change', () => {
    const { survey } = bench;
    const name = session.nameOf(bench.value('file'));
    byId('file-name').textContent = name;
    byId('reading-name').textContent = name;
    document.title = `${name} · Invloc`;
    byId('file-summary').textContent = survey ? summaryOf(survey) : 'Reading…';
    byId('show-reading').disabled = !survey;
    byId('show-reading').classList.toggle('refused', Boolean(survey) && !survey.count);
    for (const field of fields) field.show();
    if (survey && survey !== shown) showSurvey();
    shown = survey;
  });
}
