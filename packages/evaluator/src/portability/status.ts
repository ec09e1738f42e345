import type { Clause } from '../plan/clause.ts';
import { hasSingleRows, rowLeavesOf } from '../plan/narrow.ts';
import type { Compilation } from '../plan/compile.ts';
import type { Diagnostic } from '../syntax/diagnostic.ts';
import { listed } from '../wording.ts';
import { checkedFileOf } from './checked-file.ts';
import { tupleDefines } from './tuples.ts';
import { fieldsIn } from './where-expression.ts';

/** The version on which the differences were measured. */
export const CLARITYNLP_VERSION = { commit: '8b9036a', date: 'March 2024' } as const;

/** Whether ClarityNLP will read the marked text in another way. Curly quotes have an older code. */
export const isDifference = ({ code }: Pick<Diagnostic, 'code'>): boolean =>
  code.startsWith('claritynlp-') || code === 'curly-quote';

const MOST_NAMED = 4;

function few(names: readonly string[]): string {
  const all = [...new Set(names)];
  const more = all.length - MOST_NAMED;
  return listed(more > 1 ? [...all.slice(0, MOST_NAMED), `${more} more`] : all, 'and');
}

/**
 * The questions that only results can settle and that the job, if there is one, leaves open. Each
 * starts with `whether`.
 */
export function openQuestions(compilation: Compilation): string[] {
  const checked = checkedFileOf(compilation);
  const { expressions, defines, text } = checked;
  const hasUnknownRows = (clause: Clause): boolean =>
    rowLeavesOf(clause).some(({ feature }) => !compilation.symbols.stored.get(feature)?.fields);

  const fields = expressions
    .flatMap(({ root }) => fieldsIn(root))
    .filter((node) => !checked.facts.isKnown(node))
    .map((node) => text.of(node));
  const joins = expressions.flatMap(({ define, nodes }) =>
    nodes.flatMap((node) => {
      const used = node.kind === 'feature' ? defines.get(node.feature.text) : undefined;
      const clause = used === define ? undefined : used?.clause;
      return used && clause && !hasSingleRows(clause) && hasUnknownRows(clause) ? [used.name] : [];
    }),
  );
  const tuples = tupleDefines(checked)
    .filter(({ entries }) => entries.some(({ value }) => value.kind === 'path'))
    .filter(({ where }) => hasUnknownRows(where.clause))
    .map(({ where }) => where.define.name);

  const questions: [names: string[], question: string][] = [
    [fields, `whether text, a missing value or a zero divisor occurs in ${few(fields)}`],
    [joins, `whether the rows of ${few(joins)} join two results that each have a value`],
    [tuples, `whether each row of ${few(tuples)} has its tuple's fields once`],
  ];
  return questions.flatMap(([names, question]) => (names.length > 0 ? [question] : []));
}
