function expand(phrase: string): string[] {
  let forms = [''];
  for (const part of phrase.split(/[{}]/)) {
    const choices = part.split('|');
    forms = forms.flatMap((form) => choices.map((choice) => form + choice));
  }
  return forms.map((form) => form.replace(/ {2,}/g, ' ').trim());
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
