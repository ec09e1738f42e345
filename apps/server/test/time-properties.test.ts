import { formulaKeys, formulaOf, isTimed, leavesOf, mapFormula, resultId } from '@nlpql/evaluator';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { storeFuzz } from '../../../testing/fuzz.ts';
import { clauseNamed, compileForJob, leafNamed } from '../src/engine/compile.ts';
import { countDefines } from '../src/engine/counts.ts';
import { Engine } from '../src/engine/engine.ts';
import { evidenceOf } from '../src/engine/evidence.ts';
import { listGroups } from '../src/engine/groups.ts';
import { listRows } from '../src/engine/rows.ts';
import { walkCohort } from '../src/engine/walk.ts';
import { anyCase, anyResults, sourceOf } from './oracle/time.ts';
import { describeStores, putJob } from './stores.ts';

const FEATURES = ['A', 'B', 'AFTER', 'T'].map((nlpql_feature) => ({ nlpql_feature }));
const context = 'patient';

describeStores('time and counts against the oracle', (test) => {
  it('gives the same groups, rows and counts by every route', { timeout: 3_600_000 }, async () => {
    const cases = fc.array(anyCase, { minLength: 8, maxLength: 8 });
    const property = fc.asyncProperty(anyResults, cases, async (results, expressions) => {
      await putJob(test.store, 'time', [...results, ...FEATURES]);
      const job = await new Engine(test.store).job('time');
      for (const expression of expressions) {
        const source = sourceOf(expression);
        const expected = ['1', '2', '3', '4']
          .map((id) => {
            const rows = expression.rows(results.filter(({ subject }) => subject === id));
            return { id, rows: rows.map((row) => row.map(({ _id }) => _id)) };
          })
          .filter(({ rows }) => rows.length > 0);
        const compilation = await compileForJob(job, { source });
        const clause = clauseNamed(compilation, 'result');

        const walked = [];
        for await (const { id, rows } of walkCohort(job.reader, context, clause, {
          idsOnly: true,
        })) {
          walked.push({
            id,
            rows: [...rows].map((row) => row.map(({ result }) => resultId(result))),
          });
        }
        expect(walked, source).toEqual(expected);

        const all = expected.flatMap(({ rows }) => rows);
        expect((await countDefines(job, compilation)).at(-1), source).toEqual({
          name: 'result',
          groups: expected.length,
          rows: all.length,
        });

        const paged = [];
        for (let from: any = { group: 0, row: 0 }; from;) {
          const page = await listRows(job, { context, clause, from, limit: 11 });
          paged.push(
            ...page.groups.flatMap(({ rows }) =>
              rows.map((row) => row.map(({ result }) => page.results[result]!._id)),
            ),
          );
          from = page.next;
        }
        expect(paged, source).toEqual(all);

        // The page sends each leaf as its key, which the server reads back.
        const where = mapFormula(formulaKeys(formulaOf(clause)), leafNamed);
        const leaves = leavesOf(clause).map(({ key }) => leafNamed(key));
        const fresh = await new Engine(test.store).job('time');
        const { groups } = await listGroups(fresh, { context, where, leaves, offset: 0, limit: 9 });
        expect(
          groups.map(({ id }) => id),
          source,
        ).toEqual(expected.map(({ id }) => id));
        if (!isTimed(clause) || !expected[0]) continue;
        expect(
          groups.map(({ counts }) => counts.at(-1)),
          source,
        ).toEqual(expected.map(({ rows }) => rows.length));
        const evidence = await evidenceOf(fresh, {
          context,
          group: expected[0].id,
          leaves,
          offset: 0,
          limit: 1000,
        });
        expect(evidence.at(-1)!.results.map(resultId), source).toEqual(
          expected[0].rows.map(([first]) => first),
        );
        expect(new Set(evidence.at(-1)!.time!.used), source).toEqual(
          new Set(expected[0].rows.flat()),
        );
      }
    });
    await fc.assert(property, { ...storeFuzz({ numRuns: 8, seed: 14 }), endOnFailure: true });
  });
});
