function expand(phrase: string): string[] {
  const choice = /\{([^{}]*)\}/.exec(phrase);
  if (!choice) return [phrase.replace(/\s+/g, ' ').trim()];
  return (choice[1] ?? '').split('|').flatMap((word) => expand(phrase.replace(choice[0], word)));
}

/**
 * Reads a list of the rules' data. Commas and line ends part the phrases, and braces hold
 * alternatives: `{is|was} absent` is two phrases, and `rule{|d} out` is two.
 */
export function phrases(list: string): string[] {
  return list
    .split(/[,\n]/)
    .flatMap(expand)
    .filter((phrase) => phrase !== '');
}

export function phraseSet(list: string): ReadonlySet<string> {
  return new Set(phrases(list));
}
