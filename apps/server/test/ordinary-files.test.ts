import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { Engine } from '../src/engine/engine.ts';
import { overviewOf } from '../src/engine/job-profile.ts';
import { importResults } from '../src/import/index.ts';
import { describeStores, keptBy, putJob } from './stores.ts';

const fixture = (name: string) =>
  fileURLToPath(new URL(`../src/import/fixtures/${name}`, import.meta.url));
const CASES = readFileSync(fixture('expected.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

describeStores('ordinary files', (test) => {
  it.each(CASES)('$file: $expr', async ({ file, expr, patients }) => {
    await importResults(fixture(file), test.store, { job: '1', replace: true });
    expect(await keptBy(test.store, '1', expr)).toEqual(patients);
  });

  it("ClarityNLP's record of a Tuple is not counted as a result with no patient", async () => {
    await putJob(test.store, '3', [
      { nlpql_feature: 'tuple_definition' },
      { nlpql_feature: 'A', report_id: 'r' },
    ]);
    const { ungrouped } = await overviewOf(await new Engine(test.store).job('3'));
    expect(ungrouped).toEqual({ patient: 1, document: 0 });
  });

  /** Each value is the field of a patient of its own, numbered from 0. */
  async function matching(values: unknown[], comparisons: string[]) {
    await putJob(
      test.store,
      '2',
      values.map((x, subject) => ({ nlpql_feature: 'A', subject, x })),
    );
    const kept = [];
    for (const each of comparisons)
      kept.push((await keptBy(test.store, '2', `A.x ${each}`)).join(''));
    return kept;
  }

  it('quoted text equals text exactly, and a number if it has no leading zero', async () => {
    const values = ['042', '0042', '42', 42, '345.10', '345.1', 345.1, { $numberLong: '42' }, null];
    const comparisons = ['== "042"', '!= "042"', '== "42"', '== 42', '== "345.10"', '< 100'];
    expect(await matching(values, comparisons)).toEqual([
      '0',
      '1234567',
      '237',
      '01237',
      '46',
      '01237',
    ]);
  });

  it('accents are equal however stored results compose them', async () => {
    const long = 'é'.repeat(3000);
    const values = [
      'é.è',
      'e\u0301.e\u0300',
      'é.e\u0300',
      'e.e',
      'éxè',
      'é.è\n',
      '열',
      '열'.normalize('NFD'),
      long.normalize('NFD'),
      5,
    ];
    const comparisons = ['== "é.è"', '== "e\u0301.e\u0300"', '!= "é.è"', '== "열"', `== "${long}"`];
    expect(await matching(values, comparisons)).toEqual(['012', '012', '3456789', '67', '8']);
  });
});
