// Turns a drawing into what the map shows: its projection, its bounds and its layers from the bottom up.

import { boundsOf } from '../geometry/plane.js';
import { clientLayers, featuredLayers, readClient } from './clients.js';
import { candidateLayers, cheapestLayers, costPlaces, gridLayers } from './costs.js';
import { graticuleLayers } from './graticule.js';
import { landLayers } from './land.js';
import { moveLayers, movePlaces } from './moves.js';
import { nameplateLayer } from './nameplates.js';
import { openingView } from './opening.js';
import { candidatePlaces, serviceLayers, setLayers, setPlaces } from './sets.js';
import { shareScale } from './shares.js';
import { radiusLayers, rivalPlaces, siteLayers, sitePlaces } from './sites.js';

/** `chooseProjection` is given all the places. `covered` gives the boxes that names must avoid in a view. */
export function sceneOf(stored, chooseProjection, mapWidth, covered) {
  const drawing = { ...stored, clients: stored.clients.map(readClient) };
  const clientPlaces = drawing.clients.map(({ place }) => place);
  const essential = [
    ...drawing.clients.filter(({ featured }) => featured).map(({ place }) => place),
    ...sitePlaces(drawing, boundsOf(clientPlaces)),
    ...setPlaces(drawing),
    ...costPlaces(drawing),
    ...movePlaces(drawing),
  ];
  const places = [...clientPlaces, ...essential, ...rivalPlaces(drawing), ...candidatePlaces(drawing)];
  const projection = chooseProjection(places);
  const content = boundsOf([...places, ...(projection.extremes ?? [])].map(projection.project));
  const scale = shareScale(drawing.clients);
  const layers = [
    ...gridLayers(drawing, projection),
    ...landLayers(drawing, projection),
    ...graticuleLayers(projection),
    ...radiusLayers(drawing, projection),
    ...cheapestLayers(drawing, projection),
    ...serviceLayers(drawing, projection),
    ...clientLayers(drawing, projection, scale, mapWidth),
    ...moveLayers(drawing, projection),
    ...setLayers(drawing, projection),
    ...siteLayers(drawing, boundsOf(places), projection),
    ...candidateLayers(drawing, projection),
    ...featuredLayers(drawing, projection, scale),
  ].filter(({ series }) => series.data.length > 0);
  const markers = layers.flatMap((layer) => layer.markers ?? []);
  layers.push(nameplateLayer(markers, (view) => covered(view, projection)));
  return {
    projection,
    content,
    opening: openingView(drawing.clients, essential, places, projection) ?? content,
    scale,
    layers,
    markers,
    series: layers.map(({ series, lift = 0 }, i) => ({ ...series, z: 2 + i + lift * layers.length })),
    notes: drawing.notes ?? [],
    placesByNoun: { client: clientPlaces, candidate: candidatePlaces(drawing) },
  };
}
