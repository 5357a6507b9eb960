// The map, which outlasts the answers that are drawn in it, and what a click or a drag there does.

import { byId } from '../dom.js';
import { depotPlace, placeDepot } from '../model/depot.js';
import { createMap, FragmentHolder } from './fragment.js';

const STREETS = { url: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png', credit: '© OpenStreetMap contributors' };

/** Returns the list that a click on a site adds it to or takes it from. */
const pickedList = (bench) => ['target-sites', 'fixed-sites'].find((key) => bench.takes(key));

function hintFor(bench) {
  if (bench.mode === 'network') {
    const hints = {
      'target-sites': 'Click a site to add it to yours, or to drop it.',
      'fixed-sites': 'Click a site to keep it open.',
    };
    return hints[pickedList(bench)] ?? '';
  }
  if (!bench.takes('target')) return 'Click the map to try a depot there.';
  return depotPlace(bench) ? 'Drag the depot, and the answer follows.' : 'Click the map where your depot stands.';
}

function pick({ place, client, site }, bench) {
  if (!bench.survey?.hasPlaces) return;
  if (bench.mode === 'depot') {
    if (!bench.takes('target')) bench.choose('depot', 'solve');
    placeDepot(bench, (site ?? client)?.place ?? place);
    return;
  }
  // Without a file of candidates, each client's place is one.
  const id = site?.id ?? (bench.value('sites') || bench.value('matrix') ? undefined : client?.id);
  if (id !== undefined && pickedList(bench)) bench.toggleSite(pickedList(bench), id);
}

export class Stage {
  #backdrop = new FragmentHolder(byId('backdrop'));
  #hasTiles = false;

  constructor(bench) {
    this.bench = bench;
    this.map = createMap(byId('map-holder'), {
      onPick: (picked) => pick(picked, bench),
      onMarker: ({ place }) => placeDepot(bench, place, { gesture: true }),
    });
    // Scripts that drive the page ask the map where a place is.
    byId('map-holder').map = this.map;
    byId('tiles').onchange = ({ target }) => bench.showTiles(target.checked);
    let seen;
    let drawn;
    bench.addEventListener('change', () => {
      const { survey } = bench;
      byId('bench').classList.toggle('mapless', Boolean(survey) && !survey.clients);
      byId('map-holder').classList.toggle('blank', !survey);
      this.#showControls();
      // Other places need a view and a projection of their own.
      const places = JSON.stringify([survey?.box, survey?.geographic, bench.value('sites'), bench.value('existing')]);
      const isNew = survey !== seen;
      seen = survey;
      if (isNew && survey?.clients && places !== drawn) {
        drawn = places;
        this.map.reset();
        this.showClients();
      }
    });
  }

  /** Draws the clients alone, where there is no answer or it has no map. */
  showClients() {
    if (this.bench.survey?.clients) this.#backdrop.show(this.bench.survey.clients, this.map);
  }

  #showControls() {
    const { bench } = this;
    byId('hint').textContent = hintFor(bench);
    byId('streets').hidden = !bench.survey?.geographic;
    byId('tiles').checked = bench.state.tiles;
    if (bench.state.tiles !== this.#hasTiles) this.map.setTiles(bench.state.tiles ? STREETS : undefined);
    this.#hasTiles = bench.state.tiles;
    this.map.setMarker(bench.mode === 'depot' ? depotPlace(bench) : undefined);
  }
}
