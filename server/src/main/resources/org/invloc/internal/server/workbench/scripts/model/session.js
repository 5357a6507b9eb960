// What outlasts a reload, since the server holds it: the bench's state, its last answer, the pins and the files' names.

import { raise } from '../dom.js';
import * as server from '../server.js';
import { Latest } from './latest.js';

export class Session extends EventTarget {
  #saving = new Latest();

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

  /** Uploads files, and hands their ids to `use`. The server then forgets those that nothing refers to any more. */
  async upload(files, use) {
    const ids = await Promise.all(files.map(server.upload));
    files.forEach((file, i) => {
      this.names[ids[i]] = file.name;
    });
    use(ids);
    const referring = JSON.stringify([this.bench.state, this.pins]);
    const unused = Object.keys(this.names).filter((id) => !referring.includes(id));
    for (const id of unused) delete this.names[id];
    this.#save();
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
