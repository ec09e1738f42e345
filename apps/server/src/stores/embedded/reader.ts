import { join } from 'node:path';
import { formulaLeaves } from '@nlpql/evaluator';
import type { Context, GroupQuery, Leaf, StoredResult, TallyTable } from '@nlpql/evaluator';
import { countsByGroup, keptGroups, resultsByGroup, talliesOf } from '@nlpql/evaluator/memory';
import type { Grouping } from '@nlpql/evaluator/memory';
import { sizeOfTables } from '../job-size.ts';
import { tookTooLong } from '../limits.ts';
import type { Places } from '../result-places.ts';
import type {
  Cohort,
  CountsRequest,
  EvidenceRequest,
  GroupPlaces,
  GroupResults,
  JobReader,
  JobSize,
  PlaceFinder,
} from '../store.ts';
import { Columns } from './columns.ts';
import { COLUMNS, damaged, RESULTS } from './job-folder.ts';
import type { Manifest } from './job-folder.ts';
import { decodeIndex } from './job-index.ts';
import type { JobIndex } from './job-index.ts';
import { readChecked } from './read-checked.ts';
import { firstRows, placesOf, ResultsFile } from './results-file.ts';
import type { ResultsReader } from './results-file.ts';

export async function openEmbeddedJob(
  folder: string,
  manifest: Manifest,
  seconds: number,
): Promise<JobReader> {
  let path = join(folder, manifest.data, RESULTS);
  try {
    const file = new ResultsFile(path, manifest.resultsBytes);
    path = join(folder, manifest.data, COLUMNS);
    const bytes = await readChecked(path, manifest.columnsCrc32);
    return new EmbeddedJob(manifest, decodeIndex(bytes), file, seconds);
  } catch (error) {
    throw damaged(path, error);
  }
}

export class EmbeddedJob implements JobReader {
  readonly id: string;
  readonly version: string;
  readonly placeFinder?: PlaceFinder;
  private readonly index: JobIndex;
  private readonly file: ResultsReader;
  private readonly columns: Columns;
  private readonly seconds: number;

  constructor(
    manifest: Pick<Manifest, 'id' | 'data'>,
    index: JobIndex,
    file: ResultsReader,
    seconds: number,
  ) {
    this.id = manifest.id;
    this.version = manifest.data;
    this.index = index;
    this.file = file;
    this.columns = new Columns(index, file);
    this.seconds = seconds;
    this.placeFinder = file.file && {
      file: file.file,
      scan: (feature) => this.placesOfFeature(feature),
      evidence: (request, signal) => this.placesOfGroups(request, signal),
    };
  }

  async features(): Promise<Map<string, number>> {
    return new Map([...this.index.features].map(([name, { size }]) => [name, size]));
  }

  async size(context: Context): Promise<JobSize> {
    const { groupIds, countDocuments } = this.index;
    const known = context === 'document' ? countDocuments?.() : undefined;
    return sizeOfTables(this.index.features, context, known ?? groupIds[context].length);
  }

  async cohort(context: Context, query: GroupQuery, signal?: AbortSignal): Promise<Cohort> {
    const kept = keptGroups(
      await this.grouping(context, formulaLeaves(query.where), signal),
      query,
    );
    const all = this.index.groupIds[context];
    return {
      total: kept.length,
      ids: async ({ offset, limit }) =>
        Array.from(kept.subarray(offset, offset + limit), (at) => all[at] ?? ''),
    };
  }

  async tallies(
    context: Context,
    leaves: readonly Leaf[],
    signal?: AbortSignal,
  ): Promise<TallyTable> {
    return talliesOf(await this.grouping(context, leaves, signal), leaves);
  }

  async counts(
    { context, leaves, groups }: CountsRequest,
    signal?: AbortSignal,
  ): Promise<Map<string, number[]>> {
    return countsByGroup(await this.grouping(context, leaves, signal), leaves, groups);
  }

  async *evidence(request: EvidenceRequest, signal?: AbortSignal): AsyncGenerator<GroupResults> {
    const { offset = 0, limit = Infinity } = request.slice ?? {};
    for (const [id, lists] of await this.rows(request, signal)) {
      const results: StoredResult[][] = [];
      let left = limit;
      for (const [i, { feature }] of request.leaves.entries()) {
        const table = this.index.features.get(feature);
        const rows = lists[i]?.slice(offset, offset + left) ?? [];
        left -= rows.length;
        results.push(table && rows.length > 0 ? await this.file.read(table, rows, signal) : []);
      }
      yield { id, results };
    }
  }

  async *values(
    feature: string,
    field: string,
    signal?: AbortSignal,
  ): AsyncGenerator<[unknown, number]> {
    const { codes = [], values = [] } = (await this.columns.get(feature, field, signal)) ?? {};
    const counts = new Uint32Array(values.length);
    for (const code of codes) counts[code] = (counts[code] ?? 0) + 1;
    for (const [code, count] of counts.entries()) if (count > 0) yield [values[code], count];
  }

  async *sample(
    features: readonly string[],
    limit: number,
    signal?: AbortSignal,
  ): AsyncGenerator<StoredResult> {
    let left = limit;
    for (const table of features.flatMap((feature) => this.index.features.get(feature) ?? [])) {
      for await (const batch of this.file.batches(table, left, signal)) yield* batch;
      left -= Math.min(left, table.size);
    }
  }

  scan(feature: string, signal?: AbortSignal): AsyncGenerator<StoredResult> {
    return this.sample([feature], Infinity, signal);
  }

  private *placesOfFeature(feature: string): Generator<Places> {
    const table = this.index.features.get(feature);
    if (table)
      for (const rows of firstRows(table.size)) yield new Float64Array(placesOf(table, rows));
  }

  private async *placesOfGroups(
    request: EvidenceRequest,
    signal?: AbortSignal,
  ): AsyncGenerator<GroupPlaces> {
    const tables = request.leaves.map(({ feature }) => this.index.features.get(feature));
    for (const [id, lists] of await this.rows(request, signal))
      yield {
        id,
        places: tables.map((table, i) => (table ? placesOf(table, lists[i] ?? []) : [])),
      };
  }

  private async rows(
    { context, leaves, groups }: EvidenceRequest,
    signal?: AbortSignal,
  ): Promise<Iterable<[string, number[][]]>> {
    return resultsByGroup(await this.grouping(context, leaves, signal), leaves, groups);
  }

  private async grouping(
    context: Context,
    leaves: readonly Leaf[],
    signal?: AbortSignal,
  ): Promise<Grouping> {
    const deadline = performance.now() + this.seconds * 1000;
    const checkpoint = (): void => {
      if (performance.now() > deadline) throw tookTooLong(this.seconds);
    };
    return { job: await this.columns.tablesFor(leaves, signal), context, checkpoint };
  }
}
