// What can be done with any answer: save it, or see its command line.

import { button, byId, make, raise } from '../dom.js';
import { commandLine } from '../model/command.js';
import * as server from '../server.js';
import { menu } from './menu.js';

const FORMATS = { xlsx: 'Workbook', html: 'Report', geojson: 'GeoJSON', csv: 'CSV', json: 'JSON' };

async function save({ id, request }, extension, session) {
  const stem = session.nameOf(request.options.file).replace(/^.*[/\\]|\.[^.]*$/g, '');
  const href = URL.createObjectURL(await server.download(id, extension));
  make('a', { href, download: `${stem}-${request.question}.${extension}` }).click();
  // The browser reads the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function showCommand({ request }, bench, session) {
  const text = commandLine(request, bench.table, (id) => session.nameOf(id));
  const copy = byId('copy');
  copy.textContent = 'Copy';
  copy.onclick = () => navigator.clipboard.writeText(text).then(() => copy.replaceChildren('Copied'), raise);
  byId('command-text').textContent = text;
  byId('command').showModal();
}

/** `current` gives the answer at the time of a click. */
export function actionsFor(current, bench, session) {
  const formats = Object.entries(FORMATS).map(([extension, name]) => {
    const item = button(name, () => save(current(), extension, session).catch(raise), {
      className: '',
      value: extension,
    });
    item.append(make('small', {}, `.${extension}`));
    return item;
  });
  return [
    menu('Save', formats),
    button('Command line', () => showCommand(current(), bench, session), { name: 'command' }),
  ];
}
