// The single depot as a place on the map, whichever options give it.

/** Returns [x, y], or nothing if there is no depot or it is not written as two plain numbers. */
export function depotPlace(bench) {
  const { target, lat, lon, 'target-id': id } = bench.request().options;
  if (id) return bench.survey?.largest?.find((client) => client.id === id)?.place;
  const place = (target?.split(',') ?? [lon, lat]).map(Number);
  return place.length === 2 && place.every(Number.isFinite) ? place : undefined;
}

export function placeDepot(bench, [x, y], how) {
  bench.set(bench.survey.geographic ? { lat: String(y), lon: String(x) } : { target: `${x},${y}` }, how);
}

export function lacksDepot(bench) {
  const { target, lat, lon, 'target-id': id } = bench.request().options;
  return bench.survey.hasPlaces && bench.takes('target') && !(target || (lat && lon) || id);
}
