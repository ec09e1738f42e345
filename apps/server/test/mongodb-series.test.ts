import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { condaMongod } from '../src/mongod/conda.ts';
import { findMongod } from '../src/mongod/find.ts';
import { seriesOf } from '../src/mongod/series.ts';
import { platformWheel, wheelMongod } from '../src/mongod/wheel.ts';
import { nlpql } from './command.ts';
import { emptyStore, patients } from './mongo-rows.ts';
import { startTestMongod } from './mongod.ts';
import { scratchFolder } from './scratch.ts';
import { hasMongod, keptBy, putJob } from './stores.ts';

const quiet = () => {};
const current = hasMongod ? await condaMongod('8.0', quiet) : undefined;

describe.skipIf(!current)("conda-forge's series of MongoDB", () => {
  it('gives the tests 8.0, unless CI is unset or MONGOD names another', async () => {
    const program = process.env.CI && !process.env.MONGOD ? await findMongod(quiet) : current!;
    expect(await seriesOf(program)).toBe('8.0');
  });

  it('passes the self-test on 5.0', async () => {
    const mongod = await startTestMongod({ program: await condaMongod('5.0', quiet) });
    onTestFinished(mongod.stop);
    expect(await nlpql(['selftest', '--mongo', mongod.uri])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('tests passed'),
    });
  });

  it('says why 5.0 cannot multiply a huge value, which 8.0 can', async () => {
    const outcomes = [];
    for (const series of ['5.0', '8.0']) {
      const mongod = await startTestMongod({ program: await condaMongod(series, quiet) });
      onTestFinished(mongod.stop);
      const store = await emptyStore(mongod.uri);
      await putJob(
        store,
        '1',
        patients('p').map((row) => ({ ...row, value: 1e19 })),
      );
      outcomes.push(await keptBy(store, '1', 'A.value * 2 > 1').catch(String));
    }
    expect(outcomes).toEqual([expect.stringContaining('cannot multiply a number beyond'), ['p']]);
  });

  it("opens a workspace that PyPI's copy made, and keeps 8.0 away from it", async () => {
    const workspace = scratchFolder();
    const local = (args: string[], MONGOD = '') =>
      nlpql([...args, '--mongo', 'local', '--workspace', workspace], { env: { MONGOD } });
    const file = join(scratchFolder(), 'one.jsonl');
    writeFileSync(file, JSON.stringify({ job_id: 1, nlpql_feature: 'A', subject: 'p' }));
    expect((await local(['import', file], await wheelMongod(platformWheel!, quiet))).code).toBe(0);
    // The first release did not record the series.
    const access = join(workspace, 'mongod', 'access.json');
    const { series, ...unrecorded } = JSON.parse(readFileSync(access, 'utf8'));
    writeFileSync(access, JSON.stringify(unrecorded));

    const run = ['run', '--expr', 'A', '--job', '1', '--format', 'ids'];
    expect(await local(run, current)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(`that needs MongoDB ${series}`),
    });
    expect(await local(run)).toMatchObject({ code: 0, stdout: 'p\n' });
  });
});
