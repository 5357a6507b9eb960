// The two kinds of layer, markers and curves, and the clients. A layer is an ECharts series with the name and mark
// that the legend shows for it.

/** Each item has a `value` in the map's plane, and may have a `tip` that builds its tooltip. */
function markerLayer(name, mark, items, options = {}) {
  const series = {
    type: 'scatter',
    name,
    data: items,
    symbol: mark.shape === 'circle' ? 'circle' : `path://${SHAPES[mark.shape]}`,
    symbolKeepAspect: true,
    progressive: 0,
    itemStyle: { color: mark.fill, borderColor: mark.stroke, borderWidth: mark.width, opacity: 1 },
    tooltip: { formatter: ({ dataIndex }) => items[dataIndex].tip() },
    ...options,
  };
  return { name, mark, series };
}

/** Makes a series of one element, which `render` builds anew for each view. */
function customSeries(name, render) {
  return {
    type: 'custom',
    name,
    data: [0],
    encode: { x: -1, y: -1 },
    clip: true,
    silent: true,
    renderItem: ({ coordSys }, api) => render({ toPixel: api.coord, width: coordSys.width, height: coordSys.height }),
  };
}

function pathElement(curves, mark) {
  const pathData = curves.map((pixels) => `M${pixels.map(([x, y]) => `${x.toFixed(2)} ${y.toFixed(2)}`).join('L')}`).join('');
  const style = { fill: mark.fill ?? 'none', stroke: mark.stroke, lineWidth: mark.width, lineDash: mark.dash };
  return { type: 'path', shape: { pathData }, style, emphasisDisabled: true };
}

/** `curvesIn` gives lists of points in the map's plane for a view. */
function curveLayer(name, mark, curvesIn) {
  const render = (view) => pathElement(curvesIn(view).map((curve) => curve.map((point) => view.toPixel(point))), mark);
  return { name, mark, series: customSeries(name, render) };
}

function readClient([id, x, y, weight, newWeight, change, cost]) {
  const kind = change === undefined ? 'client' : change.startsWith('+') ? 'raised' : newWeight === '0' ? 'dropped' : 'lowered';
  return { id, place: [x, y], weight, newWeight, change, cost, kind };
}

/** Returns the diameter for a weight. The area grows with the weight, and crowds get smaller markers. */
function clientSizes(clients, mapWidth, onHeat) {
  const heaviest = clients.reduce((most, client) => Math.max(most, Number(client.weight)), 0) || 1;
  const inkOfAll = clients.reduce((sum, client) => sum + client.weight / heaviest, 1);
  const largest = clamp((Math.min(mapWidth, 700) * (onHeat ? 0.11 : 0.22)) / Math.sqrt(inkOfAll), 3, onHeat ? 14 : 24);
  const smallest = clamp(mapWidth / 8 / Math.sqrt(clients.length), 2.5, 5);
  return (weight) => Math.max(smallest, largest * Math.sqrt(weight / heaviest));
}

function clientLayers({ clients, groups, grid }, projection, mapWidth) {
  const sizeOf = clientSizes(clients, mapWidth, Boolean(grid));
  const heaviestFirst = [...clients].sort((a, b) => b.weight - a.weight);
  const item = ({ id, place, weight, newWeight, change, cost }) => ({
    name: id,
    value: projection.project(place),
    // A triangle needs a wider box than a circle of the same area, and a change must never be too small to see.
    symbolSize: change ? Math.max(clients.length > 1000 ? 5 : 8, 1.3 * sizeOf(weight)) : sizeOf(weight),
    tip: () => tip(id, { Place: projection.spell(place), Weight: weight, 'New weight': newWeight, Change: change, Cost: cost }),
  });
  const names = {
    client: clients.some((client) => client.change) ? 'Unchanged' : 'Client',
    dropped: 'Lowered to zero',
    lowered: 'Lowered',
    raised: 'Raised',
  };
  const byKind = Object.entries(names).map(([kind, name]) =>
    markerLayer(name, grid ? MARKS.clientOnHeat : MARKS[kind], heaviestFirst.filter((c) => c.kind === kind).map(item)),
  );
  const rings = groups.map(({ label, places }) =>
    markerLayer(label, MARKS.group, places.map((place) => ({ value: projection.project(place) })), { symbolSize: 36, silent: true }),
  );
  return [...byKind, ...rings];
}
