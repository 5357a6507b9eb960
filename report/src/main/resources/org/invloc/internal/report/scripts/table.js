// Sorts a table by the heading that is clicked: rising first, then falling.

export function makeSortable(table) {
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
    });
  }
}
