import { readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { EmbeddedStore } from '../src/stores/embedded/embedded-store.ts';
import { jobFolder } from '../src/stores/embedded/job-folder.ts';
import { connectMongo } from '../src/stores/mongo/mongo-store.ts';
import { launch, nlpql } from './command.ts';
import { leftovers, rawPatients } from './mongo-rows.ts';
import { startTestMongod } from './mongod.ts';
import { scratchFolder } from './scratch.ts';
import { hasMongod, keptBy, putJob } from './stores.ts';

const OLD = [{ nlpql_feature: 'A', subject: 'old' }];
const WAIT = { timeout: 120_000, interval: 5 };

function resultsFile(count: number) {
  const path = join(scratchFolder(), 'new.jsonl');
  const line = (i: number) =>
    JSON.stringify({
      job_id: 1,
      nlpql_feature: 'A',
      subject: `new${i % 2}`,
      sentence: 'x'.repeat(200),
    });
  writeFileSync(path, Array.from({ length: count }, (_, i) => line(i)).join('\n'));
  return path;
}

describe('the embedded store', () => {
  async function workspaceWithJob() {
    const dir = scratchFolder();
    const store = new EmbeddedStore(dir);
    await putJob(store, '1', OLD);
    const folder = jobFolder(join(dir, 'jobs'), '1');
    const files = () =>
      readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name));
    return {
      dir,
      store,
      files,
      results: () => files().filter((path) => path.endsWith('results.jsonl')),
    };
  }

  it('keeps the old job when an import is killed, and clears up after it', async () => {
    const { dir, store, results } = await workspaceWithJob();
    const importer = launch(['import', resultsFile(300_000), '--replace', '--workspace', dir]);
    await expect.poll(() => results().length, WAIT).toBe(2);
    importer.child.kill('SIGSTOP');
    await store.tidy();
    expect(results()).toHaveLength(2);
    importer.child.kill('SIGKILL');
    await importer.ended;
    expect(await keptBy(store, '1', 'A')).toEqual(['old']);
    await store.tidy();
    expect(results()).toHaveLength(1);
  });

  it('reports a write that fails, and keeps the old job', async () => {
    const { dir, store, results } = await workspaceWithJob();
    const { code, stderr } = await nlpql(
      ['import', resultsFile(20_000), '--replace', '--workspace', dir],
      { fileLimit: 500 },
    );
    expect([code, stderr]).toEqual([2, expect.stringContaining('Could not write')]);
    expect(await keptBy(store, '1', 'A')).toEqual(['old']);
    expect(results()).toHaveLength(1);
  });

  it('takes imports from two processes at once, and sees them', async () => {
    const { dir, store, results } = await workspaceWithJob();
    const ended = await Promise.all(
      [20_000, 30_000].map((count) =>
        nlpql(['import', resultsFile(count), '--replace', '--workspace', dir]),
      ),
    );
    expect(ended.map(({ code }) => code)).toEqual([0, 0]);
    expect([20_000, 30_000]).toContain((await (await store.open('1')).features()).get('A'));
    expect(await keptBy(store, '1', 'A')).toEqual(['new0', 'new1']);
    expect(results()).toHaveLength(1);
  });

  it.each(['job.json', 'columns.bin', 'results.jsonl'])(
    'names a damaged %s, and opens the rest',
    async (name) => {
      const { dir, store, files } = await workspaceWithJob();
      await putJob(store, '2', OLD);
      const path = files().find((each) => each.endsWith(name))!;
      if (name === 'columns.bin')
        writeFileSync(path, readFileSync(path).fill(7, statSync(path).size - 8));
      else truncateSync(path, 20);
      const reopened = new EmbeddedStore(dir);
      await expect(reopened.open('1')).rejects.toThrow(`${path} is damaged`);
      expect((await reopened.jobs()).damaged).toHaveLength(name === 'job.json' ? 1 : 0);
      expect(await keptBy(reopened, '2', 'A')).toEqual(['old']);
      await putJob(reopened, '1', OLD);
      expect(await keptBy(reopened, '1', 'A')).toEqual(['old']);
    },
  );

  it('keeps its files private', async () => {
    const { files } = await workspaceWithJob();
    expect(new Set(files().map((path) => statSync(path).mode & 0o077))).toEqual(new Set([0]));
  });
});

describe.skipIf(!hasMongod)('MongoDB', () => {
  it('has the old job after an importer is killed, and undoes the command that it left running', async () => {
    const mongod = await startTestMongod({ args: ['--setParameter', 'enableTestCommands=1'] });
    const store = await connectMongo(`${mongod.uri}?appName=test`);
    onTestFinished(() => store.close().then(mongod.stop));
    const { client, results } = store.connection;
    const admin = client.db('admin');
    await putJob(store, '1', OLD);

    // It holds the importer's rows on their way in, after the old ones have been taken out.
    const failPoint = 'hangWhileBuildingDocumentSourceMergeBatch';
    const { count } = await admin.command({ configureFailPoint: failPoint, mode: { skip: 1 } });
    const importer = launch(['import', resultsFile(3000), '--replace', '--mongo', mongod.uri]);
    await admin.command({
      waitForFailPoint: failPoint,
      timesEntered: count + 1,
      maxTimeMS: 120_000,
    });
    importer.child.kill('SIGKILL');
    await importer.ended;
    expect([await keptBy(store, '1', 'A'), await results.countDocuments()]).toEqual([['old'], 0]);

    const release = sleep(1000).then(() =>
      admin.command({ configureFailPoint: failPoint, mode: 'off' }),
    );
    await Promise.all([putJob(store, '2', OLD), release]);
    expect([await rawPatients(store, '1'), await leftovers(store)]).toEqual([['old'], []]);
  });
});
