import { spawnSync } from 'node:child_process';
import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { compile } from '../plan/compile.ts';
import { asRun } from '../results/stages.ts';
import { printCommand, printPipeline } from './print-pipeline.ts';

const source = String.raw`define a: where $d AND (T.v ^ 2 > 1e20 OR T.s == "$\"\n'é" OR T.b != true);`;
const clause = compile(source, { assumeFeatures: true }).defines[0]!.clause!;
const target = { job: '9007199254740993', context: 'document' } as const;
const { cohort, evidence } = asRun(clause, target, 'a'.repeat(24));
const namespace = { database: 'my-db', collection: 'results' };
const hasPython = spawnSync('python3', ['--version']).status === 0;

it.each([{ cohort }, { evidence }])('prints JSON and mongosh that read back the same', (each) => {
  const pipeline = Object.values(each)[0]!;
  expect(JSON.parse(printPipeline(pipeline, { dialect: 'json' }))).toEqual(pipeline);
  const shell = {
    ObjectId: ($oid: string) => ({ $oid }),
    NumberLong: ($numberLong: string) => ({ $numberLong }),
    db: {
      getSiblingDB: (database: string) => ({
        getCollection: (collection: string) => ({
          aggregate: (stages: unknown) => JSON.stringify({ database, collection, stages }),
        }),
      }),
    },
  };
  const sent = runInNewContext(printCommand(pipeline, 'mongosh', namespace), shell);
  expect(JSON.parse(sent)).toEqual({ ...namespace, stages: pipeline });
});

it.skipIf(!hasPython)('prints Python that reads back the same', () => {
  const { cohort: pipeline } = asRun(clause, { job: '7', context: 'patient' }, '1');
  const script = `import json\nprint(json.dumps(${printPipeline(pipeline, { dialect: 'pymongo' })}))`;
  const { stdout } = spawnSync('python3', ['-'], { input: script, encoding: 'utf8' });
  expect(JSON.parse(stdout)).toEqual(pipeline);
  expect(stdout).toContain('1e+20');
});
