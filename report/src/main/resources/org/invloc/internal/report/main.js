// Starts the page. The scripts are joined into one module, with this one last.

const drawing = JSON.parse(document.getElementById('drawing').textContent);
document.querySelectorAll('table').forEach(makeSortable);
drawMap({ ...drawing, clients: drawing.clients.map(readClient) });
if (drawing.rounds) drawRounds(drawing.rounds);
