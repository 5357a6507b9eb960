// Starts the page.

import { drawCurve } from './charts/curve.js';
import { drawRounds } from './charts/rounds.js';
import { readClient } from './map/clients.js';
import { drawMap } from './map/map.js';
import { fitColumns, makeSortable } from './table.js';
import { keepTermsWhole, setNumbers } from './typography.js';

const all = (selector) => [...document.querySelectorAll(selector)];
const drawing = JSON.parse(document.getElementById('drawing').textContent);

all('table').forEach(makeSortable);
if (drawing.steps) drawCurve(drawing.steps);
if (drawing.clients) drawMap({ ...drawing, clients: drawing.clients.map(readClient) });
if (drawing.rounds) drawRounds(drawing.rounds);

all('#explanation, #warnings li').forEach(keepTermsWhole);
setNumbers(all('h1, #facts dd'), true);
setNumbers(all('#legend span'), true);
setNumbers(all('.note, td.number'), false);
all('table').forEach(fitColumns);
