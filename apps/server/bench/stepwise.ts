/**
 * The reference's own procedure, with the workbench's guards: for each subexpression run a
 * pipeline, fetch its documents, flatten them into rows, and store those for the next one to read.
 */
import { featureLeaf, formulaOf, GroupRows, isTimed, resultLeavesOf } from '@nlpql/evaluator';
import type { Clause, Formula, ResultLeaf, Pipeline, ClauseTotals } from '@nlpql/evaluator';
import { groupId, jobFilter, labelling } from '@nlpql/evaluator/mongo';
import type { Json } from '@nlpql/evaluator/mongo';
import { ObjectId } from 'mongodb';
import type { Collection, Document } from 'mongodb';
import { toCommand } from '../src/stores/mongo/bson.ts';

const BATCH = 10_000;
const PREFIX = 'stepwise_';
const PATIENT = groupId({ context: 'patient' });

interface Group {
  readonly _id: string;
  readonly ntuple: { _id: ObjectId; nlpql_feature: string }[];
}

function membership(formula: Formula): Json {
  if ('of' in formula || ('leaf' in formula && isTimed(formula.leaf)))
    throw new TypeError('ClarityNLP has no time or counts');
  if ('leaf' in formula) return { $in: [formula.leaf.key, '$feature_set'] };
  if ('not' in formula) return { $not: [membership(formula.not)] };
  return 'all' in formula
    ? { $and: formula.all.map(membership) }
    : { $or: formula.any.map(membership) };
}

/** Gathers the fields of a row's results into lists, as a result document does. */
function flatten(row: readonly Document[]): Document {
  const fields: Document = {};
  for (const result of row) for (const field in result) (fields[field] ??= []).push(result[field]);
  return fields;
}

export class Stepwise {
  private readonly results: Collection;
  private readonly job: string;
  private steps = 0;
  private totals = { groups: 0, rows: 0 };
  private storing: Promise<unknown> = Promise.resolve();

  constructor(results: Collection, job: string) {
    this.results = results;
    this.job = job;
  }

  async evaluate(clause: Clause): Promise<ClauseTotals> {
    await this.materialise(clause);
    return this.totals;
  }

  async removeRows(): Promise<void> {
    await this.results.deleteMany({ nlpql_feature: { $regex: `^${PREFIX}` } });
  }

  /** Stores the clause's rows, and gives the feature they are stored under. */
  private async materialise(clause: Clause): Promise<string> {
    if (clause.kind === 'define') return this.materialise(clause.body);
    if (clause.kind === 'leaf' && !clause.leaf.condition) return clause.leaf.feature;
    const name = PREFIX + this.steps++;
    this.totals =
      clause.kind === 'leaf'
        ? await this.math(clause.leaf, name)
        : await this.logic(await this.substitute(clause), name);
    await this.storing;
    return name;
  }

  private async substitute(clause: Clause): Promise<Clause> {
    if (!('operands' in clause)) {
      const name = await this.materialise(clause);
      return { kind: 'leaf', name, leaf: featureLeaf(name), start: 0, end: 0 };
    }
    const operands: Clause[] = [];
    for (const operand of clause.operands) operands.push(await this.substitute(operand));
    return { ...clause, operands };
  }

  private async math(leaf: ResultLeaf, name: string): Promise<ClauseTotals> {
    const passes = { $eq: [labelling([leaf]).expression, 'm0'] };
    const pipeline: Pipeline = [
      { $match: { ...jobFilter(this.job), nlpql_feature: leaf.feature, $expr: passes } },
      { $set: { subject: PATIENT } },
    ];
    const patients = new Set<string>();
    let rows = 0;
    for await (const batch of this.batches<Document>(pipeline)) {
      for (const { subject } of batch) patients.add(subject);
      rows += batch.length;
      await this.store(batch, name);
    }
    return { groups: patients.size, rows };
  }

  private async logic(clause: Clause, name: string): Promise<ClauseTotals> {
    const entry = {
      _id: '$_id',
      nlpql_feature: '$nlpql_feature',
      subject: '$subject',
      report_id: '$report_id',
    };
    const pipeline: Pipeline = [
      {
        $match: {
          ...jobFilter(this.job),
          nlpql_feature: { $in: resultLeavesOf(clause).map(({ feature }) => feature) },
        },
      },
      {
        $group: {
          _id: PATIENT,
          ntuple: { $push: entry },
          feature_set: { $addToSet: '$nlpql_feature' },
        },
      },
      { $match: { $expr: membership(formulaOf(clause)) } },
    ];
    const totals = { groups: 0, rows: 0 };
    for await (const groups of this.batches<Group>(pipeline, BATCH / 10)) {
      const ids = groups.flatMap(({ ntuple }) => ntuple.map(({ _id }) => _id));
      const fetched = await this.results
        .find({ _id: { $in: ids } }, { batchSize: ids.length })
        .toArray();
      const documents = new Map(fetched.map((document) => [document._id.toHexString(), document]));
      const rows = groups.flatMap((group) =>
        rowsOf(clause, group).map((row) => ({
          ...flatten(row.map((id) => documents.get(id) ?? {})),
          subject: group._id,
        })),
      );
      totals.groups += groups.length;
      totals.rows += rows.length;
      await this.store(rows, name);
    }
    return totals;
  }

  /** The server stores one batch while the next is made. */
  private async store(rows: readonly Document[], nlpql_feature: string): Promise<void> {
    const documents = rows.map((row) => ({
      ...row,
      _id: new ObjectId(),
      job_id: Number(this.job),
      nlpql_feature,
    }));
    await this.storing;
    this.storing = this.results.insertMany(documents, { ordered: false });
  }

  private async *batches<Row extends Document>(
    pipeline: Pipeline,
    batchSize = BATCH,
  ): AsyncGenerator<Row[]> {
    const cursor = this.results.aggregate<Row>(toCommand<Document[]>(pipeline), {
      allowDiskUse: true,
      batchSize,
    });
    while (await cursor.hasNext()) yield cursor.readBufferedDocuments();
  }
}

/** A group's minimal rows, as ids. */
function rowsOf(clause: Clause, { ntuple }: Group): string[][] {
  const ids = new Map<string, string[]>();
  for (const { _id, nlpql_feature } of ntuple) {
    if (!ids.get(nlpql_feature)?.push(_id.toHexString()))
      ids.set(nlpql_feature, [_id.toHexString()]);
  }
  for (const list of ids.values()) list.sort();
  const rows = new GroupRows({ countOf: ({ key: feature }) => ids.get(feature)?.length ?? 0 });
  return Array.from({ length: rows.count(clause) }, (_, i) =>
    rows.row(clause, i).map(({ leaf, index }) => ids.get(leaf.feature)?.[index] ?? ''),
  );
}
