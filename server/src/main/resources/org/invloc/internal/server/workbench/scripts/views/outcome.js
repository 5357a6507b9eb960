// The answer, or what stands in its way, and the progress toward the next.

import { button, byId, make, raise } from '../dom.js';
import { revealField } from '../form/field.js';
import { messageWithRemedies, offerRemedies } from '../form/remedies.js';
import { actionsFor } from './actions.js';
import { FragmentHolder } from './fragment.js';

/** Work that ends within this many milliseconds shows no progress, which would only flicker. */
const QUIET = 300;

const BAD_INPUT = 400;

export class Outcome {
  #holder = new FragmentHolder(byId('answer'));
  #pin = button('Pin', () => this.session.togglePin(this.#answer).catch(raise), { id: 'pin' });
  #again = button('Ask again', () => this.onAgain(), { id: 'again', hidden: true });
  #answer;
  #timer;

  /** Set by the owner, to ask the same question once more. */
  onAgain;

  constructor(bench, session, stage) {
    this.bench = bench;
    this.session = session;
    this.stage = stage;
    byId('actions').append(this.#pin, ...actionsFor(() => this.#answer, bench, session), this.#again);
    session.addEventListener('pins', () => this.#showPin());
    bench.addEventListener('load', () => this.#showInstead(''));
  }

  working(text) {
    byId('outcome').ariaBusy = 'true';
    byId('progress-text').textContent = text;
    this.#timer ??= setTimeout(() => this.#showProgress(true), QUIET);
  }

  idle() {
    byId('outcome').ariaBusy = 'false';
    this.#showProgress(false);
    byId('headline').textContent = byId('answer').querySelector('h1')?.textContent ?? '';
  }

  answer(answer, { html, settings }) {
    const { scrollTop } = byId('answer');
    if (!this.#holder.show(html, this.stage.map)) this.stage.showClients();
    for (const text of byId('answer').querySelectorAll('.explanation, .warnings'))
      offerRemedies(text, settings, this.bench);
    byId('answer').scrollTop = scrollTop;
    this.#showProgress(false);
    this.#take(answer);
    this.#again.hidden = !byId('answer').querySelector('.status.limit');
  }

  refusal({ message, code, settings = [] }) {
    const text = messageWithRemedies('notice', message, settings, this.bench);
    const { survey } = this.bench;
    if (message !== survey?.refusal?.error) {
      const again = code !== BAD_INPUT && button('Ask again', () => this.onAgain());
      this.#showInstead(`There is no answer${again ? '' : ' with these settings'}.`, text, again);
    } else if (survey.count) {
      this.#showInstead('The sites or their distances cannot be read yet.', text);
    } else {
      const see = button('See how it was read', () => byId('reading').showModal());
      this.#showInstead('The data cannot be read as it is.', text, see);
    }
  }

  stopped() {
    this.#showInstead(
      'Stopped before there was an answer.',
      button('Ask again', () => this.onAgain()),
    );
  }

  lack(what) {
    const { bench } = this;
    const say = (text) => make('p', {}, text);
    if (what === 'depot') {
      const [largest] = bench.survey.largest;
      const start = button(`Start at ${largest.id}, the largest`, () => bench.set({ 'target-id': largest.id }));
      this.#showInstead('Where is your depot?', say('Click the map, type its place, or choose a client.'), start);
    } else if (what === 'sites') {
      const load = button('Load today’s sites…', () => byId('set-existing').click());
      const name = button('Name them', () => revealField('target-sites'));
      this.#showInstead('Which sites are yours?', say('Click them on the map, name them, or load a file.'), load, name);
    } else if (what === 'rents') {
      const give = button('Give the rents', () => revealField('opening-cost'));
      this.#showInstead('What does each site cost?', say('Choose a column of the sites, or one amount for all.'), give);
    } else if (what === 'rate') {
      const why =
        'Rents are weighed against it. Give the cost of one unit of demand over one km, or other unit of distance.';
      const give = button('Give the cost', () => revealField('rate'));
      this.#showInstead('What does transport cost?', say(why), give);
    } else {
      const how = 'Load a table with a new weight for each client. To start from one, save an answer as a workbook.';
      this.#showInstead(
        'Which plan is to be checked?',
        say(how),
        button('Load a plan…', () => byId('set-weights').click()),
      );
    }
  }

  #showInstead(title, ...content) {
    this.#holder.clear(make('div', { className: 'instead' }, title && make('h1', {}, title), content));
    this.stage.showClients();
    this.#take(undefined);
  }

  #take(answer) {
    this.#answer = answer;
    byId('actions').inert = !answer;
    this.#again.hidden = true;
    this.#showPin();
  }

  #showPin() {
    const isPinned = Boolean(this.#answer) && this.session.isPinned(this.#answer);
    this.#pin.textContent = isPinned ? 'Pinned' : 'Pin';
    this.#pin.ariaPressed = String(isPinned);
  }

  /** While it is shown, the answer below is of earlier settings. */
  #showProgress(shown) {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    byId('progress').hidden = !shown;
    byId('bench').classList.toggle('outdated', shown);
  }
}
