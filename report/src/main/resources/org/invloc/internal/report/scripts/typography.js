// Sets numbers and terms for reading. A number below a million only gets spaces, so it still copies as a number.

import { element, spell } from './text.js';

/** Text whose digits are no amount: a quoted name, a place or an option. Its punctuation must not start a line. */
const TERM = /((?:“[^”]*”|\([^(),]+, [^(),]+\)|[\d.]+°[NS], [\d.]+°[EW]|--[a-z-]+)[,.;:]?)/;
/** Five digits or more before the point, but not in a fraction or a word. */
const LONG_NUMBER = /(?<![\w.])(\d{5,}(?:\.\d+)?)/;
const MILLION = 1e6;
const NARROW_SPACE = '\u202f';

const span = (className, text) => Object.assign(element('span', text), { className });
const thousandsOf = (number) => number.split(/(?<!\.\d*)(?=(?:\d{3})+(?:\.|$))/);

/** Spells a number as people say it: 34.4 million, or 500 000. Beyond the trillions it gets an exponent. */
export function say(number, digits = 3) {
  const size = Math.abs(number);
  if (size < MILLION || size >= MILLION ** 2.5) {
    return spell(number, 6).replace(LONG_NUMBER, (long) => thousandsOf(long).join(NARROW_SPACE));
  }
  return number.toLocaleString('en-US', {
    notation: 'compact',
    compactDisplay: 'long',
    maximumSignificantDigits: digits,
  });
}

/** Replaces each match of the pattern, which is one group, in the text under a node but outside terms. */
function replaceInText(node, pattern, toNodes) {
  for (const child of [...node.childNodes]) {
    if (child instanceof Text) {
      child.replaceWith(...child.data.split(pattern).flatMap((part, i) => (i % 2 === 0 ? part : toNodes(part))));
    } else if (child.className !== 'term') {
      replaceInText(child, pattern, toNodes);
    }
  }
}

const spaced = (number) => thousandsOf(number).map((group, i) => (i === 0 ? group : span('thousands', group)));

export function spaceThousands(node) {
  replaceInText(node, LONG_NUMBER, spaced);
}

export function keepTermsWhole(node) {
  replaceInText(node, TERM, (term) => span('term', term));
}

/** Returns how many digits it takes to tell the numbers apart when they are said, from three to five. */
function digitsToTellApart(nodes) {
  const parts = nodes.flatMap((node) => node.textContent.split(LONG_NUMBER).filter((_, i) => i % 2 === 1));
  const numbers = [...new Set(parts.map(Number))];
  return [3, 4].find((digits) => new Set(numbers.map((n) => say(n, digits))).size === numbers.length) ?? 5;
}

/** Says large numbers in words, with all digits in a tooltip. `compared` ones get the digits in which they differ. */
export function setNumbers(nodes, compared) {
  const digits = compared ? digitsToTellApart(nodes) : 3;
  const said = (number) =>
    Object.assign(element('abbr', say(Number(number), digits)), { title: thousandsOf(number).join(' ') });
  for (const node of nodes) {
    keepTermsWhole(node);
    replaceInText(node, LONG_NUMBER, (number) => (number < MILLION ? spaced(number) : said(number)));
  }
}
