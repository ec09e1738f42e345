import * as api from '@nlpql/api';
import { compile, formulaKeys, leavesOfFile } from '@nlpql/evaluator';
import type { Formula } from '@nlpql/evaluator';
import * as insight from '@nlpql/evaluator/insight';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { storeFuzz } from '../../../testing/fuzz.ts';
import { programs, sourceOf } from './oracle/expressions.ts';
import { facts, stored } from './oracle/messy-data.ts';
import { describeStores, putJob, serveStore } from './stores.ts';

const { numRuns, seed } = storeFuzz({ numRuns: 30, seed: 20_240 });
const contexts = fc.constantFrom('patient' as const, 'document' as const);
const params = { job: '1' };

describeStores('the counts of the Cohort tab', (test) => {
  it('equal the lists that they open, and each clause run alone', async () => {
    const { call } = await serveStore(test.store);
    const seen = { figures: 0, clauses: 0, bars: 0 };
    const property = fc.asyncProperty(facts, programs, contexts, async (data, program, context) => {
      await putJob(
        test.store,
        '1',
        data.map((fact) => stored(fact, '1')),
      );
      const source = sourceOf(program);
      const compilation = compile(source);
      const define = compilation.defines.find(({ name }) => name === 'result')!;
      const leaves = leavesOfFile(compilation).map(({ key }) => key);
      const counter = new insight.OverlapCounter(
        await call(api.getOverlaps, { params, body: { context, leaves } }),
      );
      const list = async (where: Formula) => {
        const body = { context, where: formulaKeys(where) };
        return (await call(api.listGroups, { params, body })).groups.map(({ id }) => id);
      };

      const written = insight.branchesOf(define)!;
      const clauses = insight.branchesIn(
        written,
        ({ clause }) => !('math' in clause && clause.math),
      );
      const probes = clauses.map(
        ({ clause }, i) => `define probe${i}: where ${source.slice(clause.start, clause.end)};`,
      );
      const body = { source: [source, ...probes].join('\n'), context };
      const alone = (await call(api.getCounts, { params, body })).defines.slice(-probes.length);
      expect(
        clauses.map(({ where }) => counter.count(where)),
        source,
      ).toEqual(alone.map(({ groups }) => groups));
      seen.clauses += alone.filter(({ groups }) => groups > 0).length;

      for (const root of [written, insight.branchesOf(define, new Set(['0.0']))!]) {
        const { total, cohort, steps, columns, sets } = insight.figuresOf(root, counter, {
          masked: false,
          sets: 3,
          combinations: 4,
        });
        const others = [...insight.branchesIn(root), ...insight.nearMissesOf(root), ...sets];
        const figures = [
          total,
          cohort,
          ...steps.flatMap(({ dropped, remaining }) => [dropped, remaining]),
          ...columns,
          ...others.map(({ where }) => ({ where, count: counter.count(where) })),
        ];
        for (const { where, count } of figures) {
          expect(await list(where), source).toHaveLength(count!);
          seen.figures += Number(count! > 0);
        }
      }

      for (const compared of insight
        .comparedQuantitiesOf(written)
        .filter(({ fields }) => fields.length === 1)
        .slice(0, 2)) {
        const field = compared.fields[0]!;
        const answers = await Promise.all(
          compared.features.map((feature) =>
            call(api.getField, { params, body: { feature, field } }),
          ),
        );
        const values = insight.quantityValues(
          compared,
          answers.map(({ distribution }) => distribution),
        );
        const { below, bars, above } = insight.histogramOf(values);
        for (const bar of [below, ...bars, above].filter(({ results }) => results > 0)) {
          const inside = data.filter(({ feature, cells }) => {
            const [own] = insight.quantityValues(compared, [[[cells[field]!.number ?? NaN, 1]]]);
            return (
              compared.features.includes(feature) &&
              bar.values.some(([value]) => value === own?.[0])
            );
          });
          expect(bar.results, source).toBe(inside.length);
          const ids = new Set(inside.flatMap((fact) => fact[context].id ?? []));
          expect(new Set(await list(insight.withinBounds(compared, bar.bounds))), source).toEqual(
            ids,
          );
          seen.bars++;
        }
      }
    });
    await fc.assert(property, { seed, numRuns });
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(numRuns);
  });
});
