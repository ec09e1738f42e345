import type { Context, StoredResult } from '@nlpql/evaluator';
import {
  type Block,
  type Derivation,
  resultFields,
  type RowResult,
} from '@nlpql/evaluator/documents';
import { walkCohort } from '../engine/walk.ts';
import { FieldOrder } from '../field-order.ts';
import { jobDigits, storedJobId } from '../import/job-id.ts';
import type { Disclosure } from '../workspace/disclosure.ts';
import type { Evaluation } from './evaluation.ts';
import { Tuples } from './tuples.ts';

type Fields = ReadonlyMap<string, unknown>;

export interface DocumentOptions {
  /** A document's `job_date`. */
  readonly dateOf: (row: readonly RowResult[]) => unknown;
  /** Applied to each result before it is used. */
  readonly adapt?: (result: StoredResult) => StoredResult;
}

/** One `where` statement, with what its documents say of their job and define. */
export interface Statement extends Derivation, Pick<Block, 'name' | 'final'> {
  readonly job: string;
  readonly context: Context;
}

export function statementsOf({ job, compilation }: Evaluation, block: Block): Statement[] {
  const shared = {
    job: job.id,
    context: compilation.context,
    name: block.name,
    final: block.final,
  };
  return block.derivations.map((derivation) => ({ ...derivation, ...shared }));
}

/** Makes the documents of a statement's rows, in their order. */
export class DocumentMaker {
  /** The rows that the define has so far. */
  count: number;
  readonly #statement: Statement;
  readonly #options: DocumentOptions;
  readonly #disclosure: Disclosure | undefined;
  readonly #jobId: number | string;
  readonly #idPrefix: string;

  constructor(
    statement: Statement,
    rowsBefore: number,
    options: DocumentOptions,
    disclosure?: Disclosure,
  ) {
    this.count = rowsBefore;
    this.#statement = statement;
    this.#options = options;
    this.#disclosure = disclosure;
    this.#jobId = storedJobId(statement.job);
    // The letter keeps a spreadsheet from reading an id as a number.
    this.#idPrefix = `0a${jobDigits(`${statement.job}\0${statement.name}`, 14)}`;
  }

  /** The row as its document will see it. Its patients count as disclosed from here on. */
  admit(group: string, row: readonly RowResult[]): readonly RowResult[] {
    const { context } = this.#statement;
    const { adapt } = this.#options;
    this.#disclosure?.addGroup(context, group);
    if (context === 'document') for (const { result } of row) this.#disclosure?.addResult(result);
    return adapt ? row.map(({ feature, result }) => ({ feature, result: adapt(result) })) : row;
  }

  /** The next document. Its id depends only on the job, the name and its place, and sorts in row order. */
  fieldsOf(group: string, row: readonly RowResult[], tuple?: string): Fields {
    const { name, final, math, timed, text, context } = this.#statement;
    const id = { $oid: this.#idPrefix + (++this.count).toString(16).padStart(8, '0') };
    const date = this.#options.dateOf(row);
    const job = this.#jobId;
    return resultFields(row, {
      id,
      job,
      date,
      name,
      final,
      math,
      timed,
      text,
      context,
      group,
      tuple,
    });
  }
}

/** The fields of a document for each of the statement's rows. A table needs no more, and making an object is slow. */
export async function* statementFields(
  evaluation: Evaluation,
  { context, clause, tuple: template }: Statement,
  maker: DocumentMaker,
): AsyncGenerator<Fields> {
  const { job, signal } = evaluation;
  const tuples = template && new Tuples(evaluation, template);
  try {
    for await (const { id: group, rows } of walkCohort(job, context, clause, { signal })) {
      let index = 0;
      for (const stored of rows) {
        signal?.throwIfAborted();
        const row = maker.admit(group, stored);
        yield maker.fieldsOf(group, row, tuples && (await tuples.fill(group, row, index++)));
      }
    }
  } finally {
    await tuples?.close();
  }
}

function documentOf(fields: Fields, start: FieldOrder): StoredResult {
  let order = start;
  for (const field of fields.keys()) order = order.followedBy(field);
  return order.objectOf([...fields.values()]);
}

/** A document for each row of the block's expressions. */
export async function* computedDocuments(
  evaluation: Evaluation,
  block: Block,
  options: DocumentOptions,
): AsyncGenerator<StoredResult> {
  const start = new FieldOrder();
  let count = 0;
  for (const statement of statementsOf(evaluation, block)) {
    const maker = new DocumentMaker(statement, count, options, evaluation.disclosure);
    for await (const fields of statementFields(evaluation, statement, maker))
      yield documentOf(fields, start);
    count = maker.count;
  }
}
