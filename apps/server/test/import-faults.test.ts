import { readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { EmbeddedStore } from '../src/stores/embedded/embedded-store.ts';
import { jobFolder } from '../src/stores/embedded/job-folder.ts';
import { connectMongo } from '../src/stores/mongo/mongo-store.ts';
import { launch, nlpql } from './command.ts';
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
  it.each([
    ['insert', 0, ['old']],
    ['delete', 0, ['new0', 'new1']],
    ['delete', 1, ['new0', 'new1']],
    ['aggregate', 1, ['new0', 'new1']],
    ['drop', 0, ['new0', 'new1']],
  ])(
    'has one whole job after an importer is killed in %s number %i',
    async (command, skip, patients) => {
      const mongod = await startTestMongod({ args: ['--setParameter', 'enableTestCommands=1'] });
      const store = await connectMongo(
        `${mongod.uri}${mongod.uri.includes('?') ? '&' : '?'}appName=test`,
      );
      onTestFinished(() => store.close().then(mongod.stop));
      const { client, db, results } = store.connection;
      const admin = client.db('admin');
      await putJob(store, '1', OLD);

      // The command is held, and then fails without being carried out.
      const data = {
        failCommands: [command],
        appName: 'nlpql-workbench',
        blockConnection: true,
        blockTimeMS: 600_000,
        closeConnection: true,
      };
      const { count } = await admin.command({
        configureFailPoint: 'failCommand',
        mode: skip > 0 ? { skip } : 'alwaysOn',
        data,
      });
      const importer = launch(['import', resultsFile(3000), '--replace', '--mongo', mongod.uri]);
      await admin.command({
        waitForFailPoint: 'failCommand',
        timesEntered: count + 1,
        maxTimeMS: 120_000,
      });
      importer.child.kill('SIGKILL');
      await importer.ended;
      expect(await keptBy(store, '1', 'A')).toEqual(patients);

      // The next writer finishes the work, once the dead importer has been silent for long enough.
      await db
        .collection('phenotype_results_workbench')
        .updateMany({ heartbeat: { $exists: true } }, { $set: { heartbeat: new Date(0) } });
      await putJob(store, '2', OLD);
      expect(await keptBy(store, '1', 'A')).toEqual(patients);
      expect(await results.countDocuments()).toBe(patients.length === 1 ? 2 : 3001);
      expect(await db.listCollections().toArray()).toHaveLength(2);
    },
  );
});
