// The layers of the clients: a marker for each, and rings round the groups.

import { clamp } from '../geometry/plane.js';
import { MARKS } from '../marks.js';
import { amountIn } from '../text.js';
import { tip } from '../tooltip.js';
import { identityOf, markerLayer } from './layers.js';

const FEW_MOVES = 12;

function kindOf({ change, newWeight, newPlace }) {
  if (newPlace) return 'moved';
  if (change === undefined) return 'client';
  if (change.startsWith('+')) return 'raised';
  return newWeight === '0' ? 'dropped' : 'lowered';
}

/** The fields are those that the answer has for this client: its new weight, its new place or its site. */
export function readClient([id, place, weight, fields]) {
  const amounts = { weight: amountIn(weight), newWeight: amountIn(fields.newWeight ?? weight) };
  return { id, place, ...fields, ...amounts, spelled: { weight, ...fields }, kind: kindOf(fields) };
}

/**
 * Returns a function that gives a client's diameter. The area grows with the weight, to a little beyond today's
 * heaviest. Crowds get smaller markers, and so does a heat map, which they must not hide.
 */
function clientSizes(clients, mapWidth, onHeat) {
  const heaviest = clients.reduce((most, client) => Math.max(most, client.weight), 0) || 1;
  const inkOfAll = clients.reduce((sum, client) => sum + client.weight / heaviest, 1);
  const largest = clamp((Math.min(mapWidth, 700) * (onHeat ? 0.11 : 0.22)) / Math.sqrt(inkOfAll), 3, onHeat ? 14 : 22);
  const smallest = clamp(mapWidth / 8 / Math.sqrt(clients.length), onHeat ? 2.5 : 3, 5);
  const changed = clients.filter((client) => client.change).length;
  const smallestChanged = clamp(Math.min(mapWidth, 700) / 3.5 / Math.sqrt(changed), 4, clients.length > 1000 ? 5 : 8);
  const sizeOf = (weight) => Math.max(smallest, largest * Math.min(1.3, Math.sqrt(weight / heaviest)));
  // A triangle needs a wider box than a circle of the same area.
  return ({ weight, newWeight, change }) =>
    change ? Math.max(smallestChanged, 1.25 * sizeOf(Math.max(weight, newWeight))) : sizeOf(weight);
}

function ringLayer({ label, places }, projection) {
  const items = places.map((place) => ({ value: projection.project(place) }));
  return markerLayer(label, MARKS.ring, items, { symbolSize: 36 });
}

/** The name of a client that moves east keeps to the left, clear of its arrow. */
function nameplateOf({ id, change, cost, place, newPlace, featured }) {
  const side = newPlace?.[0] > place[0] ? -1 : 1;
  return { text: id, priority: featured ? Number.MAX_VALUE : Math.abs(amountIn(change ?? cost)), side, featured };
}

function clientTip({ id, place, spelled }, sets, projection, [, weightLabel, newWeightLabel]) {
  const { weight, newWeight, change, share, newPlace, cost, site, parts, distance } = spelled;
  const split = parts?.map(([server, part]) => `${sets?.target[server]?.id ?? 'another'} ${part}`).join(', ');
  return tip(id, {
    Place: projection.spell(place),
    'New place': newPlace && projection.spell(newPlace),
    [weightLabel]: weight,
    [newWeightLabel]: newWeight,
    Change: change,
    Share: share,
    Cost: cost,
    'Served by': site < 0 ? 'no site' : (split ?? sets?.target[site]?.id),
    Distance: distance,
  });
}

const colourOf = (client, scale) =>
  client.kind === 'raised' || client.kind === 'lowered' ? { color: scale.colourOf(client) } : {};

/** Repeats the clients that the figures name, to lie on top, where no site beside them hides them. */
export function featuredLayers({ clients }, projection, scale) {
  return clients
    .filter(({ featured }) => featured)
    .map((client) => {
      const item = { value: projection.project(client.place), itemStyle: colourOf(client, scale) };
      return { series: markerLayer('Featured', MARKS[client.kind], [item], { symbolSize: 9 }).series, unlisted: true };
    });
}

export function clientLayers({ clients, groups, grid, sets, nouns }, projection, scale, mapWidth) {
  const sizeOf = clientSizes(clients, mapWidth, Boolean(grid));
  const heaviestFirst = [...clients].sort((a, b) => b.weight - a.weight);
  const fewMove = clients.filter(({ kind }) => kind === 'moved').length <= FEW_MOVES;
  const item = (client) => ({
    value: projection.project(client.place),
    client: identityOf(client, client.place),
    weight: Math.max(client.weight, client.newWeight),
    symbolSize: sizeOf(client),
    itemStyle: colourOf(client, scale),
    nameplate: client.kind !== 'client' && nameplateOf(client),
    prominent: client.featured || (client.kind === 'moved' && fewMove),
    tip: () => clientTip(client, sets, projection, nouns),
  });
  const some = (field) => clients.some((client) => client[field]);
  const names = {
    client: (some('change') && 'Unchanged') || (some('newPlace') && 'Stays') || nouns[0],
    dropped: 'Lowered to zero',
    lowered: 'Lowered',
    raised: 'Raised',
    moved: 'Moves from here',
  };
  const byKind = Object.entries(names).map(([kind, name]) =>
    markerLayer(name, grid ? MARKS.clientOnHeat : MARKS[kind], heaviestFirst.filter((c) => c.kind === kind).map(item)),
  );
  const rings = groups.map((group) => ringLayer(group, projection));
  return [...byKind, ...rings];
}
