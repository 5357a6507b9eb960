// Runs one job at a time, and of those that wait only the newest. So an older job never ends after a newer one.

export class Latest {
  #waiting;
  #running;

  /**
   * @param job takes an AbortSignal, and handles its own faults
   * @param patience how many milliseconds in all the running job may take before it is aborted for this one
   */
  run(job, patience) {
    this.#waiting = job;
    if (!this.#running) {
      this.#drain();
      return;
    }
    const { controller, began } = this.#running;
    const left = began + patience - performance.now();
    if (left <= 0) controller.abort();
    else if (Number.isFinite(left)) setTimeout(() => controller.abort(), left);
  }

  /** Aborts the running job, and drops the waiting one. */
  cancel() {
    this.#waiting = undefined;
    this.#running?.controller.abort();
  }

  get hasWaiting() {
    return Boolean(this.#waiting);
  }

  async #drain() {
    while (this.#waiting) {
      const job = this.#waiting;
      this.#waiting = undefined;
      this.#running = { controller: new AbortController(), began: performance.now() };
      await job(this.#running.controller.signal).catch(reportError);
    }
    this.#running = undefined;
  }
}
