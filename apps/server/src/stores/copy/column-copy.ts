import { CONTEXT_FIELDS } from '@nlpql/evaluator';
import type { Context, Leaf, TallyTable } from '@nlpql/evaluator';
import { columnsNeeded, talliesOf } from '@nlpql/evaluator/memory';
import type { FeatureTable } from '@nlpql/evaluator/memory';
import PQueue from 'p-queue';
import { KeyTable } from '../../key-table.ts';
import { sizeOfTables } from '../job-size.ts';
import { tookTooLong } from '../limits.ts';
import type { ColumnSource, JobSize, TakeColumns } from '../store.ts';
import { fieldsOf, TableBuilder } from './table-builder.ts';

/** Most expressions compare this field. Any other is copied when it is first used. */
const FIRST_COLUMNS = ['value'];
/** A job of very few documents takes less, but it is not worth starting to find out. */
const LEAST_BYTES_A_RESULT = 20;

/** The copy would take more memory than it may. */
class OverBudget extends Error {}

export interface CopyLimits {
  readonly bytes: number;
  /** The time limit of one count. */
  readonly seconds: number;
  /** Called as the copy grows, so that others can make room. */
  readonly onGrowth: () => void;
}

/** The columns of a job that lives in a database, in memory and nowhere else. It only counts. */
export class ColumnCopy {
  private readonly source: ColumnSource;
  private readonly limits: CopyLimits;
  private readonly signal: AbortSignal;
  private readonly ids = { patient: new KeyTable(), document: new KeyTable() };
  private readonly tables = new Map<string, FeatureTable>();
  private readonly tableBytes = new Map<string, number>();
  /** Columns are added one request at a time, so that none is fetched twice. */
  private readonly widening = new PQueue({ concurrency: 1 });
  private readonly tooLarge = new Set<string>();

  constructor(source: ColumnSource, limits: CopyLimits, signal: AbortSignal) {
    this.source = source;
    this.limits = limits;
    this.signal = signal;
  }

  get bytes(): number {
    const { patient, document } = this.ids;
    return [...this.tableBytes.values()].reduce(
      (sum, each) => sum + each,
      patient.bytes + document.bytes,
    );
  }

  async load(): Promise<this> {
    const most = Math.floor(this.limits.bytes / LEAST_BYTES_A_RESULT);
    const size = await this.source.estimate(most, this.signal);
    if (size > most) throw new OverBudget();
    await this.fill(FIRST_COLUMNS);
    return this;
  }

  features(): Map<string, number> {
    return new Map([...this.tables].map(([name, { size }]) => [name, size]));
  }

  size(context: Context): JobSize {
    return sizeOfTables(this.tables, context, this.ids[context].size);
  }

  async tallies(context: Context, leaves: readonly Leaf[]): Promise<TallyTable> {
    const needed = columnsNeeded(leaves);
    for (const feature of new Set(needed.map((each) => each.feature))) {
      const columns = needed.filter((each) => each.feature === feature).map(({ field }) => field);
      if (this.lacks(feature, columns)) await this.widening.add(() => this.widen(feature, columns));
    }
    const { seconds } = this.limits;
    const deadline = performance.now() + seconds * 1000;
    const checkpoint = (): void => {
      if (performance.now() > deadline) throw tookTooLong(seconds);
    };
    const groupIds = {
      patient: { length: this.ids.patient.size },
      document: { length: this.ids.document.size },
    };
    return talliesOf(
      { job: { groupIds, features: new Map(this.tables) }, context, checkpoint },
      leaves,
    );
  }

  private lacks(feature: string, columns: readonly string[]): boolean {
    const table = this.tables.get(feature);
    return table !== undefined && columns.some((column) => !table.columns.has(column));
  }

  /** The database gives rows in no fixed order, so a new column means reading the feature again. */
  private async widen(feature: string, wanted: readonly string[]): Promise<void> {
    const table = this.tables.get(feature);
    if (!table || !this.lacks(feature, wanted)) return;
    const columns = [...new Set([...table.columns.keys(), ...wanted])];
    const key = JSON.stringify([feature, columns]);
    if (this.tooLarge.has(key)) throw new OverBudget();
    await this.fill(columns, feature).catch((error: unknown) => {
      if (error instanceof OverBudget) this.tooLarge.add(key);
      throw error;
    });
  }

  /** Reads tables with these columns, and keeps them only if all arrive within the budget. */
  private async fill(columns: readonly string[], only?: string): Promise<void> {
    const built = new Map<string | undefined, { builder: TableBuilder; bytes: number }>();
    let added = 0;
    const fields = [CONTEXT_FIELDS.patient, CONTEXT_FIELDS.document, ...columns.flatMap(fieldsOf)];
    const take: TakeColumns = (batch) => {
      if (only !== undefined && batch.feature !== only) return;
      const table = built.get(batch.feature) ?? { builder: new TableBuilder(columns), bytes: 0 };
      built.set(batch.feature, table);
      const bytes = table.builder.add(batch.columns, this.ids);
      table.bytes += bytes;
      added += bytes;
      if (this.bytes + added > this.limits.bytes) throw new OverBudget();
    };
    await this.source.read(only, fields, take, this.signal);
    for (const [feature, { builder, bytes }] of built) {
      if (feature === undefined) continue;
      this.tables.set(feature, builder.finish());
      this.tableBytes.set(feature, bytes);
    }
    this.limits.onGrowth();
  }
}
