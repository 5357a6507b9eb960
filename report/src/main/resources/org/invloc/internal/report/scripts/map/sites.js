// The layers of the sites: the target, today's best, the radius around them, and the rivals.
// A site is two numbers for a point and four for a line.

import { circleOnGlobe, EARTH_RADIUS_KM } from '../geometry/globe.js';
import { steps } from '../geometry/plane.js';
import { MARKS } from '../marks.js';
import { tip } from '../tooltip.js';
import { curveLayer, markerLayer } from './layers.js';

const MOST_RIVAL_LINES = 30;

const isPoint = (site) => site.length === 2;

/** Returns the rim of the norm's ball. The steps include the corners of the L1 and L∞ balls. */
function ballOutline(centre, { exponent, reach, kilometres }) {
  if (kilometres) return circleOnGlobe(centre, kilometres);
  const p = Number(exponent);
  return steps(0, 2 * Math.PI, 360).map((turn) => {
    const [dx, dy] = [Math.cos(turn), Math.sin(turn)];
    const [short, long] = [Math.abs(dx), Math.abs(dy)].sort((a, b) => a - b);
    const norm = p === Infinity ? long : long * (1 + (short / long) ** p) ** (1 / p);
    return [centre[0] + (reach * dx) / norm, centre[1] + (reach * dy) / norm];
  });
}

/** Returns the place on a line nearest to another place, and the line's direction. */
function footOnLine([x1, y1, x2, y2], [x, y]) {
  const length = Math.hypot(x2 - x1, y2 - y1);
  const direction = [(x2 - x1) / length, (y2 - y1) / length];
  const along = (x - x1) * direction[0] + (y - y1) * direction[1];
  return { foot: [x1 + along * direction[0], y1 + along * direction[1]], direction };
}

/** Returns enough of an endless line to cross the whole map. */
function lineAcross(line, { middle, span }, projection) {
  const { foot, direction } = footOnLine(line, middle);
  const reach = 10 * (Math.max(...span) || projection.unit || 1);
  const places = steps(-reach, reach, 400).map((along) => foot.map((v, axis) => v + along * direction[axis]));
  return projection.trace(
    projection.unit ? places : places.filter(([x, y]) => Math.abs(x) <= 180 && Math.abs(y) <= 90),
  );
}

function lineLayer(name, mark, lines, bounds, projection) {
  const curves = lines.flatMap((line) => lineAcross(line, bounds, projection));
  return curveLayer(name, mark, () => curves);
}

function siteLayer(name, kind, { site, text, name: client }, bounds, projection) {
  if (!isPoint(site)) return lineLayer(name, MARKS[`${kind}Line`], [site], bounds, projection);
  const item = {
    value: projection.project(site),
    prominent: true,
    nameplate: client && { text: client, priority: Number.MAX_VALUE, featured: true },
    tip: () => tip(name, { At: client || undefined, Place: text }),
  };
  return markerLayer(name, MARKS[kind], [item], { symbolSize: kind === 'target' ? 24 : 19 });
}

/** Returns the points that the radius lies around. */
const centresOf = ({ target, sets }) => sets?.target.map(({ place }) => place) ?? (target ? [target.site] : []);

export function radiusLayers(drawing, projection) {
  const { radius, today } = drawing;
  const centres = centresOf(drawing);
  if (!radius || centres.length === 0) return [];
  const around = (site) => projection.trace(ballOutline(site, radius.ball));
  const ofTarget = centres.flatMap(around);
  // A rim that the map's edge cuts, or that holds most of the globe, does not enclose its inside.
  const filled = radius.filled && ofTarget.length === centres.length && !(radius.ball.kilometres > EARTH_RADIUS_KM * 2);
  const layers = [
    curveLayer(radius.label, { ...MARKS.targetBall, fill: filled ? MARKS.targetBall.fill : undefined }, () => ofTarget),
  ];
  if (today) {
    const ofToday = around(today.site);
    const name = drawing.todayLabel ? 'Around that best site' : "Around today's best";
    layers.push(curveLayer(name, { ...MARKS.todayLine, shape: 'circle' }, () => ofToday));
  }
  return layers;
}

function rivalLayers(rounds, bounds, projection) {
  const points = rounds.filter(({ rival }) => isPoint(rival));
  const lines = rounds.map(({ rival }) => rival).filter((rival) => rival.length === 4);
  if (lines.length > 0) {
    const name = lines.length > MOST_RIVAL_LINES ? `Last ${MOST_RIVAL_LINES} rivals drawn` : 'Rivals';
    return [lineLayer(name, MARKS.rivalLine, lines.slice(-MOST_RIVAL_LINES), bounds, projection)];
  }
  if (points.length === 0) return [];
  const path = projection.trace(points.map(({ rival }) => rival));
  const items = points.map(({ number, rival, cost }) => ({
    value: projection.project(rival),
    tip: () => tip(`Rival of round ${number}`, { Place: projection.spell(rival), Cost: cost }),
  }));
  return [
    { ...curveLayer("Rivals' path", MARKS.rivalPath, () => path), unlisted: true },
    markerLayer('Rivals, round by round', MARKS.rival, items, { symbolSize: 7 }),
  ];
}

export function siteLayers({ target, today, todayLabel = 'Best site today', rounds = [] }, bounds, projection) {
  return [
    ...rivalLayers(rounds, bounds, projection),
    ...(today ? [siteLayer(todayLabel, 'today', today, bounds, projection)] : []),
    ...(target ? [siteLayer('Target', 'target', target, bounds, projection)] : []),
  ];
}

/** Returns the places that the map must show for the sites' sake. */
export function sitePlaces(drawing, bounds) {
  const { target, today, radius } = drawing;
  const sites = [target, today].filter(Boolean).map(({ site }) => site);
  const places = sites.map((site) => (isPoint(site) ? site : footOnLine(site, bounds.middle).foot));
  const centres = [...centresOf(drawing), ...(today ? [today.site] : [])];
  const rims = radius ? centres.flatMap((site) => ballOutline(site, radius.ball)) : [];
  return [...places, ...rims];
}

export const rivalPlaces = ({ rounds = [] }) => rounds.map(({ rival }) => rival).filter(isPoint);
