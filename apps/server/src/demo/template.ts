/** A sentence and the place of a task's match in it. */
export interface Marked {
  readonly sentence: string;
  readonly match: string;
  readonly start: number;
  readonly end: number;
}

function expand(template: string): string[] {
  const choice = /\{([^{}]*)\}/.exec(template);
  if (!choice) return [template];
  const options = (choice[1] ?? '').split('|');
  return options.flatMap((option) => expand(template.replace(choice[0], option)));
}

/** Reads `Some [match] here.` */
export function mark(text: string): Marked {
  const start = text.indexOf('[');
  const end = text.indexOf(']') - 1;
  const match = text.slice(start + 1, end + 1);
  return { sentence: text.slice(0, start) + match + text.slice(end + 2), match, start, end };
}

/** For each template, every wording that its `{one|other}` choices allow. */
export function wordings(...templates: string[]): string[][] {
  return templates.map(expand);
}

export type Phrasebook = readonly (readonly Marked[])[];

export function phrasebook(...templates: string[]): Phrasebook {
  return wordings(...templates).map((texts) => texts.map(mark));
}
