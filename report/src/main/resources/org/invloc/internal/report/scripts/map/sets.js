// The layers of a set of sites: the candidates, the target's sites, today's best set, and who is served from where.

import { MARKS } from '../marks.js';
import { tip } from '../tooltip.js';
import { curveLayer, identityOf, markerLayer } from './layers.js';

const MANY_SITES = 20;

/** Returns a line from each client to the sites that serve it. */
export function serviceLayers({ sets, clients }, projection) {
  const lines = clients
    .flatMap(({ place, site, parts = [[site]] }) => parts.map(([server]) => [place, sets?.target[server]?.place]))
    .filter(([, server]) => server)
    .flatMap((ends) => projection.trace(ends));
  return lines.length === 0 ? [] : [curveLayer('Served from', MARKS.service, () => lines)];
}

export function setLayers({ sets, clients }, projection) {
  if (!sets) return [];
  const has = (sites, id) => sites.some((site) => site.id === id);
  const answer = (sites, id) => (has(sites, id) ? 'yes' : 'no');
  const items = (sites, isNamed) =>
    sites.map(({ id, wholeId, place }) => ({
      value: projection.project(place),
      site: identityOf({ id, wholeId }, place),
      nameplate: isNamed(id) && { text: id, priority: Number.MAX_VALUE },
      prominent: isNamed(id),
      tip: () =>
        tip(id, {
          Place: projection.spell(place),
          [sets.label]: sets.target.length > 0 ? answer(sets.target, id) : undefined,
          [sets.todayLabel]: sets.today.length > 0 ? answer(sets.today, id) : undefined,
        }),
    }));
  const unserved = clients.filter(({ site }) => site < 0).map(({ place }) => ({ value: projection.project(place) }));
  const size = sets.target.length > MANY_SITES ? 14 : 22;
  // Today's diamond is hollow and the larger, so that both show on a site of both sets.
  return [
    markerLayer('Not served', MARKS.unserved, unserved, { symbolSize: 7 }),
    markerLayer(
      sets.target.length > 0 ? 'Other candidate' : 'Candidate',
      MARKS.candidate,
      items(sets.others, () => false),
      { symbolSize: size / 2.4 },
    ),
    markerLayer(
      sets.todayLabel,
      MARKS.todaySet,
      items(sets.today, (id) => !has(sets.target, id)),
      { symbolSize: 1.4 * size },
    ),
    markerLayer(
      sets.label,
      MARKS.target,
      items(sets.target, () => true),
      { symbolSize: size },
    ),
  ];
}

const placesOf = (sites) => sites.map(({ place }) => place);
export const setPlaces = ({ sets }) => (sets ? placesOf([...sets.target, ...sets.today]) : []);
export const candidatePlaces = ({ sets }) => (sets ? placesOf(sets.others) : []);
