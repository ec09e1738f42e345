import { counted, formatCount, resultId } from '@nlpql/evaluator';
import type { Compilation } from '@nlpql/evaluator';
import type { CachedJob } from '../engine/cached-job.ts';
import { countDefines } from '../engine/counts.ts';
import { walkCohort } from '../engine/walk.ts';
import type { Evaluation } from '../export/evaluation.ts';
import type { JobReader } from '../stores/store.ts';
import { ReplayingReader } from '../write/replaying-reader.ts';
import { printable } from './terminal.ts';

const ID_WIDTH = 12;
const CHUNK_LENGTH = 64 * 1024;

async function countByWalking(
  job: JobReader,
  { context, defines }: Compilation,
): ReturnType<typeof countDefines> {
  const counts = [];
  for (const { name, kind, clause } of defines) {
    if (!clause || kind === 'task') continue;
    const count = { name, groups: 0, rows: 0 };
    for await (const group of walkCohort(job, context, clause, { idsOnly: true })) {
      count.groups++;
      count.rows += group.rows.count;
    }
    counts.push(count);
  }
  return counts;
}

/** The rows for a terminal: a heading for each define, then one line for each row. */
export async function* resultsAsTable(
  job: CachedJob,
  { job: reader, compilation, signal, disclosure }: Evaluation,
): AsyncGenerator<string> {
  const { context } = compilation;
  // What has just been written is in memory, and counting that saves a pass over the job.
  const counts =
    reader instanceof ReplayingReader
      ? await countByWalking(reader, compilation)
      : await countDefines(job, compilation, signal);
  const totals = new Map(counts.map((each) => [each.name, each]));
  const { groups: everyone } = await job.grouping(context, signal);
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
    let lines = '';
    for await (const group of walkCohort(reader, context, clause, { idsOnly: true, signal })) {
      disclosure?.addGroup(context, group.id);
      let number = 0;
      for (const row of group.rows) {
        const entries = row
          .map(({ feature, result }) => `${feature} ${resultId(result)}`)
          .join(', ');
        lines += `${printable(`${group.id.padEnd(ID_WIDTH)} ${String(++number).padStart(4)}  ${entries}`)}\n`;
      }
      if (lines.length < CHUNK_LENGTH) continue;
      yield lines;
      lines = '';
    }
    if (lines) yield lines;
  }
}
