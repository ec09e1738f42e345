/** A time relation against the `AND` of the same two sides. */
import { formatCount } from '@nlpql/evaluator';
import type { Store } from '../src/stores/store.ts';
import { freshJob, totalsOf } from './answers.ts';
import { caseOf, pageOf } from './cases.ts';
import { expectSame, timed } from './measure.ts';
import { atMost, printTable, printVerdicts, progress, time, times } from './report.ts';

const SIDES = {
  mixed: ['Temperature.value >= 100.4', '(hasDyspnea OR hasTachycardia)'],
  logic: ['(hasShock OR hasDyspnea)', '(hasTachycardia OR hasNausea)'],
} as const;

/** Times what the page waits for: the counts of patients and rows, and the first page. */
export async function benchTime(
  title: string,
  stores: Record<string, Store>,
  runs: number,
): Promise<void> {
  const rows: string[][] = [];
  const verdicts = [];
  for (const [name, [left, right]] of Object.entries(SIDES)) {
    const answers: Record<string, unknown> = {};
    for (const [kind, store] of Object.entries(stores)) {
      progress(`${kind}: WITHIN against AND, ${name}`);
      const measure = (operator: string): ReturnType<typeof timed<number[]>> => {
        const each = caseOf(name, `define result: where ${left} ${operator} ${right};`);
        return timed(store.kind === 'embedded' ? runs * 5 : runs, async () => {
          const job = await freshJob(store);
          const { groups, rows: total } = await totalsOf(job, each);
          return [groups, total, (await pageOf(job, each)).total];
        });
      };
      const and = await measure('AND');
      const within = await measure('WITHIN 2 DAYS OF');
      answers[kind] = [and.value, within.value];
      const patients = [and, within].map(({ value }) => formatCount(value[0] ?? 0));
      rows.push([
        name,
        kind,
        ...patients,
        time(and.ms),
        time(within.ms),
        times(within.ms / and.ms),
      ]);
      verdicts.push(atMost(`${kind}, WITHIN against AND, ${name}`, within.ms / and.ms, 3));
    }
    expectSame(`WITHIN, ${name}`, answers);
  }
  const columns = ['Expression', 'Store', 'Patients by AND', 'By WITHIN', 'AND', 'WITHIN', 'Ratio'];
  printTable(`${title}: WITHIN 2 DAYS OF against AND`, columns, rows);
  printVerdicts(`${title}: targets for time`, verdicts);
}
