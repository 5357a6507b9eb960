// The map. It outlives the drawings that it shows, so a host can change the answer under a steady view.

import { clamp } from '../geometry/plane.js';
import { mercatorFor, projectionFor } from '../geometry/projection.js';
import { createChart, onNewSize, PAPER_WIDTH, printAsPicture } from '../layout.js';
import { element } from '../text.js';
import { axesFor, insetsFor } from './axes.js';
import { createDetails } from './details.js';
import { followGestures } from './gestures.js';
import { keyOf, outliersOf } from './key.js';
import { placeAt, thingsAt, tourOf } from './picking.js';
import { createPin } from './pin.js';
import { sceneOf } from './scene.js';
import { createTiles } from './tiles.js';
import { heightFor, viewOf } from './viewport.js';

const TALLEST_ON_PAPER = 480;

function buildParts(holder) {
  const [root, frame, plot, zoom, key] = ['invloc-map', 'map', 'plot', 'zoom', 'key'].map((name) =>
    element('div', '', name),
  );
  Object.assign(plot, { tabIndex: 0, role: 'application', ariaLabel: 'A map of the clients and the sites' });
  frame.append(plot, zoom);
  root.append(frame, key);
  holder.append(root);
  return { root, frame, plot, zoom, key };
}

function button(text, name, className, onclick) {
  return Object.assign(element('button', text, className), { type: 'button', ariaLabel: name, onclick });
}

/**
 * Puts a map into the holder, which it fills, unless it `setsHeight` to suit its drawing.
 *
 * `onPick` is told of a click: its `place`, and the `client` and the `site` there. `onMarker` is told of each move of
 * the marker: its `place`, and whether the move is `done`. Places are in the clients' coordinates.
 */
export function createMap(holder, { onPick = () => {}, onMarker = () => {}, setsHeight = false } = {}) {
  const lifetime = new AbortController();
  const { signal } = lifetime;
  const { root, frame, plot, zoom, key } = buildParts(holder);
  const chart = createChart(plot, signal);
  const layTiles = createTiles(frame);
  const details = createDetails(frame);
  let drawing;
  let scene;
  let view;
  let tiles;
  /** The bounds that the map opened on, until the user leaves them. */
  let opening;
  /** The marker that the keyboard has reached. */
  let visited;
  let drawIsDue = false;

  const ground = {
    placeAt: (pixel) => (view?.holds(pixel) ? placeAt(pixel, scene, view) : undefined),
    pixelOf: (place) => view && [view.toPixel(scene.projection.project(place))].find(view.holds),
  };
  const pin = createPin(frame, ground, onMarker, signal);

  function frameFor(width, tallest) {
    const insets = view?.frame.insets ?? insetsFor(scene.projection, scene.content);
    return { width, insets, height: heightFor(scene.opening, width, insets, tallest) };
  }

  function measure() {
    const suited = frameFor(frame.clientWidth, clamp(0.66 * innerHeight, 320, 640));
    if (setsHeight) frame.style.height = `${suited.height}px`;
    // Measured anew, since the height may have given the page a scroll bar.
    return { ...suited, width: frame.clientWidth, height: frame.clientHeight };
  }

  const viewWithin = (next) => (opening ? viewOf(next).fitting(opening) : view.within(next));

  function drawChart(shown, series) {
    const { width, height } = shown.frame;
    const options = axesFor(shown, scene.projection);
    if (series) chart.clear();
    if (width !== chart.getWidth() || height !== chart.getHeight()) chart.resize({ width, height });
    chart.setOption(series ? { animation: false, ...options, series } : options);
  }

  function draw(series) {
    drawIsDue = false;
    if (signal.aborted || !view) return;
    drawChart(view, series);
    layTiles(scene.projection.tiled && tiles, view, scene.projection);
    pin.draw();
    const outliers = opening && outliersOf(scene, view);
    key.querySelector('.outliers').textContent = outliers ? `“Show all” brings in ${outliers}.` : '';
  }

  function goTo(next) {
    view = next;
    opening = undefined;
    visited = undefined;
    details.hide();
    if (!drawIsDue) requestAnimationFrame(() => draw());
    drawIsDue = true;
  }

  /** Keeps the last projection, or the ground would shift under a drag. Only a grid must not be cut by its edge. */
  function chooseProjection(places) {
    const last = scene?.projection;
    if (tiles && drawing.geographic) return last?.tiled ? last : mercatorFor(places, drawing);
    return last && !last.tiled && !(drawing.grid && last.extremes) ? last : projectionFor(places, drawing);
  }

  function reset() {
    [scene, view, visited, opening] = [];
  }

  function show(next) {
    if (drawing?.geographic !== next.geographic) reset();
    const last = scene?.projection;
    drawing = next;
    scene = sceneOf(drawing, chooseProjection, frame.clientWidth || PAPER_WIDTH, pin.covers);
    key.replaceChildren(...keyOf(scene));
    if (view && last !== scene.projection) [view, opening] = [view.reprojected(last, scene.projection)];
    if (!view) opening = scene.opening;
    view = view ? view.within(measure()) : viewWithin(measure());
    details.hide();
    draw(scene.series);
  }

  function point(pixel) {
    const thing = pixel && view.holds(pixel) && thingsAt(pixel, scene, view).meant;
    if (thing) details.show(thing, view);
    else details.hide();
  }

  function pick(pixel = visited ? view.toPixel(visited.value) : view.middle) {
    const { client, site } = thingsAt(pixel, scene, view);
    const place = ground.placeAt(pixel);
    point(pixel);
    if (place) onPick({ place, client, site });
  }

  function visit(step) {
    const tour = tourOf(scene);
    const from = tour.indexOf(visited);
    const next = tour.at((from < 0 && step < 0 ? -1 : from + step) % tour.length);
    if (!view.holds(view.toPixel(next.value))) goTo(view.centredOn(next.value));
    visited = next;
    details.show(next, view);
  }

  const whenShown =
    (action) =>
    (...given) =>
      view && action(...given);
  const zoomBy = whenShown((factor, pixel = view.middle) => goTo(view.zoomedBy(factor, pixel, scene)));
  const showAll = whenShown(() => goTo(view.fitting(scene.content)));
  const move = whenShown((step) => goTo(view.movedBy(step)));
  followGestures(
    plot,
    { move, zoom: zoomBy, point: whenShown(point), pick: whenShown(pick), visit: whenShown(visit) },
    signal,
  );
  zoom.append(
    button('+', 'Zoom in', 'zoom-in', () => zoomBy(2)),
    button('−', 'Zoom out', 'zoom-out', () => zoomBy(0.5)),
    button('Show all', 'Show all', 'zoom-reset', showAll),
  );
  const refit = whenShown(() => {
    const next = measure();
    if (next.width === view.frame.width && next.height === view.frame.height) return;
    view = viewWithin(next);
    draw();
  });
  onNewSize(frame, signal, refit);
  const drawForPaper = whenShown(() => {
    const paper = viewWithin(frameFor(PAPER_WIDTH, TALLEST_ON_PAPER));
    const outliers = outliersOf(scene, paper);
    key.querySelector('.outliers-on-paper').textContent = outliers && `Beyond the edge: ${outliers}.`;
    drawChart(paper);
  });
  printAsPicture(frame, chart, signal, drawForPaper, () => draw());

  return {
    show,
    /** Forgets the view and the projection, as for other clients. */
    reset,
    isGeographic: () => Boolean(drawing?.geographic),
    setMarker: pin.set,
    /** Takes the `url` of the tiles, with {z}, {x} and {y} in it, and their `credit`. Nothing turns them off. */
    setTiles(source) {
      tiles = source;
      if (view) show(drawing);
    },
    /** Returns where a place is in the window. */
    pixelOf(place) {
      const { left, top } = frame.getBoundingClientRect();
      const [x, y] = view.toPixel(scene.projection.project(place));
      return [left + x, top + y];
    },
    dispose() {
      lifetime.abort();
      root.remove();
    },
  };
}
