// What outlasts a reload, since the server holds it: the bench's state, its last answer, the pins and the files' names.

import { raise } from '../dom.js';
import * as server from '../server.js';
import { Latest } from './latest.js';

/** A file of fewer bytes is left on the server, where another tab or a script may be using it. */
const LARGE = 4 << 20;

export class Session extends EventTarget {
  #saving = new Latest();
  #large = new Set();

  /** `last` and each of the `pins` is an answer: its `id`, its `request`, and the bench's `state` that gave it. */
  constructor(bench, { names = {}, pins = [], last }) {
    super();
    this.bench = bench;
    this.names = names;
    this.pins = pins;
    this.last = last;
    bench.addEventListener('change', () => this.#save());
  }

  nameOf(id) {
    return this.names[id];
  }

  /** Uploads files, and hands their ids to `use`. The server then forgets the large ones that are no longer in use. */
  async upload(files, use) {
    const ids = await Promise.all(files.map(server.upload));
    for (const [i, { name, size }] of files.entries()) {
      this.names[ids[i]] = name;
      if (size > LARGE) this.#large.add(ids[i]);
    }
    use(ids);
    const inUse = JSON.stringify([this.bench.state, this.pins]);
    const unused = [...this.#large].filter((id) => !inUse.includes(id));
    for (const id of unused) this.#large.delete(id);
    await Promise.allSettled(unused.map(server.forget));
  }

  answered(answer) {
    this.last = answer;
    this.#save();
  }

  isPinned({ id }) {
    return this.pins.some((pin) => pin.id === id);
  }

  async togglePin(answer) {
    const pins = !this.isPinned(answer);
    await (pins ? server.pin : server.unpin)(answer.id);
    this.pins = [...this.pins.filter(({ id }) => id !== answer.id), ...(pins ? [answer] : [])];
    this.#save();
    this.dispatchEvent(new Event('pins'));
  }

  #save() {
    const { names, pins, last } = this;
    this.#saving.run(() => server.saveSession({ state: this.bench.state, names, pins, last }).catch(raise), Infinity);
  }
}
