// The layers of the clients: a marker for each, and rings round the groups.

function kindOfChange(change, newWeight) {
  if (change === undefined) return 'client';
  if (change.startsWith('+')) return 'raised';
  return newWeight === '0' ? 'dropped' : 'lowered';
}

function readClient([id, x, y, weight, newWeight, change, cost]) {
  return { id, place: [x, y], weight, newWeight, change, cost, kind: kindOfChange(change, newWeight) };
}

/**
 * Returns a function that gives a client's diameter. The area grows with the weight, to a little beyond today's
 * heaviest. Crowds get smaller markers, and so does a heat map, which they must not hide.
 */
function clientSizes(clients, mapWidth, onHeat) {
  const heaviest = clients.reduce((most, client) => Math.max(most, Number(client.weight)), 0) || 1;
  const inkOfAll = clients.reduce((sum, client) => sum + client.weight / heaviest, 1);
  const largest = clamp((Math.min(mapWidth, 700) * (onHeat ? 0.11 : 0.22)) / Math.sqrt(inkOfAll), 3, onHeat ? 14 : 22);
  const smallest = clamp(mapWidth / 8 / Math.sqrt(clients.length), onHeat ? 2.5 : 3, 5);
  const smallestChanged = clients.length > 1000 ? 5 : 8;
  const sizeOf = (weight) => Math.max(smallest, largest * Math.min(1.3, Math.sqrt(weight / heaviest)));
  // A triangle needs a wider box than a circle of the same area.
  return ({ weight, newWeight, change }) =>
    change ? Math.max(smallestChanged, 1.25 * sizeOf(Math.max(weight, newWeight))) : sizeOf(weight);
}

function ringLayer({ label, places }, projection) {
  const items = places.map((place) => ({ value: projection.project(place) }));
  return markerLayer(label, MARKS.ring, items, { symbolSize: 36, silent: true });
}

function clientLayers({ clients, groups, grid }, projection, mapWidth) {
  const sizeOf = clientSizes(clients, mapWidth, Boolean(grid));
  const heaviestFirst = [...clients].sort((a, b) => b.weight - a.weight);
  const item = (client) => {
    const { id, place, weight, newWeight, change, cost } = client;
    const facts = { Weight: weight, 'New weight': newWeight, Change: change, Cost: cost };
    return {
      value: projection.project(place),
      symbolSize: sizeOf(client),
      nameplate: change && { text: id, priority: Math.abs(change) },
      tip: () => tip(id, { Place: projection.spell(place), ...facts }),
    };
  };
  const names = {
    client: clients.some((client) => client.change) ? 'Unchanged' : 'Client',
    dropped: 'Lowered to zero',
    lowered: 'Lowered',
    raised: 'Raised',
  };
  const byKind = Object.entries(names).map(([kind, name]) =>
    markerLayer(name, grid ? MARKS.clientOnHeat : MARKS[kind], heaviestFirst.filter((c) => c.kind === kind).map(item)),
  );
  const rings = groups.map((group) => ringLayer(group, projection));
  return [...byKind, ...rings];
}
