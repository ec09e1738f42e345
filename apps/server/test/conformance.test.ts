import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { resultId } from '@nlpql/evaluator';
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
  const file = readFileSync(join(dir, 'conformance/job-11222.json'), 'utf8');
  const cases: any[] = JSON.parse(file).cases;

  describeStores('the conformance cases', (test) => {
    let engine: Engine;
    beforeAll(async () => {
      await importResults(join(dir, 'data/job-11222.json.gz'), test.store);
      engine = new Engine(test.store);
    });

    it.each(cases)('$source', async (expected) => {
      const job = await engine.job('11222');
      for (const context of ['patient', 'document'] as const) {
        const compilation = await compileForJob(job, { source: expected.source, context });
        const clause = clauseNamed(compilation, 'result');
        const hash = createHash('sha256');
        const found = { groups: 0, rows: 0 };
        for await (const { id, rows } of walkCohort(job.reader, context, clause, {
          idsOnly: true,
        })) {
          found.groups++;
          for (const row of rows) {
            found.rows++;
            hash.update(`${id}\t${row.map(({ result }) => resultId(result)).join()}\n`);
          }
        }
        expect({ ...found, digest: hash.digest('hex').slice(0, 16) }).toEqual(expected[context]);
        expect(await countDefines(job, compilation)).toContainEqual({ name: 'result', ...found });
      }
    });
  });
}
