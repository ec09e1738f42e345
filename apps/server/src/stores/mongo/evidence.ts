import type { StoredResult } from '@nlpql/evaluator';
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
  for (let attempt = 0; leaves.length > 0 && left.size > 0; attempt++) {
    const pipeline = evidencePipeline({ job, context }, leaves, [...left], request);
    let current: { id: string; results: StoredResult[][] } | undefined;
    try {
      for await (const batch of reads.batches<Row>(pipeline, options)) {
        for (const { group, label, result } of batch) {
          if (current && current.id !== group && left.delete(current.id)) yield current;
          if (current?.id !== group) current = { id: group, results: leaves.map(() => []) };
          for (const leaf of read(label)) current.results[leaf]?.push(result);
        }
      }
    } catch (error) {
      await connection.pauseOrThrow(error, attempt);
      continue;
    }
    if (current) yield current;
    return;
  }
}
