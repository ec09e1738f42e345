import { counted, formatCount, resultId } from '@nlpql/evaluator';
import type { CachedJob } from '../engine/cached-job.ts';
import { countDefines } from '../engine/counts.ts';
import { walkCohort } from '../engine/walk.ts';
import type { Evaluation } from '../export/evaluation.ts';
import { printable } from './terminal.ts';

const ID_WIDTH = 12;

/** The rows for a terminal: a heading for each define, then one line for each row. */
export async function* resultsAsTable(
  job: CachedJob,
  { compilation, signal, disclosure }: Evaluation,
): AsyncGenerator<string> {
  const { context } = compilation;
  const totals = new Map(
    (await countDefines(job, compilation, signal)).map((each) => [each.name, each]),
  );
  const everyone = (await job.size(context, signal)).groups;
  const onlyTasks = compilation.defines.every(({ kind }) => kind === 'task');
  let gap = '';
  for (const { name, kind, type, final, clause } of compilation.defines) {
    const { groups = 0, rows = 0 } = totals.get(name) ?? {};
    if (!clause || (kind === 'task' && !onlyTasks)) continue;
    const traits = [type ?? 'task', ...(final ? ['final'] : [])].join(', ');
    yield `${gap}${name} (${traits}): ${formatCount(groups)} of ${counted(everyone, context)}, ${counted(rows, 'row')}\n`;
    if (kind === 'task') continue;
    gap = '\n';
    if (rows > 0) yield `${context.padEnd(ID_WIDTH)}  row  results\n`;
    for await (const group of walkCohort(job.reader, context, clause, { idsOnly: true, signal })) {
      disclosure?.addGroup(context, group.id);
      let number = 0;
      for (const row of group.rows) {
        const entries = row
          .map(({ feature, result }) => `${feature} ${resultId(result)}`)
          .join(', ');
        yield `${printable(`${group.id.padEnd(ID_WIDTH)} ${String(++number).padStart(4)}  ${entries}`)}\n`;
      }
    }
  }
}
