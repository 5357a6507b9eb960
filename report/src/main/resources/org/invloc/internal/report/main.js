// Starts the page. The scripts are joined into one module, with this one last.

const all = (selector) => [...document.querySelectorAll(selector)];
const drawing = JSON.parse(document.getElementById('drawing').textContent);

all('table').forEach(makeSortable);
drawMap({ ...drawing, clients: drawing.clients.map(readClient) });
if (drawing.rounds) drawRounds(drawing.rounds);

all('h1, #explanation, #warnings li').forEach(keepTermsWhole);
all('h1, #facts dd, #legend span, .note, td.number').forEach(spaceThousands);
