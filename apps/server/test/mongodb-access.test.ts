import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect, createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import * as api from '@nlpql/api';
import { MongoClient } from 'mongodb';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { loadDemo } from '../src/demo/index.ts';
import { connectMongo } from '../src/stores/mongo/mongo-store.ts';
import { nlpql, serve } from './command.ts';
import { startTestMongod, type TestMongod } from './mongod.ts';
import { phenotype, WARD } from './notes.ts';
import { REFERENCE_EXPRESSION, REFERENCE_ROWS, rowsOf19054 } from './reference.ts';
import { scratchFolder } from './scratch.ts';
import { newReview } from './serve.ts';
import { hasMongod } from './stores.ts';

describe.skipIf(!hasMongod)('a MongoDB with authentication on', () => {
  let mongod: TestMongod;
  const uri = (login: string, port = mongod.port) =>
    `mongodb://${login}127.0.0.1:${port}/?authSource=admin`;
  const run = (mongo: string, ...more: string[]) =>
    nlpql(['run', '--expr', REFERENCE_EXPRESSION, '--mongo', mongo, ...more]);
  beforeAll(async () => {
    mongod = await startTestMongod({ args: ['--auth'] });
    const first = new MongoClient(mongod.uri);
    await first.db('admin').command({ createUser: 'root', pwd: 'secret-1', roles: ['root'] });
    await first.close();
    const store = await connectMongo(uri('root:secret-1@'));
    const admin = store.connection.client.db('admin');
    await admin.command({
      createUser: 'reader',
      pwd: 'secret-2',
      roles: [{ role: 'read', db: 'nlp' }],
    });
    await admin.command({ createUser: 'stranger', pwd: 'secret-3', roles: [] });
    await loadDemo(store);
    await store.close();
  });
  afterAll(() => mongod.stop());

  it('runs tasks on stored notes, and on a file, with a read-only account', async () => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, 'ward.json'), JSON.stringify(WARD));
    writeFileSync(join(cwd, 'p.nlpql'), phenotype());
    const as = (login: string, ...args: string[]) =>
      nlpql([...args, '--mongo', uri(login), '--collection', 'with_notes'], { cwd });
    const refused = await as('reader:secret-2@', 'import', '--notes', 'ward.json');
    expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining('account') });
    expect((await as('root:secret-1@', 'import', '--notes', 'ward.json')).code).toBe(0);
    for (const notes of [[], ['--notes', 'ward.json', '--job', '5']]) {
      const ran = await as('reader:secret-2@', 'run', 'p.nlpql', '--format', 'ids', ...notes);
      expect(ran).toMatchObject({ code: 0, stdout: 'p1\n' });
    }
  });

  it('does all but write with a read-only account', async () => {
    const reader = uri('reader:secret-2@');
    expect(rowsOf19054((await run(reader, '--format', 'json')).stdout)).toEqual(REFERENCE_ROWS);
    expect((await run(reader, '--format', 'csv')).stdout).toContain('nlpql_feature');
    const server = await serve(['--mongo', reader], { env: { NLPQL_LOG: 'debug' } });
    const { call } = server;
    const params = { job: '12345' };
    const source = `define x: where ${REFERENCE_EXPRESSION};`;
    const group = {
      context: 'patient' as const,
      group: '19054',
      leaves: ['hasFever'],
      where: { leaf: 'hasFever' },
    };
    expect((await call(api.listJobs, {})).jobs).toHaveLength(1);
    expect((await call(api.getCatalog, { params })).features.length).toBeGreaterThan(8);
    expect((await call(api.getCounts, { params, body: { source } })).defines).toHaveLength(1);
    expect((await call(api.getOverlaps, { params, body: group })).patterns).toHaveLength(2);
    expect((await call(api.getEvidence, { params, body: group })).leaves[0]!.total).toBe(3);
    expect(
      (await call(api.drawSample, { params, body: { ...group, seed: 1, size: 2 } })).ids,
    ).toHaveLength(2);
    expect(
      (await call(api.listRows, { params, body: { source, define: 'x' } })).groups[0]!.total,
    ).toBe(11);
    expect((await call(api.createReview, { body: newReview() })).verdicts).toEqual([]);

    expect(await call(api.createIndex, {})).toEqual({
      created: false,
      command: expect.stringContaining('createIndex('),
    });
    await expect(call(api.deleteJob, { params })).rejects.toMatchObject({ kind: 'forbidden' });
    await expect(call(api.renameJob, { params, body: { name: 'x' } })).rejects.toMatchObject({
      kind: 'forbidden',
    });
    expect(await nlpql(['index', '--mongo', reader])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('createIndex('),
    });

    server.child.kill('SIGTERM');
    const { code, stderr } = await server.ended;
    expect([code, stderr]).toEqual([0, expect.stringContaining('/api/jobs/:job/evidence')]);
    expect(stderr).not.toMatch(/secret-2|19054|hasFever/);
  });

  it.each([
    ['reader:secret-wrong@', 'refused the login'],
    ['', 'asks for a login'],
    ['stranger:secret-3@', 'does not let this account read nlp.phenotype_results'],
    ['reader:secret@@:@', 'The MongoDB URI cannot be read'],
  ])('says why %j does not get in', async (login, message) => {
    const { code, stdout, stderr } = await run(uri(login));
    expect([code, stdout, stderr]).toEqual([2, '', expect.stringContaining(message)]);
    expect(stderr).not.toMatch(/secret|^\s+at /m);
  });

  it('says that a server is too old, or down, and does not start', async () => {
    // The real server, behind a relay that lowers the version in its greeting to that of 3.6.
    const relay = createServer((socket) => {
      const upstream = connect(mongod.port, '127.0.0.1').on('error', () => socket.destroy());
      socket.on('error', () => upstream.destroy()).pipe(upstream);
      upstream.on('data', (bytes: Buffer) => {
        const at = bytes.indexOf('maxWireVersion\0');
        if (at >= 0) bytes.writeInt32LE(6, at + 'maxWireVersion\0'.length);
        socket.write(bytes);
      });
    });
    onTestFinished(() => void relay.close());
    await once(relay.listen(0, '127.0.0.1'), 'listening');
    const address = uri('', (relay.address() as AddressInfo).port);
    expect(await run(address)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/too old.*mongoexport/),
    });
    relay.close();
    await expect(serve(['--mongo', address])).rejects.toThrow('cannot be reached');
  });
});
