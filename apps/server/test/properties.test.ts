import * as api from '@nlpql/api';
import { compile, countGroups, formulaKeys, formulaOf, leavesOf, resultId } from '@nlpql/evaluator';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { storeFuzz } from '../../../testing/fuzz.ts';
import { programs, sourceOf } from './oracle/expressions.ts';
import { facts, stored } from './oracle/messy-data.ts';
import { expectedRows } from './oracle/oracle.ts';
import { describeStores, putJob, rowsOf, serveStore } from './stores.ts';

const { numRuns, seed } = storeFuzz({ numRuns: 30, seed: 20_240 });
const contexts = fc.constantFrom('patient' as const, 'document' as const);
const questions = fc.array(fc.tuple(programs, contexts), {
  minLength: 1,
  maxLength: 16,
  size: 'max',
});

describeStores('random expressions over messy data', (test) => {
  it("give the oracle's rows, by every path and whatever is cached", async () => {
    const { call } = await serveStore(test.store);
    const params = { job: '1' };
    let nonEmpty = 0;
    const property = fc.asyncProperty(facts, questions, async (data, asked) => {
      await putJob(
        test.store,
        '1',
        data.map((fact) => stored(fact, '1')),
      );
      for (const [program, context] of asked) {
        const source = sourceOf(program);
        const everyone = expectedRows(program, data, context);
        const kept = everyone.filter(([, rows]) => rows.length > 0);
        const rows = kept.flatMap(([id, own]) => own.map((row) => [id, ...row]));
        nonEmpty += Number(kept.length > 0);
        expect(await rowsOf(test.store, '1', source, context), source).toEqual(kept);

        // The server keeps its cache from one question, and one version of the job, to the next.
        const counts = await call(api.getCounts, { params, body: { source, context } });
        expect(counts.defines, source).toContainEqual({
          name: 'result',
          groups: kept.length,
          rows: rows.length,
        });

        const clause = compile(source).defines.find(({ name }) => name === 'result')!.clause!;
        const leaves = leavesOf(clause).map(({ key }) => key);
        const overlaps = await call(api.getOverlaps, { params, body: { context, leaves } });
        expect(countGroups(overlaps, formulaOf(clause)), source).toBe(kept.length);
        expect(countGroups(overlaps, { all: [] }), source).toBe(everyone.length);

        const where = { not: formulaKeys(formulaOf(clause)) };
        const others = await call(api.listGroups, { params, body: { context, where } });
        const out = everyone.filter(([, own]) => own.length === 0).map(([id]) => id);
        expect(
          others.groups.map(({ id }) => id),
          source,
        ).toEqual(out);

        const paged: string[][] = [];
        const limit = Math.ceil(rows.length / 2.5) || 1;
        for (let from: any = { group: 0, row: 0 }; from;) {
          const page = await call(api.listRows, {
            params,
            body: { source, define: 'result', context, from, limit },
          });
          for (const { id, rows: own } of page.groups) {
            for (const row of own)
              paged.push([
                id,
                ...row.map((each) => `${each.feature}:${resultId(page.results[each.result]!)}`),
              ]);
          }
          from = page.next;
        }
        expect(paged, source).toEqual(rows);
      }
    });
    await fc.assert(property, { numRuns, seed, endOnFailure: true });
    expect(nonEmpty).toBeGreaterThan(numRuns * 3);
  }, 3_600_000);
});
