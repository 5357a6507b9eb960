// A request as the command line that repeats it, in the quoting of a POSIX shell.

const quoted = (word) => (/^[\w.,:%=/+@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

/** Returns an option's value as one text for each time that the option is typed. */
export function valueTexts(option, value, nameOf) {
  if (option.kind === 'file') return [value].flat().map(nameOf);
  if (option.kind === 'pair') return Object.entries(value).map((pair) => pair.join('='));
  return [option.ids ? value.map((id) => id.replaceAll(',', '\\,')).join(',') : String(value)];
}

export function commandLine({ question, options: { file, ...options } }, table, nameOf) {
  // Such a name would pass for an option, a list of arguments or standard input.
  const pathOf = (id) => nameOf(id).replace(/^(?=[-@])/, './');
  const words = Object.entries(options).flatMap(([key, value]) => {
    const option = table.options.get(key);
    if (option.kind === 'switch') return `--${key}`;
    return valueTexts(option, value, pathOf).map((text) => `--${key}${/^[-@]/.test(text) ? '=' : ' '}${quoted(text)}`);
  });
  return ['invloc', question, quoted(pathOf(file)), ...words].join(' ');
}
