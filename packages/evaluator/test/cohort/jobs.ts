import { compile, FieldProfiler, leavesOfFile, overlapsOf } from '../../src/index.ts';
import type { Context, Formula } from '../../src/index.ts';
import { branchesOf, OverlapCounter } from '../../src/insight/index.ts';
import { keptGroups, talliesOf } from '../../src/memory/index.ts';
import type { JobTables } from '../../src/memory/index.ts';

export interface Result {
  feature: string;
  patient: string;
  document: string;
  x?: unknown;
  y?: unknown;
}

function tablesOf(results: readonly Result[]): JobTables {
  const ids = (context: Context) => [...new Set(results.map((each) => each[context]))].sort();
  const groupIds = { patient: ids('patient'), document: ids('document') };
  const table = (feature: string) => {
    const own = results.filter((each) => each.feature === feature);
    const groups = (context: Context) =>
      Uint32Array.from(own, (each) => groupIds[context].indexOf(each[context]));
    const column = (field: 'x' | 'y') => ({
      codes: Uint32Array.from(own, (_, i) => i + 1),
      values: [undefined, ...own.map((each) => each[field])],
    });
    return {
      size: own.length,
      groups: { patient: groups('patient'), document: groups('document') },
      columns: new Map([
        ['x', column('x')],
        ['y', column('y')],
      ]),
    };
  };
  const names = new Set(results.map(({ feature }) => feature));
  return { groupIds, features: new Map([...names].map((name) => [name, table(name)])) };
}

/** From `{ 'A B': 3, 'T=101': 1 }`: three patients with A and B, and one whose T has an x of 101. */
export function resultsOf(patients: Record<string, number>): Result[] {
  return Object.entries(patients).flatMap(([has, count]) =>
    Array.from({ length: count }, (_, i) => `${has} #${i}`).flatMap((patient) =>
      has.split(' ').map((item) => {
        const [feature = '', x] = item.split('=');
        return { feature, patient, document: patient, x };
      }),
    ),
  );
}

/** The file's last define over a job, as the views get it, and the lists that they open. */
export function study(
  text: string,
  results: readonly Result[] = [],
  { context = 'patient' as Context, off = [] as string[] } = {},
) {
  const source = text.includes('define') ? text : `define result: where ${text};`;
  const compilation = compile(source, { assumeFeatures: true });
  const root = branchesOf(compilation.defines.at(-1)!, new Set(off));
  if (!root) throw new Error(`${source}: ${compilation.diagnostics[0]?.message}`);
  const grouping = { job: tablesOf(results), context };
  const ids = grouping.job.groupIds[context];
  const leaves = leavesOfFile(compilation);
  const keys = leaves.map(({ key }) => key);
  const table = talliesOf(grouping, leaves);
  return {
    source,
    root,
    ids,
    counter: new OverlapCounter(overlapsOf(table, keys, ids.length)),
    list: (where: Formula) => Array.from(keptGroups(grouping, { where }), (i) => ids[i]!),
  };
}

export function distributionOf(results: readonly Result[], feature: string, field = 'x') {
  const profiler = new FieldProfiler();
  for (const each of results) if (each.feature === feature) profiler.add(each[field as 'x'], 1);
  return profiler.distribution();
}
