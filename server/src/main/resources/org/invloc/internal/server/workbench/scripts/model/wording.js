// What the page adds to the table of options: plain words, starting values, and what is shown first. A question or an
// option that is missing here still appears, under its own name and help.

const PLAIN_CHANGES = { 'keep-total': true, relative: true, cost: 'quadratic', within: '2%' };

/** `first` are the options that are in view after a question's own. */
export const MODES = {
  depot: { label: 'One depot', start: { ...PLAIN_CHANGES, grid: '15' }, first: [] },
  network: {
    label: 'A network',
    start: { ...PLAIN_CHANGES, objective: 'p-median' },
    first: [
      'existing',
      'existing-sheet',
      'max-closures',
      'sites',
      'sites-sheet',
      'opening-cost',
      'rate',
      'matrix',
      'roads',
      'by',
      'travel',
    ],
  },
};

/** Each has its words for the modes that it serves. `own` has the options that mean something else to other questions, with their starting values. */
export const QUESTIONS = {
  locate: {
    depot: 'Where is the best place?',
    network: 'Which sites are best?',
    first: ['count', 'objective', 'radius', 'cover', 'fixed-sites'],
    own: { count: undefined },
  },
  solve: {
    depot: 'What would make mine the best?',
    network: 'What would make mine the best?',
    first: ['vary', 'within', 'cost', 'keep-total', 'relative', 'objective', 'radius', 'cover'],
  },
  tradeoff: {
    depot: 'What does near enough cost?',
    network: 'What does near enough cost?',
    first: ['vary', 'cost', 'keep-total', 'relative', 'objective', 'radius'],
  },
  risk: {
    depot: 'What if my forecast is wrong?',
    network: 'What if my forecast is wrong?',
    first: ['drift', 'objective', 'radius'],
    own: { drift: '20%', within: undefined },
  },
  move: { depot: 'Which clients would have to move?', first: ['max-move', 'move-cost'] },
  map: {
    depot: 'Which places could be the best?',
    first: ['grid', 'sites', 'sites-sheet', 'within', 'cost', 'keep-total', 'relative', 'objective', 'radius'],
  },
  verify: {
    depot: 'Does my own plan work?',
    network: 'Does my own plan work?',
    first: ['weights', 'vary', 'within', 'cost', 'keep-total', 'relative'],
  },
  distances: { network: 'How far is each site?' },
};

const SINGLE = {
  '': 'The least travel in all',
  minimax: 'The shortest worst trip',
  covering: 'The most demand in reach',
  line: 'A straight line near all',
  circle: 'A ring near all',
};
const SEVERAL = {
  'p-median': 'The least travel in all',
  'p-centre': 'The shortest worst trip',
  'max-cover': 'The most demand in reach',
  'set-cover': 'The fewest sites that reach all',
};
const BUILT_IN = ['minisum', ...Object.keys(SINGLE), ...Object.keys(SEVERAL)];
const WITH_RADIUS = ['covering', 'circle', 'max-cover', 'set-cover'];

const among = (words) => () => words;
const percent = (max, step) => () => ({ min: 0, max, step, unit: '%' });
const inNetwork = (bench) => bench.mode === 'network';
const isGeographic = (bench) => Boolean(bench.survey?.geographic);
const variesRents = (bench) => bench.takes('vary') && bench.value('vary');
const seeks = (bench, ...objectives) => objectives.includes(bench.value('objective'));
const siteFiles = (bench) => bench.survey?.siteFiles ?? [];

/** Returns the sheets of the sites' files that have several. */
const siteSheets = (bench) => [...new Set(siteFiles(bench).flatMap(({ sheets }) => (sheets.length > 1 ? sheets : [])))];

/** Returns the headings of the sites' columns of numbers, beside their ids and places. */
function siteFigures(bench) {
  const figures = siteFiles(bench).flatMap(({ headings, roles, firstRows }) =>
    headings.filter((_, i) => !Object.values(roles).includes(i) && firstRows.some((row) => /\d/.test(row[i]))),
  );
  return [...new Set(figures)].filter(Boolean);
}

const KM_PER_DEGREE = 111;

/** Returns roughly how far the clients spread, or 0 if their distances are not those of the map. */
function spreadOf(bench) {
  if (!bench.survey?.box || bench.value('matrix') || bench.value('roads')) return 0;
  const [left, bottom, right, top] = bench.survey.box;
  return Math.max(right - left, top - bottom) * (isGeographic(bench) ? KM_PER_DEGREE : 1);
}

function radiusSlider(bench) {
  const spread = spreadOf(bench);
  const step = 10 ** Math.round(Math.log10(spread / 100));
  return spread > 0 && { min: step, max: Math.ceil(spread / 2 / step) * step, step, unit: '' };
}

/** Today's sites, opening costs and a target each settle the number themselves. */
function startingCount(bench) {
  const isSettled = bench.takes('target-sites') || ['existing', 'opening-cost', 'rate'].some((key) => bench.value(key));
  return isSettled ? undefined : String(Math.min(3, bench.survey?.sites?.count ?? 3));
}

/** Web maps copy a place as "52.45, -1.2". Without a point, the comma may be a decimal mark. */
function latLon(text) {
  const [, lat, lon] = text.match(/^(-?\d+\.\d+)[,;\s]+(-?\d+\.\d+)$/) ?? [];
  return lat ? { lat, lon } : { lat: text };
}

function startingRadius(bench) {
  const spread = spreadOf(bench);
  return spread > 0 ? String(Number((spread / 5).toPrecision(1))) : undefined;
}

/**
 * For each option any of: `label`, `help`, `placeholder`, the `only` mode that has it, and a `partner`, which is no
 * alternative to it. These take the bench: `when` it applies; its `start`; its `choices` as pairs of value and words;
 * values to `suggest`; its `slider`. `offers` shows those values as buttons, `ids` marks a list of sites, and `resets`
 * names the options that a new value voids. `read` turns typed text into the values of several options.
 */
export const OPTIONS = {
  target: { label: 'Your depot at x,y', help: '', only: 'depot', when: (bench) => !isGeographic(bench) },
  lat: { label: 'Your depot’s latitude', help: '', partner: 'lon', only: 'depot', when: isGeographic, read: latLon },
  lon: { label: 'Its longitude', help: '', partner: 'lat', only: 'depot', when: isGeographic },
  'target-id': {
    label: 'Or at a client',
    help: '',
    placeholder: 'Name',
    only: 'depot',
    suggest: (bench) => bench.survey?.largest?.map(({ id }) => id),
  },
  'target-sites': { label: 'Your sites', help: '', ids: true, only: 'network' },
  existing: { label: 'Today’s sites', help: '', resets: ['target-sites', 'fixed-sites', 'excluded-sites'] },
  sites: {
    label: 'Candidate sites',
    help: '',
    placeholder: (bench) => (inNetwork(bench) && !bench.value('matrix') ? 'The clients’ own places' : ''),
    resets: ['target-sites', 'fixed-sites', 'excluded-sites'],
  },
  'existing-sheet': {
    label: 'Sheet of today’s sites',
    help: '',
    when: (bench) => bench.value('existing-sheet') || (bench.value('existing') && siteSheets(bench).length > 0),
    suggest: siteSheets,
    offers: true,
  },
  'sites-sheet': {
    label: 'Sheet of the sites',
    help: '',
    // Only a network's sites are surveyed.
    when: (bench) =>
      bench.value('sites-sheet') || (bench.value('sites') && (!inNetwork(bench) || siteSheets(bench).length > 0)),
    suggest: siteSheets,
    offers: true,
  },
  'opening-cost': {
    label: 'Rent, or other cost of a site',
    help: '',
    placeholder: 'A column, or one amount',
    suggest: siteFigures,
    offers: true,
  },
  rate: {
    label: 'Cost of transport',
    help: 'For a unit of demand over a unit of distance, in the rents’ money.',
    placeholder: '',
  },
  capacity: { suggest: siteFigures, offers: true },
  matrix: {
    label: 'Table of distances or times',
    help: '',
    placeholder: (bench) => (bench.survey?.hasPlaces && !bench.value('roads') ? 'As the crow flies' : ''),
    resets: ['target-sites', 'fixed-sites', 'excluded-sites', 'matrix-key'],
  },
  roads: { label: 'Road map', help: 'An OpenStreetMap extract, as .osm.pbf.', when: isGeographic },
  by: {
    label: 'Measure roads by',
    help: '',
    when: (bench) => bench.value('roads'),
    choices: among([
      ['', 'Minutes'],
      ['distance', 'Kilometres'],
    ]),
  },
  travel: {
    label: 'Travel by',
    help: '',
    when: (bench) => bench.value('roads'),
    choices: among([
      ['', 'Car'],
      ['bike', 'Bike'],
      ['foot', 'Foot'],
    ]),
  },
  'fixed-sites': { label: 'Sites that must be open', help: '', ids: true },
  'excluded-sites': { label: 'Sites that must be closed', help: '', ids: true },
  count: {
    label: 'Number of sites',
    help: 'For the best sites, also a range: 2-6.',
    placeholder: 'auto',
    start: startingCount,
    when: (bench) => !seeks(bench, 'set-cover'),
    slider: (bench) => ({ min: 1, max: Math.min(20, bench.survey?.sites?.count ?? 20), step: 1, unit: '' }),
  },
  objective: {
    label: 'Best means',
    help: '',
    choices: (bench) => [
      ...Object.entries(inNetwork(bench) ? SEVERAL : SINGLE),
      ...bench.objectives.filter((id) => !BUILT_IN.includes(id)).map((id) => [id, id]),
    ],
  },
  radius: {
    label: 'Reach',
    help: 'In the unit of the distances, which is km on the globe, or as in 50mi.',
    when: (bench) => seeks(bench, ...WITH_RADIUS),
    start: startingRadius,
    slider: radiusSlider,
  },
  cover: {
    label: 'Share of demand to reach',
    help: '',
    placeholder: '100%',
    when: (bench) => seeks(bench, 'set-cover'),
    slider: percent(100, 1),
  },
  within: {
    label: 'Near enough',
    help: 'How far yours may trail the best.',
    when: (bench) => !seeks(bench, 'minimax', 'p-centre') && bench.value('method') !== 'paper',
    slider: percent(10, 0.1),
  },
  drift: {
    label: 'Each forecast may be off by',
    help: 'Leave it empty for a curve of all.',
    placeholder: 'curve',
    slider: percent(100, 1),
  },
  grid: { label: 'Places along each side', help: '', slider: () => ({ min: 2, max: 60, step: 1, unit: '' }) },
  cost: {
    label: 'How to spread the change',
    help: '',
    choices: among([
      ['quadratic', 'A little everywhere'],
      ['', 'The least in all'],
      ['chebyshev', 'The smallest largest change'],
      ['hamming', 'In the fewest places'],
    ]),
  },
  'keep-total': { label: 'Keep the total demand', help: '', when: (bench) => !variesRents(bench) },
  relative: { label: 'Count changes as shares', help: '', when: (bench) => bench.value('cost') !== 'hamming' },
  'keep-total-by': {
    label: 'Keep the total within each',
    suggest: (bench) => bench.columns().map(({ handle }) => handle),
  },
  'max-increase': { label: 'Largest rise' },
  'max-decrease': { label: 'Largest fall' },
  'cost-increase': { label: 'Price of a rise' },
  'cost-decrease': { label: 'Price of a fall' },
  'max-move': { label: 'Longest move' },
  'move-cost': { label: 'Price of moving' },
  'max-closures': {
    label: 'Most sites to close or move',
    help: '',
    placeholder: 'Any number',
    when: (bench) => bench.value('existing'),
  },
  'max-distance': { label: 'Longest trip' },
  weights: { label: 'Your plan', help: 'A table with each client’s new weight, such as a saved workbook.' },
  vary: {
    label: 'What may change',
    help: '',
    only: 'network',
    choices: among([
      ['', 'The clients’ demand'],
      ['opening-costs', 'The sites’ rents'],
    ]),
  },
  margins: { label: 'How close is each decision?', only: 'network' },
  norm: { label: 'Distance', suggest: among(['l2', 'l1', 'linf', 'squared', 'great-circle']) },
  'time-limit': { label: 'Time limit in seconds', help: '' },
  set: { label: 'Parameters' },
  sheet: {
    help: '',
    when: (bench) => bench.survey?.sheets.length > 1 || bench.value('sheet'),
    choices: (bench) => [
      ['', bench.survey?.sheet && !bench.value('sheet') ? `${bench.survey.sheet} (found)` : '—'],
      ...(bench.survey?.sheets ?? []).map((name) => [name, name]),
    ],
    resets: ['column'],
  },
  encoding: {
    help: '',
    choices: among([
      ['', 'Unicode'],
      ['windows-1252', 'Western (windows-1252)'],
      ['windows-1250', 'Central European (windows-1250)'],
      ['windows-1251', 'Cyrillic (windows-1251)'],
      ['windows-1253', 'Greek (windows-1253)'],
      ['windows-1254', 'Turkish (windows-1254)'],
      ['windows-1255', 'Hebrew (windows-1255)'],
      ['windows-1256', 'Arabic (windows-1256)'],
      ['windows-1257', 'Baltic (windows-1257)'],
      ['shift_jis', 'Japanese (shift_jis)'],
      ['gb18030', 'Simplified Chinese (gb18030)'],
      ['big5', 'Traditional Chinese (big5)'],
      ['euc-kr', 'Korean (euc-kr)'],
      ['utf-16le', 'UTF-16, little-endian'],
      ['utf-16be', 'UTF-16, big-endian'],
    ]),
  },
  delimiter: {
    label: 'Columns are split at',
    help: '',
    choices: among([['', 'Detected'], ...['comma', 'semicolon', 'tab', 'bar', 'space'].map((name) => [name, name])]),
    resets: ['column'],
  },
  decimal: {
    label: 'Decimal mark',
    help: '',
    choices: among([
      ['', 'Detected'],
      ['point', 'point, as in 1,234.5'],
      ['comma', 'comma, as in 1.234,5'],
    ]),
  },
  file: { label: 'Clients' },
  column: { label: 'Columns by role' },
  unweighted: { label: 'Every client weighs 1', help: '' },
  planar: { label: 'x and y are a plane', help: '' },
  degrees: { label: 'x and y are degrees', help: '' },
  'skip-incomplete': { label: 'Skip incomplete rows', help: '' },
  'all-rows': { label: 'Read every row' },
};

/** The roles that always have a picker. */
export const ROLES = { id: 'Name', weight: 'Weight', lat: 'Latitude', lon: 'Longitude', x: 'x', y: 'y' };

/** Turns a key such as `max-closures` into words. */
export const inWords = (key) => key[0].toUpperCase() + key.slice(1).replace(/[-_]/g, ' ');

const PAIRS = { lat_lon: 'Latitude, then longitude', lon_lat: 'Longitude, then latitude', x_y: 'x, then y' };

export const roleTitle = (role) => ROLES[role] ?? PAIRS[role] ?? inWords(role);
