// The report's own fragments, which its script brings to life.

const { invloc } = globalThis;

export const { createMap } = invloc;

/** Holds one fragment at a time in an element. */
export class FragmentHolder {
  #mounted;

  constructor(element) {
    this.element = element;
  }

  /** The server has escaped all users' text in `html`. Returns whether the fragment has a map. */
  show(html, map) {
    this.clear();
    this.element.innerHTML = html;
    this.#mounted = invloc.mount(this.element, { map });
    return this.#mounted.hasMap;
  }

  /** Frees the fragment's charts, and shows any other content in its place. */
  clear(...content) {
    this.#mounted?.unmount();
    this.#mounted = undefined;
    this.element.replaceChildren(...content);
  }
}
