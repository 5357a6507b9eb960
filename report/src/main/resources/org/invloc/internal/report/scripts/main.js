// Starts the page.

import { drawCurve } from './charts/curve.js';
import { drawRounds } from './charts/rounds.js';
import { readClient } from './map/clients.js';
import { drawMap } from './map/map.js';
import { fitColumns, makeSortable } from './table.js';
import { keepTermsWhole } from './typography.js';

const all = (selector) => [...document.querySelectorAll(selector)];
const drawing = JSON.parse(document.getElementById('drawing').textContent);

all('table').forEach(makeSortable);
if (drawing.curve) drawCurve(drawing.curve);
if (drawing.clients) drawMap({ ...drawing, clients: drawing.clients.map(readClient) });
if (drawing.rounds) drawRounds(drawing.rounds);

all('h1, .explanation, #facts dd, #warnings li').forEach(keepTermsWhole);
all('table').forEach(fitColumns);
