import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MongoClient } from 'mongodb';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { connectMongo } from '../src/stores/mongo/mongo-store.ts';
import { startTestMongod, type TestMongod } from './mongod.ts';
import { hasMongod } from './stores.ts';

describe.skipIf(!hasMongod)('a MongoDB URI that does not work', () => {
  let folder: string;
  const servers = {} as Record<'plain' | 'tls' | 'set', TestMongod>;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'nlpql-tls-'));
    const [key, ca, both] = ['key', 'ca', 'both'].map((name) => join(folder, name)) as [
      string,
      string,
      string,
    ];
    const request =
      'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -addext subjectAltName=DNS:localhost';
    execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', ca], {
      stdio: 'ignore',
    });
    writeFileSync(both, readFileSync(key, 'utf8') + readFileSync(ca, 'utf8'));
    const tls = ['--tlsMode', 'requireTLS', '--tlsCertificateKeyFile', both, '--tlsCAFile', ca];
    [servers.plain, servers.tls, servers.set] = await Promise.all([
      startTestMongod(),
      startTestMongod({ args: tls }),
      startTestMongod({ args: ['--replSet', 'right'] }),
    ]);
    const client = new MongoClient(servers.set.uri, { directConnection: true });
    await client
      .db('admin')
      .command({ replSetInitiate: {} })
      .finally(() => client.close());
  });
  afterAll(async () => {
    await Promise.all(Object.values(servers).map((server) => server.stop()));
    rmSync(folder, { recursive: true });
  });

  it.concurrent.for([
    ['plain', 'w=1&colour=red', 'there is no option named colour'],
    ['plain', 'readPreference=first', 'readPreference is not a valid'],
    ['plain', 'compressors=snappy', 'cannot compress with snappy'],
    ['plain', 'authMechanism=GSSAPI', 'cannot log in with authMechanism=GSSAPI'],
    ['plain', 'authMechanism=PLAIN', 'does not offer authMechanism=PLAIN'],
    ['plain', 'tls=true&tlsCAFile=FOLDER/none', 'none, does not exist'],
    ['plain', 'tls=true', 'does not answer in TLS'],
    ['plain', 'replicaSet=wrong', 'is in no replica set'],
    ['set', 'replicaSet=wrong', 'is in the replica set right, not wrong'],
    ['tls', 'tls=false', 'Add tls=true'],
    ['tls', 'tls=true', 'does not trust'],
    ['tls', 'tls=true&tlsCAFile=FOLDER/ca', 'with tlsCertificateKeyFile'],
  ] as const)('names the cause on a %s server with %s', async ([server, options, cause]) => {
    const login = options.startsWith('compressors') ? '' : 'me:secret@';
    const uri = `mongodb://${login}localhost:${servers[server].port}/?serverSelectionTimeoutMS=3000&${options.replace('FOLDER', folder)}`;
    const { message } = await connectMongo(uri).catch((error) => error);
    expect(message).toContain(cause);
    expect(message).not.toContain('secret');
  });
});
