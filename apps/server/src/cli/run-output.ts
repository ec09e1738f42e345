import { counted } from '@nlpql/evaluator';
import { InvalidArgumentError, Option } from 'commander';
import type { CachedJob } from '../engine/cached-job.ts';
import { Failure } from '../errors.ts';
import { prepareCsv } from '../export/csv.ts';
import { downloadOf } from '../export/downloads.ts';
import type { Evaluation } from '../export/evaluation.ts';
import { cohortDefine } from '../export/ids.ts';
import { resultsAsJson } from '../export/json.ts';
import { type Chunk, contentOf } from '../export/prepared.ts';
import type { Written } from '../stores/result-writer.ts';
import { EXPRESSION_NAME } from './read-source.ts';
import { resultsAsTable } from './results-table.ts';
import { say } from './terminal.ts';

export interface OutputFlags {
  readonly format: 'table' | 'json' | 'csv' | 'ids' | 'patients' | 'xlsx' | 'omop';
  readonly intermediate?: boolean;
  readonly define?: string;
  readonly cohortId?: number;
  readonly expr?: string;
}

export function cohortIdOption(): Option {
  const help = 'with omop: the cohort_definition_id (default: 1)';
  return new Option('--cohort-id <number>', help).argParser((text) => {
    if (/^\d{1,15}$/.test(text)) return Number(text);
    throw new InvalidArgumentError('Give a whole number.');
  });
}

export function checkOutputFlags({ format, intermediate, define, cohortId }: OutputFlags): void {
  if (intermediate && format !== 'csv') {
    throw new Failure('usage', '--intermediate goes with --format csv.');
  }
  if (define !== undefined && format !== 'ids' && format !== 'omop') {
    throw new Failure('usage', '--define goes with --format ids or omop.');
  }
  if (cohortId !== undefined && format !== 'omop') {
    throw new Failure('usage', '--cohort-id goes with --format omop.');
  }
  if (format === 'xlsx' && process.stdout.isTTY) {
    throw new Failure('usage', 'A workbook is not text. Send it to a file: > patients.xlsx');
  }
}

/** What `run` prints. */
export function outputOf(
  job: CachedJob,
  evaluation: Evaluation,
  flags: OutputFlags,
): AsyncIterable<Chunk> {
  const { compilation } = evaluation;
  if (flags.format === 'table') return resultsAsTable(job, evaluation);
  if (flags.format === 'json') return resultsAsJson(evaluation);
  if (flags.format === 'csv') {
    const isMain = !flags.intermediate && compilation.defines.some(({ final }) => final);
    return contentOf(() => prepareCsv(evaluation, isMain ? 'main' : 'intermediate'));
  }
  const name = flags.define ?? (flags.expr === undefined ? undefined : EXPRESSION_NAME);
  if (name === undefined && (flags.format === 'ids' || flags.format === 'omop')) {
    const what = flags.format === 'ids' ? 'These are the ids' : 'This is the cohort';
    say(`${what} of ${cohortDefine(compilation).name}. --define picks another.`);
  }
  const { prepare } = downloadOf(evaluation, flags.format, {
    define: name,
    cohortId: flags.cohortId,
  });
  return contentOf(async () => {
    const prepared = await prepare();
    prepared.warnings?.forEach(say);
    return prepared;
  });
}

export function tellOfWritten(job: string, defines: readonly Written[]): void {
  for (const { name, written, replaced, others } of defines) {
    const before = replaced > 0 ? `, replacing the ${counted(replaced, 'row')} written before` : '';
    const kept =
      others > 0 ? ` It also keeps ${counted(others, 'other result')} of that name.` : '';
    say(`Wrote ${counted(written, 'row')} of ${name} into job ${job}${before}.${kept}`);
  }
}
