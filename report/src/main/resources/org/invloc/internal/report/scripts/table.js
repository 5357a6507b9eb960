// Sorts tables, and fits them to their panels.

import { onNewSize } from './layout.js';

/** Hides minor columns from the right, for as long as the table is too wide for a line a row. */
export function fitColumns(table, signal) {
  const minor = [...table.tHead.rows[0].cells].filter((heading) => heading.classList.contains('minor')).reverse();
  const show = ({ cellIndex }, shown) => {
    for (const row of table.rows) row.cells[cellIndex].hidden = !shown;
  };
  const fit = () => {
    table.style.whiteSpace = 'nowrap';
    for (const heading of minor) show(heading, true);
    for (const heading of minor) show(heading, table.offsetWidth <= table.parentElement.clientWidth);
    table.style.whiteSpace = '';
  };
  fit();
  onNewSize(table.closest('.panel'), signal, fit);
}

/** Sorts by the heading that is clicked: rising first, then falling. */
export function makeSortable(table, signal) {
  const headings = [...table.tHead.rows[0].cells];
  const body = table.tBodies[0];
  const collator = new Intl.Collator('en', { numeric: true });
  for (const [column, heading] of headings.entries()) {
    heading.addEventListener('click', () => {
      const sign = heading.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
      for (const other of headings) other.removeAttribute('aria-sort');
      heading.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');
      const compare = heading.classList.contains('number')
        ? (a, b) => a.dataset.key - b.dataset.key
        : (a, b) => collator.compare(a.textContent, b.textContent);
      body.append(...[...body.rows].sort((a, b) => sign * compare(a.cells[column], b.cells[column])));
    }, { signal });
  }
}
