import { counted } from '@nlpql/evaluator';
import type { CachedJob } from '../engine/cached-job.ts';
import { Failure } from '../errors.ts';
import { prepareCsv } from '../export/csv.ts';
import type { Evaluation } from '../export/evaluation.ts';
import { cohortDefine, prepareIds } from '../export/ids.ts';
import { resultsAsJson } from '../export/json.ts';
import { contentOf } from '../export/prepared.ts';
import type { Written } from '../stores/result-writer.ts';
import { EXPRESSION_NAME } from './read-source.ts';
import { resultsAsTable } from './results-table.ts';
import { say } from './terminal.ts';

export interface OutputFlags {
  readonly format: 'table' | 'json' | 'csv' | 'ids';
  readonly intermediate?: boolean;
  readonly define?: string;
  readonly expr?: string;
}

export function checkOutputFlags({ format, intermediate, define }: OutputFlags): void {
  if (intermediate && format !== 'csv') {
    throw new Failure('usage', '--intermediate goes with --format csv.');
  }
  if (define !== undefined && format !== 'ids') {
    throw new Failure('usage', '--define goes with --format ids.');
  }
}

/** What `run` prints. */
export function outputOf(
  job: CachedJob,
  evaluation: Evaluation,
  flags: OutputFlags,
): AsyncIterable<string> {
  const { compilation } = evaluation;
  if (flags.format === 'table') return resultsAsTable(job, evaluation);
  if (flags.format === 'json') return resultsAsJson(evaluation);
  if (flags.format === 'csv') {
    const isMain = !flags.intermediate && compilation.defines.some(({ final }) => final);
    return contentOf(() => prepareCsv(evaluation, isMain ? 'main' : 'intermediate'));
  }
  const name = flags.define ?? (flags.expr === undefined ? undefined : EXPRESSION_NAME);
  const define = cohortDefine(compilation, name);
  if (name === undefined) say(`These are the ids of ${define.name}. --define picks another.`);
  return contentOf(() => prepareIds(evaluation, define));
}

export function tellOfWritten(job: string, defines: readonly Written[]): void {
  for (const { name, written, replaced, others } of defines) {
    const before = replaced > 0 ? `, replacing the ${counted(replaced, 'row')} written before` : '';
    const kept =
      others > 0 ? ` It also keeps ${counted(others, 'other result')} of that name.` : '';
    say(`Wrote ${counted(written, 'row')} of ${name} into job ${job}${before}.${kept}`);
  }
}
