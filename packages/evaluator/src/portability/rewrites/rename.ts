import { replace } from '../../syntax/diagnostic.ts';
import type { Name } from '../../syntax/tree.ts';
import { nodesOf, valuesOf } from '../../syntax/walk.ts';
import type { Difference } from '../check.ts';
import type { CheckedFile } from '../checked-file.ts';

/** Every place that means one of these defines, in statements with errors too. */
function mentionsOf(
  { compilation }: CheckedFile,
  wanted: ReadonlySet<string>,
): Map<string, Name[]> {
  const mentions = new Map([...wanted].map((name): [string, Name[]] => [name, []]));
  const add = (name: Name | undefined): unknown => name && mentions.get(name.text)?.push(name);
  for (const { statements, analyses } of compilation.defines) {
    for (const { name, task, tuple } of statements) {
      add(name);
      for (const value of [task, tuple].flatMap((each) => (each ? valuesOf(each) : []))) {
        const first = value.kind === 'path' ? value.names[0] : undefined;
        if (first && (tuple || !compilation.symbols.declarations.has(first.text))) add(first);
      }
    }
    for (const node of analyses.flatMap(({ resolved }) => nodesOf(resolved))) {
      if ('feature' in node) add(node.feature);
    }
  }
  return mentions;
}

/**
 * One difference for each of these names, at its define if it has one. Only an expression define that
 * is not final is renamed: the job's results are stored under a task's name, and others read a
 * final one's.
 */
export function findBadNames(
  checked: CheckedFile,
  names: readonly Name[],
  trouble: (name: string) => string,
): Difference[] {
  if (names.length === 0) return [];
  const firsts = new Map(names.toReversed().map((name) => [name.text, name]));
  const mentions = mentionsOf(checked, new Set(firsts.keys()));
  return [...firsts.values()].map((first) => {
    const name = first.text;
    const define = checked.defines.get(name);
    const at = define?.statements[0]?.name ?? first;
    if (!define || define.statements.some(({ task }) => task)) {
      const advice =
        'Rename its task and run the job again: results are stored under the name of their task.';
      return { at, message: `${trouble(name)} ${advice}` };
    }
    if (define.final) {
      const advice = 'Rename it. It is final, so its results will appear under the new name.';
      return { at, message: `${trouble(name)} ${advice}` };
    }
    const better = checked.names.fresh(name, `rename ${name}`);
    const edits = (mentions.get(name) ?? []).map((mention) => replace(mention, better));
    const rewrite = { title: `Rename to ${better}`, edits };
    return { at, message: `${trouble(name)} Rename it.`, rewrite };
  });
}

/** The names of the features that expressions use, with or without a field. */
export function operandNames({ expressions }: CheckedFile): Name[] {
  return expressions.flatMap(({ nodes }) =>
    nodes.flatMap((node) => ('feature' in node ? [node.feature] : [])),
  );
}

/** The name of each define that can run, at its first statement. */
export function definedNames({ compilation }: CheckedFile): Name[] {
  return compilation.defines.flatMap(({ statements, clause }) =>
    clause ? (statements[0]?.name ?? []) : [],
  );
}
