import { type Clause, compareText, featureLeaf, type StoredResult } from '@nlpql/evaluator';
import {
  type Derivation,
  fillClarityNlpTuple,
  fillTuple,
  type RowResult,
  tupleFeatures,
} from '@nlpql/evaluator/documents';
import { walkCohort } from '../engine/walk.ts';
import type { Evaluation } from './evaluation.ts';

const inRow = (row: readonly RowResult[], name: string): StoredResult | undefined =>
  (
    row.find(({ feature }) => feature === name) ??
    row.find(({ result }) => result.nlpql_feature === name)
  )?.result;

/** A name's results, for groups that are asked about in id order. It reads only when asked. */
class Follower {
  readonly #groups: AsyncIterator<{ id: string; results: StoredResult[] }, void>;
  #at: IteratorResult<{ id: string; results: StoredResult[] }, void> | undefined;

  constructor({ job, compilation, signal }: Evaluation, name: string) {
    const define = compilation.defines.find((each) => each.name === name);
    const stored: Clause = { kind: 'leaf', name, leaf: featureLeaf(name), start: 0, end: 0 };
    const clause = define ? define.clause : stored;
    this.#groups = (async function* groups() {
      if (!clause) return;
      for await (const { id, rows } of walkCohort(job, compilation.context, clause, { signal })) {
        yield { id, results: Array.from(rows, (row) => row[0]?.result ?? {}) };
      }
    })();
  }

  async resultsOf(group: string): Promise<readonly StoredResult[]> {
    let at = this.#at ?? (await this.#groups.next());
    while (!at.done && compareText(at.value.id, group) < 0) at = await this.#groups.next();
    this.#at = at;
    return !at.done && at.value.id === group ? at.value.results : [];
  }

  async close(): Promise<void> {
    await this.#groups.return?.();
  }
}

/**
 * Fills a tuple in for each row. A name that the row lacks gives the group's own results of that
 * name in turn, as the shorter operand of an `AND` does.
 */
export class Tuples {
  readonly #tuple: NonNullable<Derivation['tuple']>;
  readonly #write: typeof fillTuple;
  readonly #followers: ReadonlyMap<string, Follower>;

  constructor(evaluation: Evaluation, tuple: NonNullable<Derivation['tuple']>) {
    this.#tuple = tuple;
    this.#write = evaluation.tuples === 'claritynlp' ? fillClarityNlpTuple : fillTuple;
    this.#followers = new Map(
      tupleFeatures(tuple).map((name) => [name, new Follower(evaluation, name)]),
    );
  }

  async fill(group: string, row: readonly RowResult[], index: number): Promise<string> {
    const found = new Map<string, StoredResult | undefined>();
    for (const [name, follower] of this.#followers) {
      const own = inRow(row, name);
      const results = own ? [own] : await follower.resultsOf(group);
      found.set(name, results[index % results.length]);
    }
    return this.#write(this.#tuple, (name) => found.get(name));
  }

  async close(): Promise<void> {
    for (const follower of this.#followers.values()) await follower.close();
  }
}
