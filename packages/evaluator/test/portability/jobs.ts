import type { Catalog } from '../../src/analysis/catalog.ts';
import { passes } from '../../src/memory/condition.ts';
import { compile } from '../../src/plan/compile.ts';
import type { Compilation } from '../../src/plan/compile.ts';
import type { ResultLeaf } from '../../src/plan/leaf.ts';
import { FieldProfiler } from '../../src/results/profile.ts';
import { GroupRows } from '../../src/results/rows.ts';
import { CONTEXT_FIELDS, fieldOf, idOf } from '../../src/values.ts';
import type { StoredResult } from '../../src/values.ts';

function grouped<Key>(results: readonly StoredResult[], keyOf: (result: StoredResult) => Key) {
  const groups = new Map<Key, StoredResult[]>(results.map((result) => [keyOf(result), []]));
  for (const result of results) groups.get(keyOf(result))!.push(result);
  return groups;
}

export function catalogOf(results: readonly StoredResult[], exact = true): Catalog {
  const byFeature = grouped(results, (result) => String(result.nlpql_feature));
  const features = [...byFeature].map(([name, own]) => {
    const fields = [...new Set(own.flatMap(Object.keys))].map((field) => {
      const profiler = new FieldProfiler();
      for (const result of own) profiler.add(fieldOf(result, field), 1);
      return profiler.profile(field, own.length, exact);
    });
    return { name, results: own.length, fields, allFields: exact };
  });
  return { features };
}

export const tasksFor = (features: readonly string[]) =>
  features.map((name) => `define ${name}: Clarity.Task({});\n`).join('');

/** The ids of the patients or documents that each define keeps; `undefined` if it cannot run. */
export function groupsOf(compilation: Compilation, results: readonly StoredResult[]) {
  const field = CONTEXT_FIELDS[compilation.context];
  const groups = [...grouped(results, (result) => idOf(result[field]))].map(([id, own]) => {
    const resultsOf = ({ feature, condition }: ResultLeaf) =>
      own.filter(
        (result) =>
          result.nlpql_feature === feature &&
          (!condition || passes(condition, (name) => fieldOf(result, name))),
      );
    return { id, rows: new GroupRows({ resultsOf }) };
  });
  return new Map(
    compilation.defines.map(({ name, clause }) => [
      name,
      clause && groups.filter(({ rows }) => rows.count(clause) > 0).map(({ id }) => id),
    ]),
  );
}

const resultsOf = (feature: string, ...fields: object[]) =>
  fields.map((own, i) => ({ nlpql_feature: feature, subject: i, report_id: i, ...own }));

/** `T` and `W` have values. In `L`, `y` and `z` are sometimes missing. `M` is messy. */
export const RESULTS: StoredResult[] = [
  ...['A', 'B', 'C', 'AB'].flatMap((feature) => resultsOf(feature, {}, {})),
  ...resultsOf('T', { value: -10 }, { value: 101 }, { value: 200 }),
  ...resultsOf('W', { value: 1 }, { value: 20 }),
  ...resultsOf('L', { x: 1, y: 0, z: 1 }, { x: 50, y: null }, { x: 9, y: 40, z: 30 }),
  ...resultsOf(
    'M',
    { text: 1, empty: 1, spelled: 1, huge: 1, order: 1, source: 1 },
    { text: 'high', empty: '', spelled: '7', huge: 'high' },
    { text: 9, empty: 9, spelled: 9, huge: 2e12, order: 9, source: 9 },
  ),
];

export const CATALOG = catalogOf(RESULTS);
export const TASKS = tasksFor(CATALOG.features.map(({ name }) => name).filter((n) => n !== 'AB'));

/** A lone expression becomes the define `r`. Each feature but `AB` has a task in front. */
export function compileWithTasks(text: string, catalog: Catalog | undefined = CATALOG) {
  return compile(TASKS + (text.includes(';') ? text : `define r: where ${text};`), { catalog });
}
