// Text for tooltips and labels. Users' text enters the page only through textContent, so it is never read as markup.

const FONT = getComputedStyle(document.body).fontFamily;
const AXIS_TEXT = { color: '#566170', fontSize: 11, fontFamily: FONT };
const CAPTION_FONT = `${AXIS_TEXT.fontSize}px ${FONT}`;
const TOOLTIP = { confine: true, transitionDuration: 0, borderColor: '#c5ccd5', padding: [6, 10] };

function element(tag, text = '') {
  const node = document.createElement(tag);
  node.textContent = text;
  return node;
}

/** Builds a tooltip from a title and the values by label, leaving out those that are undefined. */
function tip(title, values) {
  const list = element('dl');
  for (const [label, value] of Object.entries(values)) {
    if (value !== undefined) list.append(element('dt', label), element('dd', value));
  }
  spaceThousands(list);
  const box = element('div');
  box.className = 'tip';
  box.append(element('strong', title), list);
  return box;
}

/** Spells a coordinate or a tick without the noise of binary fractions. */
function spell(number, digits = 10) {
  const rounded = Number(number.toPrecision(digits));
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e10);
  return plain ? String(rounded) : rounded.toExponential();
}

function spellLatitude(latitude) {
  const side = latitude === 0 ? '' : latitude > 0 ? 'N' : 'S';
  return `${spell(Math.abs(latitude), 7)}°${side}`;
}

function spellLongitude(longitude) {
  const wrapped = wrapDegrees(longitude);
  const side = wrapped % 180 === 0 ? '' : wrapped > 0 ? 'E' : 'W';
  return `${spell(Math.abs(wrapped), 8)}°${side}`;
}
