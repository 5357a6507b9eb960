// Sets numbers and terms for reading. Only spacing and line breaks change, so a copied number is still a number.

/** A run of five digits or more, but not in a fraction, a word or a quoted name. */
const LONG_NUMBER = /(?<![\w.])(\d{5,})(?![^“]*”)/;
const PLACE_OR_OPTION = /(\([^(),]+, [^(),]+\)|[\d.]+°[NS], [\d.]+°[EW]|--[a-z-]+)/;

const span = (className, text) => Object.assign(element('span', text), { className });

/** Replaces each match of the pattern, which is one group, in the text under a node. */
function replaceInText(node, pattern, toNodes) {
  for (const child of [...node.childNodes]) {
    if (child instanceof Text) {
      child.replaceWith(...child.data.split(pattern).flatMap((part, i) => (i % 2 === 0 ? part : toNodes(part))));
    } else {
      replaceInText(child, pattern, toNodes);
    }
  }
}

function spaceThousands(node) {
  replaceInText(node, LONG_NUMBER, (digits) =>
    digits.split(/(?=(?:\d{3})+$)/).map((group, i) => (i === 0 ? group : span('thousands', group))),
  );
}

function keepTermsWhole(node) {
  replaceInText(node, PLACE_OR_OPTION, (term) => span('term', term));
}
