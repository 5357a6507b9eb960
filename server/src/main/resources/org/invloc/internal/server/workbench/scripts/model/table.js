// The questions and their options: the server's table, with the page's wording laid over it.

import { inWords, OPTIONS, QUESTIONS } from './wording.js';

export const READING = 'Reading';
export const TARGET = 'The target';
const CANDIDATES = 'Candidate sites';

const optionOf = (row) => ({
  ...row,
  label: inWords(row.key),
  placeholder: row.fallback,
  help: row.help.replaceAll('`', ''),
  ...OPTIONS[row.key],
});

function questionOf({ id, help, keys }, options) {
  const inMode = (mode) => [...options.values()].filter(({ key, only = mode }) => keys.includes(key) && only === mode);
  const network = inMode('network');
  const takesSets = keys.includes('count');
  // Where a question takes sets, any option about candidates would ask for one.
  const depot = inMode('depot').filter(({ section }) => !takesSets || section !== CANDIDATES);
  const words = QUESTIONS[id] ?? { depot: help, network: takesSets && help };
  return { id, first: [], own: {}, ...words, options: { depot, network } };
}

/** Returns maps of the `options` by key, and of the `questions` by id in the page's order. */
export function readTable(setup) {
  const options = new Map(setup.options.map((row) => [row.key, optionOf(row)]));
  const order = [...Object.keys(QUESTIONS), ...setup.questions.map(({ id }) => id)];
  const questions = setup.questions.toSorted((a, b) => order.indexOf(a.id) - order.indexOf(b.id));
  return { options, questions: new Map(questions.map((question) => [question.id, questionOf(question, options)])) };
}
