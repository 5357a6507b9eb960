// Keeps the answer in step with the bench: surveys the inputs, asks the question, and hands the outcome to a view.

import * as server from '../server.js';
import { lacksDepot } from './depot.js';
import { Latest } from './latest.js';

/** A solve that is quicker than this many milliseconds is let finish during a drag, so that the answer follows. */
const PATIENCE = 500;

const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** Returns what the user must give before the question can be asked, if anything. */
function lackOf(bench) {
  if (lacksDepot(bench)) return 'depot';
  if (bench.mode === 'network' && bench.takes('target-sites') && bench.sites('target-sites').length === 0)
    return 'sites';
  const { vary, rate, 'opening-cost': rents } = bench.request().options;
  if (vary && !rents && !rate) return 'rents';
  // A rate of 1 would be a guess, and it decides how many sites open.
  if (rents && rents !== 'none' && !rate) return 'rate';
  return bench.takes('weights') && !bench.value('weights') ? 'plan' : undefined;
}

export class Inquiry {
  #latest = new Latest();
  #surveyed;
  #solve;
  #wasStopped = false;

  /** The view hears `working(text)`, then one of `answer`, `lack`, `refusal` and `stopped`, and last `idle`. */
  constructor(bench, session, view) {
    this.bench = bench;
    this.session = session;
    this.view = view;
    bench.addEventListener('ask', ({ detail }) => this.#start(detail.gesture ? PATIENCE : 0));
  }

  /** Ends a solve with the best that it has, and any other work, or one that is slow to end, with nothing. */
  stop() {
    const isFirst = !this.#wasStopped;
    this.#wasStopped = true;
    if (isFirst && this.#solve && !this.#latest.hasWaiting) return server.stop(this.#solve);
    this.#latest.cancel();
    this.view.stopped();
    this.view.idle();
    return Promise.resolve();
  }

  askAgain() {
    this.#start(0, { afresh: true });
  }

  #start(patience, { afresh = false } = {}) {
    this.view.working('Working');
    this.#latest.run(async (signal) => {
      this.#wasStopped = false;
      this.view.working('Working');
      try {
        await this.#survey(signal);
        await this.#answer(signal, afresh);
      } catch (error) {
        if (signal.aborted) return;
        if (this.#wasStopped) this.view.stopped();
        else this.view.refusal(error);
      }
      if (!this.#latest.hasWaiting) this.view.idle();
    }, patience);
  }

  async #survey(signal) {
    const request = this.bench.surveyRequest();
    if (!this.bench.survey || !same(request, this.#surveyed)) {
      this.view.working('Reading');
      const survey = await server.survey(request, signal);
      signal.throwIfAborted();
      this.#surveyed = request;
      this.bench.surveyed(survey);
    }
    if (this.bench.survey.refusal) throw new server.Refusal(this.bench.survey.refusal);
  }

  async #answer(signal, afresh) {
    const lack = lackOf(this.bench);
    if (lack) {
      this.view.lack(lack);
      return;
    }
    const asked = structuredClone({ request: this.bench.request(), state: this.bench.state });
    const kept = afresh ? undefined : await this.#kept(asked.request, signal);
    const { id, fragment } = kept ?? (await this.#solved(asked.request, signal));
    signal.throwIfAborted();
    const answer = { id, ...asked };
    this.session.answered(answer);
    this.view.answer(answer, fragment);
  }

  /** A reload, or a return to a pin, need not solve again while the server has the answer. */
  async #kept(request, signal) {
    const known = [this.session.last, ...this.session.pins].find((answer) => same(answer?.request, request));
    const fragment = known && (await server.fragment(known.id, signal).catch(() => undefined));
    return fragment ? { id: known.id, fragment } : undefined;
  }

  async #solved(request, signal) {
    const onLine = ({ id, progress }) => {
      this.#solve = id ?? this.#solve;
      if (progress) this.view.working(progress);
    };
    const id = await server.ask(request, signal, onLine).finally(() => {
      this.#solve = undefined;
    });
    return { id, fragment: await server.fragment(id, signal) };
  }
}
