/**
 * Side by side, two comparisons on one feature are tested on one result: `T.value > 104 AND
 * T.value < 96` holds for nobody. Two rows of the tree must stay two criteria, so one gets a define.
 */
import { descriptiveName } from '../analysis/descriptive-name.ts';
import type { Analysis } from '../analysis/analyse.ts';
import type { Compilation } from '../plan/compile.ts';
import { applyEdits } from '../syntax/diagnostic.ts';
import { SourceText } from '../syntax/source-text.ts';
import { unwrap } from '../syntax/walk.ts';
import { freeName } from './criterion.ts';
import { singlesOf } from './part.ts';
import type { Part } from './part.ts';

/** The text with one pair of criteria that ran together kept apart, if there is one. */
export function keepApart(
  compilation: Compilation,
  { maths, statement }: Analysis,
  { wanted, found }: { wanted: Part; found: Part },
): string | undefined {
  const criteria = singlesOf(wanted);
  const merged = singlesOf(found).find(({ tests }, i) => tests > (criteria[i]?.tests ?? tests));
  const second = maths.find(({ node }) => node.start === merged?.at?.start)?.node.right;
  if (!second) return undefined;
  const text = new SourceText(compilation.file);
  const name = freeName(compilation, descriptiveName(second, true));
  return applyEdits(compilation.file.source, [
    text.insertDefines(statement, [[name, text.of(unwrap(second))]]),
    text.replace(second, name),
  ]);
}
