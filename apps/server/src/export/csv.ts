import { compareText } from '@nlpql/evaluator';
import { type Block, blocksOf } from '@nlpql/evaluator/documents';
import { csvDocumentMaker, storedRow, type StoredRule } from './csv-rows.ts';
import { statementFields, statementsOf } from './documents.ts';
import type { Evaluation } from './evaluation.ts';
import type { Prepared } from './prepared.ts';
import { prepareTable, type TablePiece } from './table.ts';
import { type Batching, CsvThreads } from './threaded/csv-threads.ts';

export type CsvKind = 'main' | 'intermediate';

type Source = Omit<Evaluation, 'compilation'>;

async function* storedPieces(
  { job, signal, disclosure }: Source,
  feature: string,
  rule: StoredRule,
  threads: CsvThreads | undefined,
): AsyncGenerator<TablePiece> {
  if (threads?.suit([feature])) return yield* threads.stored(feature, rule);
  for await (const result of job.scan(feature, signal)) {
    const row = storedRow(result, rule, disclosure);
    if (row) yield row;
  }
}

async function* blockPieces(
  evaluation: Evaluation,
  block: Block,
  threads: CsvThreads | undefined,
): AsyncGenerator<TablePiece> {
  const { name, final, stored, derivations } = block;
  const takes = derivations.length > 0 ? 'not recomputed' : 'all';
  if (stored) yield* storedPieces(evaluation, name, { final, takes }, threads);
  let count = 0;
  for (const statement of statementsOf(evaluation, block)) {
    if (threads?.suitStatement(statement)) count = yield* threads.computed(statement, count);
    else {
      const maker = csvDocumentMaker(statement, count, evaluation.disclosure);
      yield* statementFields(evaluation, statement, maker);
      count = maker.count;
    }
  }
}

/** A file's final blocks, or its others. */
export function prepareCsv(
  evaluation: Evaluation,
  kind: CsvKind,
  batching?: Batching,
): Promise<Prepared> {
  const blocks = blocksOf(evaluation.compilation).filter(
    ({ final }) => final === (kind === 'main'),
  );
  return CsvThreads.using(evaluation, batching, (threads) =>
    prepareTable(blocks.map((block) => blockPieces(evaluation, block, threads))),
  );
}

/** A job's stored results, by their `phenotype_final`, with the features in the order stored. */
export async function prepareStoredCsv(
  source: Source,
  kind: CsvKind,
  batching?: Batching,
): Promise<Prepared> {
  const rule = { final: kind === 'main', takes: 'marked so' } as const;
  const features = [...(await source.job.features(source.signal)).keys()].sort(compareText);
  return CsvThreads.using(source, batching, (threads) =>
    prepareTable(
      features.map((feature) => storedPieces(source, feature, rule, threads)),
      'first id',
    ),
  );
}
