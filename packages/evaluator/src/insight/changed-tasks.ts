import { resultLeavesOf } from '../plan/clause.ts';
import type { Clause } from '../plan/clause.ts';
import type { Compilation } from '../plan/compile.ts';
import type { Span } from '../syntax/diagnostic.ts';
import { unquote } from '../syntax/quoting.ts';
import { wordsIn } from '../syntax/tokens.ts';
import type { Value } from '../syntax/tree.ts';

/** A task's words, with each termset, document set and cohort that it names written in its place. */
function meaningOf({ file, symbols }: Compilation, name: string): string | undefined {
  const spelled = (span: Span, inside: ReadonlySet<string>): unknown[] =>
    wordsIn(file, span).flatMap(({ kind, text }, i, words) => {
      const word = kind === 'text' ? unquote(text) : text;
      const isReference = kind === 'name' && words[i + 1]?.text !== ':' && !inside.has(word);
      const value = isReference ? symbols.declarations.get(word)?.value : undefined;
      if (value) return spelled(value, new Set([...inside, word]));
      return kind === 'punctuation' ? [] : [word];
    });
  const tasks: Value[] = symbols.defines.get(name)?.flatMap(({ task }) => task ?? []) ?? [];
  const limit = file.statements.findLast(({ kind }) => kind === 'limit');
  const parts = [...tasks, ...(limit ? [limit] : [])].map((each) => spelled(each, new Set()));
  return tasks.length > 0 ? JSON.stringify(parts) : undefined;
}

/**
 * The tasks under the clause that are defined otherwise than before, and whose results the job
 * stores. Such a task is not run again, so the change cannot show in any count.
 */
export function changedStoredTasks(
  before: Compilation,
  after: Compilation,
  clause: Clause,
): string[] {
  const features = new Set(resultLeavesOf(clause).map(({ feature }) => feature));
  return [...features].filter((name) => {
    if ((after.tasks.get(name)?.state ?? 'stored') !== 'stored') return false;
    const [earlier, now] = [meaningOf(before, name), meaningOf(after, name)];
    return earlier !== undefined && now !== undefined && earlier !== now;
  });
}
