/** DuckDB doing the embedded store's work on the demo: the import, the counts and the main CSV. */
import { rm } from 'node:fs/promises';
import { type DuckDBConnection, DuckDBInstance } from '@duckdb/node-api';
import type { ClauseTotals } from '@nlpql/evaluator';
import { type Clause, leavesOf, resultLeavesOf, visitClause } from '@nlpql/evaluator';
import { WORKBENCH_OWNER } from '@nlpql/evaluator/documents';
import { DEMO_JOB_ID } from '../src/demo/index.ts';
import { jobDigits } from '../src/import/job-id.ts';
import { type Case, WIDE_OR } from './cases.ts';

const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;
const featuresOf = (clause: Clause): string =>
  resultLeavesOf(clause)
    .map(({ feature }) => quoted(feature))
    .join(', ');

function unsupported(): never {
  throw new Error('Only AND, OR and NOT have been put into SQL.');
}

/** A patient's number of minimal rows, from a column for each leaf. */
function rowsInSql(clause: Clause, columnOf: (key: string) => string): string {
  const each = ({ operands }: { operands: readonly Clause[] }): string[] =>
    operands.map((operand) => rowsInSql(operand, columnOf));
  return visitClause<string>(clause, {
    leaf: ({ leaf }) => columnOf(leaf.key),
    define: ({ body }) => rowsInSql(body, columnOf),
    OR: (node) => `(${each(node).join(' + ')})`,
    AND: (node) => `if(least(${each(node).join()}) > 0, greatest(${each(node).join()}), 0)`,
    NOT: (node) => `if(${each(node).slice(1).join(' + ')} = 0, ${each(node)[0]}, 0)`,
    atLeast: unsupported,
    time: unsupported,
    days: unsupported,
  });
}

function countsInSql({ clause }: Case): string {
  const keys = leavesOf(clause).map(({ key }) => key);
  const columnOf = (key: string): string => `leaf${keys.indexOf(key)}`;
  const tallies = resultLeavesOf(clause).map(({ key, feature, expression }) => {
    // The cases' comparisons are SQL too, but for the feature's name before the field.
    const test = expression ? ` AND ${key.replaceAll(`${feature}.`, '')}` : '';
    return `count(*) FILTER (nlpql_feature = ${quoted(feature)}${test}) AS ${columnOf(key)}`;
  });
  return `SELECT count(*), sum(n) FROM (
    SELECT ${rowsInSql(clause, columnOf)} AS n FROM (
      SELECT ${tallies.join()} FROM results WHERE nlpql_feature IN (${featuresOf(clause)}) GROUP BY subject
    )) WHERE n > 0`;
}

/** As Python prints the demo's texts, none of which has a backslash or both kinds of quote. */
const printed = (column: string): string =>
  `if(contains(${column}, ''''), '"' || ${column} || '"', '''' || ${column} || '''')`;

/** These hold lists in some results, so DuckDB keeps them as JSON. */
const MIXED_TEXTS = ['sentence', 'report_id', 'report_date', 'report_type', 'source', 'solr_id'];

function mainCsvInSql(): string {
  const features = featuresOf(WIDE_OR.clause);
  const prefix = `0a${jobDigits(`${DEMO_JOB_ID}\0result`, 14)}`;
  const [sentence, term] = [printed('sentence'), printed('term')];
  return `WITH kept AS (
      SELECT * EXCLUDE (_id, inserted_date, nlpql_feature)
        REPLACE (${MIXED_TEXTS.map((field) => `${field} ->> '$' AS ${field}`).join()}),
        _id."$oid" AS id, inserted_date ->> '/$date' AS inserted, nlpql_feature AS feature
      FROM results WHERE nlpql_feature IN (${features}))
    SELECT '${prefix}' || printf('%08x', row_number() OVER (ORDER BY subject, list_position([${features}], feature), id)) AS _id,
      id AS _ids_1, batch, concept_code, 'subject' AS context_type, "end", experiencer,
      inserted AS inserted_date, inserted AS job_date, job_id, negation, 'result' AS nlpql_feature,
      feature AS nlpql_features_1, '${WORKBENCH_OWNER}' AS owner, 'True' AS phenotype_final,
      NULL AS phenotype_id, pipeline_id, 'EvalLogicExpr' AS pipeline_type,
      ${quoted(/where (.*);/.exec(WIDE_OR.source)?.[1] ?? '')} AS raw_definition_text,
      report_date, report_id, report_type,
      concat('{''date'': ''', report_date, ''', ''result_content'': ', ${sentence}, ', ''sentence'': ', ${sentence},
        ', ''highlights'': [', ${term}, '], ''start'': [', start, '], ''end'': [', "end", ']}') AS result_display,
      section, sentence, solr_id, source, start, subject, temporality, term
    FROM kept ORDER BY 1`;
}

export class DuckDb {
  private readonly instance: DuckDBInstance;
  private readonly connection: DuckDBConnection;

  private constructor(instance: DuckDBInstance, connection: DuckDBConnection) {
    this.instance = instance;
    this.connection = connection;
  }

  /** A new database in a file, on every core. It downloads nothing. */
  static async create(path: string): Promise<DuckDb> {
    await rm(path, { force: true });
    const instance = await DuckDBInstance.create(path, { autoinstall_known_extensions: 'false' });
    return new DuckDb(instance, await instance.connect());
  }

  /** Gives the number of results, once they are on disk. `value` gains a column of numbers, as in the store. */
  async importResults(path: string): Promise<number> {
    const [count] = await this.firstRow(
      `CREATE TABLE results AS SELECT * REPLACE (try_cast(value AS DOUBLE) AS value), value AS stored_value
        FROM read_ndjson(${quoted(path)})`,
    );
    await this.connection.run('CHECKPOINT');
    return Number(count);
  }

  async totalsOf(each: Case): Promise<ClauseTotals> {
    const [groups, rows] = await this.firstRow(countsInSql(each));
    return { groups: Number(groups), rows: Number(rows) };
  }

  async writeMainCsv(path: string): Promise<void> {
    await this.connection.run(`COPY (${mainCsvInSql()}) TO ${quoted(path)} (FORMAT csv)`);
  }

  /** Equal for two CSV files with the same cells in their rows, however those are quoted. */
  async digestOfCsv(path: string): Promise<string> {
    const table = `read_csv(${quoted(path)}, all_varchar = true, header = true, quote = '"', escape = '"')`;
    return (await this.firstRow(`SELECT count(*), sum(hash(line)) FROM ${table} line`)).join(' ');
  }

  close(): void {
    this.connection.closeSync();
    this.instance.closeSync();
  }

  private async firstRow(sql: string): Promise<unknown[]> {
    return (await this.connection.runAndReadAll(sql)).getRowsJS()[0] ?? [];
  }
}
