import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { MongoClient } from 'mongodb';
import { describe, expect, onTestFinished, test } from 'vitest';
import { mongodAvailable, startTestMongod } from '../../test/mongod.ts';
import { scratchFolder } from '../../test/scratch.ts';
import { startWorkspaceMongod } from './index.ts';
import { isListening } from './ports.ts';

const portOf = (uri: string) => Number(new URL(uri).port);

/** Adds a document and gives how many there are. */
async function visit(uri: string) {
  const client = new MongoClient(uri);
  try {
    const visits = client.db('nlp').collection('visits');
    await visits.insertOne({}, { writeConcern: { journal: true } });
    return await visits.countDocuments();
  } finally {
    await client.close();
  }
}

async function start(workspace: string) {
  const mongod = await startWorkspaceMongod(workspace, () => {});
  onTestFinished(mongod.stop);
  return mongod;
}

describe.runIf(await mongodAvailable())('mongod', () => {
  test('names a taken port and a wrong option', async () => {
    const { port, stop } = await startTestMongod();
    onTestFinished(stop);
    await expect(startTestMongod({ port })).rejects.toThrow(`port ${port} is taken`);
    await expect(startTestMongod({ args: ['--nonsense'] })).rejects.toThrow('--nonsense');
  });

  test('needs the private password, and says when that is lost', async () => {
    const workspace = scratchFolder();
    const { uri, stop } = await start(workspace);
    const file = join(workspace, 'mongod', 'access.json');
    expect(statSync(file).mode & 0o777).toBe(0o600);
    expect(await visit(uri)).toBe(1);
    await expect(visit(`mongodb://127.0.0.1:${portOf(uri)}`)).rejects.toThrow('authentication');
    await stop();
    expect(await isListening(portOf(uri))).toBe(false);
    rmSync(file);
    await expect(start(workspace)).rejects.toThrow('does not hold the password');
  });

  test('is shared, and stays for whoever still uses it', async () => {
    const workspace = scratchFolder();
    const owner = await start(workspace);
    const [guest, stayer] = await Promise.all([start(workspace), start(workspace)]);
    expect([guest.uri, stayer.uri]).toEqual([owner.uri, owner.uri]);
    await guest.stop();
    expect(await isListening(portOf(owner.uri))).toBe(true);
    await owner.stop();
    expect(await visit(stayer.uri)).toBe(1);
  });

  test('comes back with its data after kill -9', async () => {
    const workspace = scratchFolder();
    const { uri } = await start(workspace);
    await visit(uri);
    const pid = () => Number(readFileSync(join(workspace, 'mongod/data/mongod.lock'), 'utf8'));
    const killed = pid();
    process.kill(killed, 'SIGKILL');
    await expect.poll(pid, { timeout: 60_000 }).not.toBe(killed);
    expect(await visit(uri)).toBe(2);
  });

  test('ends when its parent is killed, and starts again', async () => {
    const workspace = scratchFolder();
    const script = `
      import { startWorkspaceMongod } from '${new URL('index.ts', import.meta.url).href}';
      console.log((await startWorkspaceMongod(process.argv[1], () => {})).uri);
      process.stdin.resume();`;
    const args = ['--import', 'tsx', '--input-type=module', '-e', script, workspace];
    const parent = spawn(process.execPath, args);
    const uri = String(await once(parent.stdout, 'data')).trim();
    await visit(uri);
    parent.kill('SIGKILL');
    await expect.poll(() => isListening(portOf(uri)), { timeout: 60_000 }).toBe(false);
    expect(await visit((await start(workspace)).uri)).toBe(2);
  });
});
