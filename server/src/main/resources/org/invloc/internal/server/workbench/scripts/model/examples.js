// The examples, each of which opens on a question that suits it.

import * as server from '../server.js';
import { freshState } from './bench.js';

/** `files` go by the option that names them. */
export const EXAMPLES = [
  {
    title: '60 stores and their depot',
    files: { file: 'stores.csv' },
    mode: 'depot',
    question: 'solve',
    values: { target: '28,24' },
  },
  {
    title: '30 towns, three depots, eight offers',
    files: { file: 'towns.csv', sites: 'offers.csv', existing: 'ours.csv' },
    mode: 'network',
    question: 'locate',
  },
  {
    title: '30 towns, by road minutes',
    files: { file: 'towns.csv', sites: 'depots.csv', matrix: 'road-minutes.csv' },
    mode: 'network',
    question: 'solve',
    values: { 'target-sites': ['Brickworks', 'Quarry', 'Station'] },
  },
  {
    title: 'Made-up demand in 39 European cities',
    files: { file: 'europe.csv' },
    mode: 'depot',
    question: 'solve',
    values: { lat: '50.63', lon: '5.57' },
  },
];

export async function openExample({ files, mode, question, values }, bench, session) {
  const keys = Object.keys(files);
  await session.upload(await Promise.all(Object.values(files).map(server.example)), (ids) => {
    const { file, ...others } = Object.fromEntries(keys.map((key, i) => [key, ids[i]]));
    const state = { ...freshState(file), mode };
    state.questions[mode] = question;
    Object.assign(state.values[mode], others, values);
    bench.load(state);
  });
}
