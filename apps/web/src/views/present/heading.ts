import type { Compilation } from '@nlpql/evaluator';

/** What a new file calls itself until its author says otherwise. */
const PLACEHOLDER = /^untitled$/i;

export interface Heading {
  readonly title: string | undefined;
  readonly description: string | undefined;
  /** As in `phenotype "Sepsis" version "2"`. */
  readonly version: string | undefined;
}

/** What the file's `phenotype` and `description` statements say. */
export function headingOf({ file }: Compilation): Heading {
  const named = file.statements.filter(({ name }) => name?.text.trim());
  const phenotypes = named.filter(({ kind }) => kind === 'phenotype');
  const titled = phenotypes.findLast(({ name }) => !PLACEHOLDER.test(name?.text.trim() ?? ''));
  const { name, end = 0 } = titled ?? phenotypes.at(-1) ?? {};
  const rest = file.tokens.filter(({ start }) => name && start >= name.end && start < end);
  const keyword = rest.findIndex(({ text }) => text.toLowerCase() === 'version');
  const version = keyword < 0 ? undefined : rest[keyword + 1];
  return {
    title: titled?.name?.text.trim(),
    description: named.findLast(({ kind }) => kind === 'description')?.name?.text.trim(),
    version: version?.text.replace(/^["']+|["';]+$/g, '').trim() || undefined,
  };
}
