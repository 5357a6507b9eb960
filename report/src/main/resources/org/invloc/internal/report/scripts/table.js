// Searches and sorts a table. One that has a listing does so over all its rows, and shows the first of them.

import { element } from './text.js';

const ROWS_AT_ONCE = 100;
/** With a scroll bar, in pixels. */
const PANEL_PADDING = 56;
const WIDEST_BESIDE = 640;
const collator = new Intl.Collator('en', { numeric: true });

const count = (number) => number.toLocaleString('en-US');

/** Leaves out case and accents, so that "sao" finds São Paulo. */
const folded = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** A row has the `texts` of its cells, and their `keys`, which are NaN where a number is missing. */
function rowsShownIn(body) {
  return [...body.rows].map(({ cells }) => ({
    texts: [...cells].map((cell) => cell.textContent),
    keys: [...cells].map((cell) => Number(cell.dataset.key)),
  }));
}

function readListing(script) {
  const { columns, sortable, noun, note } = JSON.parse(script.textContent);
  const rows = columns[0].texts.map((id, row) => ({
    name: folded(id),
    texts: columns.map(({ texts }) => texts[row]),
    keys: columns.map(({ ranks }) => (ranks[row] >= 0 ? ranks[row] : NaN)),
  }));
  return { rows, sortable, noun, note };
}

/** Missing numbers come last either way. */
function sorted(rows, { heading, sign }) {
  const column = heading.cellIndex;
  const byNumber = (a, b) => Number.isNaN(a) - Number.isNaN(b) || sign * (a - b) || 0;
  return heading.classList.contains('number')
    ? rows.toSorted((a, b) => byNumber(a.keys[column], b.keys[column]))
    : rows.toSorted((a, b) => sign * collator.compare(a.texts[column], b.texts[column]));
}

/** The name itself comes before those that only hold it. */
function matching(rows, query) {
  const found = rows.filter(({ name }) => name.includes(query));
  return found.sort((a, b) => (b.name === query) - (a.name === query));
}

function captionOf({ noun, note }, shown, all, query, order) {
  const rows = `${count(all)} ${query ? noun : 'row'}${all === 1 ? '' : 's'}${query ? ' found' : ''}`;
  const how = order ? `, by ${order.heading.textContent}, ${order.sign > 0 ? 'rising' : 'falling'}` : '';
  return `${shown < all ? `The first ${count(shown)} of ` : ''}${rows}${how}. ${note}`.trim();
}

export function wireTable(panel, signal) {
  const [body, search, script, caption, more] = ['tbody', 'input', '.listing', '.caption', '.more'].map((selector) =>
    panel.querySelector(selector),
  );
  const headings = [...panel.querySelectorAll('th')];
  const opening = { rows: rowsShownIn(body), caption: caption.textContent, hasMore: !more.hidden };
  let listing;
  let order;
  let most;

  function showRows(rows) {
    const rowOf = ({ texts }) => {
      const row = element('tr');
      row.append(...texts.map((text, column) => element('td', text, headings[column].className)));
      return row;
    };
    body.replaceChildren(...rows.map(rowOf));
  }

  function show() {
    const query = folded(search?.value.trim() ?? '');
    if (!script || !(query || order || most)) {
      showRows(order ? sorted(opening.rows, order) : opening.rows);
      caption.textContent = opening.caption;
      more.hidden = !opening.hasMore;
      return;
    }
    listing ??= readListing(script);
    const chosen = query ? matching(listing.rows, query) : listing.rows.slice(0, listing.sortable);
    showRows((order ? sorted(chosen, order) : chosen).slice(0, most ?? ROWS_AT_ONCE));
    caption.textContent = captionOf(listing, body.rows.length, chosen.length, query, order);
    more.hidden = body.rows.length === chosen.length;
  }

  function showFromTop() {
    most = undefined;
    show();
    panel.querySelector('.scroller').scrollTop = 0;
  }

  function sortBy(heading) {
    order = { heading, sign: order?.heading === heading ? -order.sign : 1 };
    for (const other of headings) other.ariaSort = null;
    heading.ariaSort = order.sign > 0 ? 'ascending' : 'descending';
    showFromTop();
  }

  function showMore() {
    most = body.rows.length + ROWS_AT_ONCE;
    show();
  }

  for (const heading of headings) heading.addEventListener('click', () => sortBy(heading), { signal });
  search?.addEventListener('input', showFromTop, { signal });
  more.addEventListener('click', showMore, { signal });
}

/** Gives the table beside a picture the width that its columns need. One that needs too much goes beneath. */
export function makeRoomForTable(panels) {
  const table = panels.querySelector('table');
  if (!table) return;
  table.style.cssText = 'width: auto; white-space: nowrap';
  const needed = table.offsetWidth + PANEL_PADDING;
  table.style.cssText = '';
  panels.style.setProperty('--table-width', `${needed}px`);
  panels.classList.toggle('stacked', needed > WIDEST_BESIDE);
}
