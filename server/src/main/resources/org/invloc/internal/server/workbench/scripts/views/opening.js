// The ways to open clients: the button, a drop anywhere on the page, and the examples.

import { button, byId, raise } from '../dom.js';
import { filePicker } from '../form/controls.js';
import { freshState } from '../model/bench.js';
import { EXAMPLES, openExample } from '../model/examples.js';
import { menu } from './menu.js';

/** A field for files has `takeFiles`, and gets what is dropped on it. */
function acceptDrops(openClients) {
  const hasFiles = ({ dataTransfer }) => dataTransfer.types.includes('Files');
  const fieldAt = ({ target }) => target.closest?.('.field')?.querySelector('.files');
  document.ondragover = (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    byId('drop').hidden = Boolean(fieldAt(event));
  };
  document.ondragleave = ({ relatedTarget }) => {
    if (!relatedTarget) byId('drop').hidden = true;
  };
  document.ondrop = (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    byId('drop').hidden = true;
    (fieldAt(event)?.takeFiles ?? openClients)([...event.dataTransfer.files]);
  };
}

export function startOpening(bench, session) {
  const openClients = (files) => {
    if (files.length === 1) session.upload(files, ([id]) => bench.load(freshState(id))).catch(raise);
    else raise(new Error('Drop one file of clients. Put the parts of a shapefile in one zip archive.'));
  };
  const picker = Object.assign(filePicker(openClients), { id: 'open-file' });
  byId('open').after(picker);
  byId('open').onclick = () => picker.click();
  acceptDrops(openClients);

  const item = (example) =>
    button(example.title, () => openExample(example, bench, session).catch(raise), { className: '' });
  byId('examples').append(menu('Examples', EXAMPLES.map(item)));
}
