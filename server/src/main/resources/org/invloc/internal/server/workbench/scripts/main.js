// Starts the page, on the session that the server holds, or else on its file or the first example.

import { byId, raise } from './dom.js';
import { startForm } from './form/form.js';
import { startReading } from './form/reading.js';
import { Bench, freshState } from './model/bench.js';
import { EXAMPLES, openExample } from './model/examples.js';
import { Inquiry } from './model/inquiry.js';
import { Session } from './model/session.js';
import { readTable } from './model/table.js';
import * as server from './server.js';
import { Comparison } from './views/comparison.js';
import { startOpening } from './views/opening.js';
import { Outcome } from './views/outcome.js';
import { Stage } from './views/stage.js';

/** The address tells which view is shown, so a reload and the back button keep to it. */
function startViews(bench, session) {
  const go = (hash) => {
    location.hash = hash;
    show();
  };
  const comparison = new Comparison(bench, session, ({ state }) => {
    go('');
    // Street tiles stay off until they are asked for again.
    bench.load({ ...state, tiles: false });
  });
  let shownFor;
  function show() {
    const compares = location.hash === '#compare';
    byId('bench').classList.toggle('away', compares);
    byId('pins').hidden = !compares;
    byId('show-bench').ariaPressed = String(!compares);
    byId('show-pins').ariaPressed = String(compares);
    byId('pin-count').textContent = session.pins.length;
    byId('pin-count').hidden = session.pins.length === 0;
    if (!compares) comparison.clear();
    else if (shownFor !== session.pins) comparison.show().catch(raise);
    shownFor = compares ? session.pins : undefined;
  }
  byId('show-bench').onclick = () => go('');
  byId('show-pins').onclick = () => go('compare');
  window.onhashchange = show;
  session.addEventListener('pins', show);
  bench.addEventListener('load', () => location.hash && go(''));
  show();
}

async function start() {
  const [setup, saved] = await Promise.all([server.setup(), server.loadSession()]);
  const { objectives, file } = setup;
  const bench = new Bench(readTable(setup), objectives);
  const session = new Session(bench, saved.state || !file ? saved : { names: { [file.id]: file.name } });
  byId('bench').hidden = false;
  startForm(bench, session);
  startReading(bench, session);
  startOpening(bench, session);
  const outcome = new Outcome(bench, session, new Stage(bench));
  const inquiry = new Inquiry(bench, session, outcome);
  outcome.onAgain = () => inquiry.askAgain();
  byId('stop').onclick = () => inquiry.stop().catch(raise);

  if (saved.state || file) bench.load(saved.state ?? freshState(file.id));
  else await openExample(EXAMPLES[0], bench, session);
  startViews(bench, session);
}

start().catch(raise);
