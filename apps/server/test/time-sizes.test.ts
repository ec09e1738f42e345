import { expect, it } from 'vitest';
import { clauseNamed, compileForJob, leafNamed } from '../src/engine/compile.ts';
import { countDefines, countUndated } from '../src/engine/counts.ts';
import { Engine } from '../src/engine/engine.ts';
import { writeResults } from '../src/write/write-results.ts';
import { describeStores, keptBy, putJob, rowsOf } from './stores.ts';

const SIDE = 100_000;
const dateOf = (day: number) => new Date(day * 86_400_000).toISOString().slice(0, 10);

/** A on every fourth day, and B on the day after each: no two results share a day. */
function* results() {
  for (let i = 0; i < SIDE; i++) {
    const day = ((i * 7919) % SIDE) * 4;
    yield { nlpql_feature: 'A', subject: 'large', report_date: dateOf(day) };
    yield { nlpql_feature: 'B', subject: 'large', report_date: dateOf(day + 1) };
  }
}

describeStores('time at its limits', (test) => {
  // Quadratic work would be ten billion steps, and would not end within the test's limit.
  it('relates 100,000 results to 100,000', { timeout: 300_000 }, async () => {
    await putJob(test.store, 'large', results());
    const job = await new Engine(test.store).job('large');
    const source = `define near: where A WITHIN 1 DAY BEFORE B;
      define late: where A WITHIN 2 TO 3 DAYS AFTER B;
      define first: where A NOT AFTER A;`;
    expect(await countDefines(job, await compileForJob(job, { source }))).toEqual([
      { name: 'near', groups: 1, rows: SIDE },
      { name: 'late', groups: 1, rows: SIDE - 1 },
      { name: 'first', groups: 1, rows: 1 },
    ]);
  });

  it('runs the deepest nesting that compiles', async () => {
    await putJob(test.store, 'deep', [
      { nlpql_feature: 'T', subject: '1', value: 2, report_date: '2020-01-02' },
      { nlpql_feature: 'B', subject: '1', report_date: '2020-01-01' },
    ]);
    const math = `${'(1 + '.repeat(22)}T.value${')'.repeat(22)} > 1`;
    const logic = `${'B NOT (AT LEAST 1 OF ('.repeat(19)}B${'))'.repeat(19)}`;
    for (const expression of [
      `${math}${' NOT BEFORE B'.repeat(40)}`,
      `${math} NOT AFTER (${logic})`,
    ]) {
      const source = `define result: where ${expression};`;
      expect(await rowsOf(test.store, 'deep', source)).toEqual([['1', [['T:deep-0000000']]]]);
    }
  });

  it('writes rows that keep their day', async () => {
    await putJob(test.store, 'written', [
      { nlpql_feature: 'A', subject: '1', date_time: '2020-01-02' },
      { nlpql_feature: 'B', subject: '1', report_date: '2020-01-01' },
    ]);
    const job = await new Engine(test.store).job('written');
    const source = 'define final main: where A AFTER B; define other: where A AFTER B;';
    const compilation = await compileForJob(job, { source });
    await writeResults(test.store, { job: job.reader, compilation });
    for (const name of ['main', 'other']) {
      expect(await keptBy(test.store, 'written', `${name} WITHIN 0 DAYS OF "2020-01-02"`)).toEqual([
        '1',
      ]);
    }
  });

  it('sorts by the results that a timed leaf rests on', async () => {
    const results = ['1 A', '1 B', '2 A', '2 A', '2 B', '3 A'].map((each) => ({
      subject: each[0],
      nlpql_feature: each[2],
      report_date: '2020-01-01',
    }));
    await putJob(test.store, 'sorted', results);
    const job = await test.store.open('sorted');
    const cohort = await job.cohort('patient', {
      where: { leaf: leafNamed('A WITHIN 0 DAYS OF B') },
      sort: 'results',
    });
    expect(await cohort.ids({ offset: 0, limit: 9 })).toEqual(['2', '1']);
  });

  it('counts the results that have no day, each once', async () => {
    await putJob(test.store, 'undated', [
      { nlpql_feature: 'T', subject: '1', value: 3, report_date: 'unknown' },
      { nlpql_feature: 'T', subject: '1', value: 0 },
      { nlpql_feature: 'T', subject: '1', value: 3, date_time: '2020-01-01' },
      { nlpql_feature: 'B', subject: '2' },
      { nlpql_feature: 'C', subject: '1' },
    ]);
    const job = await new Engine(test.store).job('undated');
    const source = 'define result: where T.value > 1 NOT AFTER (T.value > 2 OR B) AND C;';
    const clause = clauseNamed(await compileForJob(job, { source }), 'result');
    expect(await countUndated(job, 'patient', clause)).toBe(2);
    expect(await rowsOf(test.store, 'undated', source)).toEqual([
      ['1', [['T:undated-0000002', 'C:undated-0000004']]],
    ]);
  });
});
