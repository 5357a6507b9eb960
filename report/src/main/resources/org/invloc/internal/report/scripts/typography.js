// Keeps the terms of a sentence on one line.

import { element } from './text.js';

/** A quoted name, a parenthesis, a place, an option or an amount in words. Its punctuation must not start a line. */
const TERM = /((?:\(?“[^”]*”|\([^()]+\)|[\d.]+°[NS], [\d.]+°[EW]|--[a-z-]+|[\d.]+ \w+illion)[,.;:)]*)/;

/** The node must hold only text. */
export function keepTermsWhole(node) {
  const term = (text) => element('span', text, 'term');
  node.replaceChildren(...node.textContent.split(TERM).map((part, i) => (i % 2 === 0 ? part : term(part))));
}
