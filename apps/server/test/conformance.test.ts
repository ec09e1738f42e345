import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { resultId } from '@nlpql/evaluator';
import type { Context } from '@nlpql/evaluator';
import { beforeAll, expect, it } from 'vitest';
import { clauseNamed, compileForJob } from '../src/engine/compile.ts';
import { countDefines } from '../src/engine/counts.ts';
import { Engine } from '../src/engine/engine.ts';
import { walkCohort } from '../src/engine/walk.ts';
import { importResults } from '../src/import/index.ts';
import { conformanceDir, describeStores } from './stores.ts';

if (conformanceDir === undefined) {
  process.stderr.write('Skipping the conformance cases: NLPQL_CONFORMANCE_DIR is not set.\n');
  it.skip('needs NLPQL_CONFORMANCE_DIR', () => {});
} else {
  const dir = conformanceDir;
  const casesOf = (name: string): any[] =>
    JSON.parse(readFileSync(join(dir, 'conformance', name), 'utf8')).cases;

  describeStores('the conformance cases', (test) => {
    let engine: Engine;
    beforeAll(async () => {
      await importResults(join(dir, 'data/job-11222.json.gz'), test.store);
      await importResults(join(dir, 'conformance/awkward-dates.jsonl'), test.store);
      engine = new Engine(test.store);
    });

    async function answer(id: string, source: string, context: Context) {
      const job = await engine.job(id);
      const compilation = await compileForJob(job, { source, context });
      const clause = clauseNamed(compilation, 'result');
      const hash = createHash('sha256');
      const found = { groups: 0, rows: 0 };
      for await (const { id: group, rows } of walkCohort(job.reader, context, clause, {
        idsOnly: true,
      })) {
        found.groups++;
        for (const row of rows) {
          found.rows++;
          hash.update(`${group}\t${row.map(({ result }) => resultId(result)).join()}\n`);
        }
      }
      expect(await countDefines(job, compilation)).toContainEqual({ name: 'result', ...found });
      return { ...found, digest: hash.digest('hex').slice(0, 16) };
    }

    it.each(casesOf('job-11222.json'))('$source', async (expected) => {
      for (const context of ['patient', 'document'] as const) {
        expect(await answer('11222', expected.source, context)).toEqual(expected[context]);
      }
    });

    it.each(casesOf('time-and-counts.json'))('time and counts: $source', async (expected) => {
      expect(await answer('11222', expected.source, 'patient')).toEqual(expected['job-11222']);
      expect(await answer('7', expected.source, 'patient')).toEqual(expected['awkward-dates']);
    });
  });
}
