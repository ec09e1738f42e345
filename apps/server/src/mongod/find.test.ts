import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { mongodAvailable } from '../../test/mongod.ts';
import { scratchFolder } from '../../test/scratch.ts';
import { findMongod } from './find.ts';
import { unpackWheel } from './wheel.ts';

afterEach(() => vi.unstubAllEnvs());

function program(folder: string, name: string, script = '') {
  writeFileSync(join(folder, name), `#!/bin/sh\n${script}`, { mode: 0o755 });
  return join(folder, name);
}

test('MONGOD comes before the PATH', async () => {
  const folder = scratchFolder();
  const onPath = program(folder, 'mongod');
  vi.stubEnv('PATH', folder);
  vi.stubEnv('MONGOD', '');
  expect(await findMongod(() => {})).toBe(onPath);
  vi.stubEnv('MONGOD', program(folder, 'other'));
  expect(await findMongod(() => {})).toBe(join(folder, 'other'));
});

test('a wrong MONGOD is named, and fails the tests in CI', async () => {
  vi.stubEnv('MONGOD', join(scratchFolder(), 'absent'));
  vi.stubEnv('CI', 'true');
  await expect(mongodAvailable()).rejects.toThrow(/MONGOD names .*absent/);
});

test('with no mongod and no Python, it says how to install MongoDB', async () => {
  const folder = scratchFolder();
  vi.stubEnv('MONGOD', '');
  vi.stubEnv('PATH', folder);
  vi.stubEnv('XDG_CACHE_HOME', folder);
  await expect(findMongod(() => {})).rejects.toThrow('Install MongoDB Community Server');
});

const saying = (version: string) => `echo "db version v${version}"`;

test.each([
  ['4.2.15', [], 'is MongoDB 4.2, and the workbench needs 4.4 or later'],
  ['8.0.23', ['6.0'], 'that needs MongoDB 6.0'],
  ['6.0.5', ['8.0'], 'that needs MongoDB 8.0'],
])('MONGOD naming %s is refused for a database of %j', async (version, made, message) => {
  vi.stubEnv('MONGOD', program(scratchFolder(), 'mongod', saying(version)));
  await expect(findMongod(() => {}, made)).rejects.toThrow(message);
});

test('conda-forge is asked once for each series, when the PATH has no mongod that will do', async () => {
  const folder = scratchFolder();
  const asked = join(folder, 'asked');
  const install = `echo "$*" >> ${asked}; /bin/mkdir -p $8/bin; /bin/cp $0 $8/bin/mongod`;
  program(folder, 'mamba', install);
  const onPath = program(folder, 'mongod', saying('7.0.1'));
  vi.stubEnv('MONGOD', '');
  vi.stubEnv('PATH', folder);
  vi.stubEnv('XDG_CACHE_HOME', folder);
  expect(await findMongod(() => {}, ['6.0'])).toBe(onPath);
  const prefix = join(folder, 'nlpql-workbench', 'conda-mongodb-8.0');
  const found = await Promise.all([1, 2].map(() => findMongod(() => {}, ['8.0'])));
  expect(found).toEqual([1, 2].map(() => join(prefix, 'bin', 'mongod')));
  expect(readFileSync(asked, 'utf8')).toBe(
    `create --yes --quiet --override-channels --channel conda-forge --prefix ${prefix} mongodb=8.0\n`,
  );
});

test('a download with another hash is not unpacked', async () => {
  const folder = scratchFolder();
  await expect(unpackWheel(program(folder, 'a.whl'), 'f'.repeat(64))).rejects.toThrow('SHA-256');
  expect(readdirSync(folder)).toEqual(['a.whl']);
});
