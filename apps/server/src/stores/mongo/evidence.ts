import { compareText, type StoredResult } from '@nlpql/evaluator';
import { evidencePipeline, labelReader } from '@nlpql/evaluator/mongo';
import type { EvidenceRequest, GroupResults } from '../store.ts';
import type { Connection } from './connection.ts';
import type { WholeReads } from './job-view.ts';
import { resultParser } from './raw-rows.ts';

/** Whole results in one batch from the server. */
export const RESULTS_BATCH = 500;

interface Source {
  readonly connection: Connection;
  readonly reads: WholeReads;
  readonly job: string;
}

interface Row {
  readonly group: string;
  readonly order: string | null;
  readonly label: unknown;
  readonly result: StoredResult;
}

/** If the server that is answering goes away, it resumes at the first group not yet given. */
export async function* readEvidence(
  { connection, reads, job }: Source,
  request: EvidenceRequest,
  signal?: AbortSignal,
): AsyncGenerator<GroupResults> {
  const { context, leaves } = request;
  const read = labelReader(leaves);
  const parse = resultParser(connection, 1);
  const options = { signal, parse, batchSize: RESULTS_BATCH, continues: true };
  const left = new Set(request.groups);
  const groupOf = (id: string, rows: Row[]): GroupResults => {
    const results = leaves.map((): StoredResult[] => []);
    for (const { label, result } of rows.sort((a, b) => compareText(a.order ?? '', b.order ?? '')))
      for (const leaf of read(label)) results[leaf]?.push(result);
    return { id, results };
  };
  for (let attempt = 0; leaves.length > 0 && left.size > 0; attempt++) {
    const pipeline = evidencePipeline({ job, context }, leaves, [...left], request);
    let current: { id: string; rows: Row[] } | undefined;
    try {
      for await (const batch of reads.batches<Row>(pipeline, options)) {
        for (const row of batch) {
          if (current && current.id !== row.group && left.delete(current.id))
            yield groupOf(current.id, current.rows);
          if (current?.id !== row.group) current = { id: row.group, rows: [] };
          current.rows.push(row);
        }
      }
    } catch (error) {
      await connection.pauseOrThrow(error, attempt);
      continue;
    }
    if (current) yield groupOf(current.id, current.rows);
    return;
  }
}
