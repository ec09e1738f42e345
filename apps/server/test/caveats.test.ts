import { join } from 'node:path';
import * as api from '@nlpql/api';
import { applyEdits, compile, formulaKeys } from '@nlpql/evaluator';
import type { Formula } from '@nlpql/evaluator';
import { caveatsOf } from '@nlpql/evaluator/insight';
import { beforeAll, expect, it } from 'vitest';
import { loadDemo } from '../src/demo/index.ts';
import { importResults } from '../src/import/index.ts';
import { conformanceDir, describeStores, putJob, serveStore } from './stores.ts';

describeStores('what the page says beside a count', (test) => {
  beforeAll(() => loadDemo(test.store));

  async function open(job: string) {
    const { call } = await serveStore(test.store);
    const params = { job };
    const catalog = await call(api.getCatalog, { params });
    const count = async (source: string, name = 'r') =>
      (await call(api.getCounts, { params, body: { source } })).defines.find(
        (each) => each.name === name,
      )?.groups;
    const listed = async (where: Formula) =>
      (
        await call(api.listGroups, {
          params,
          body: { context: 'patient', where: formulaKeys(where) },
        })
      ).total;
    /** Each caveat's numbers, after checking that its edit moves the count by just those. */
    async function caveats(source: string) {
      const compilation = compile(source, { catalog });
      const define = compilation.defines.at(-1)!;
      const before = (await count(source, define.name))!;
      const found: Record<string, number[]> = {};
      for (const caveat of caveatsOf(compilation, define)!) {
        const [lost, gained] = [await listed(caveat.lost), await listed(caveat.gained)];
        expect(await count(applyEdits(source, caveat.edits), caveat.define)).toBe(
          before - lost + gained,
        );
        found[caveat.doubt?.kind ?? 'all'] = [lost, gained];
      }
      return { before, ...found };
    }
    const afterFix = (source: string) =>
      count(applyEdits(source, compile(source, { catalog }).diagnostics[0]!.fixes[0]!.edits));
    return { count, caveats, afterFix };
  }

  it('the fixes for a unit and for NOT on one result give what was meant', async () => {
    const { count, afterFix } = await open('12345');
    expect(await afterFix('define r: where Lesion.dimension_X >= 3 cm;')).toBe(61);
    const source = 'define r: where Temperature.value >= 100.4 NOT Temperature.value >= 102;';
    expect([await count(source), await afterFix(source)]).toEqual([376, 191]);
  });

  it('a caveat holds under NOT, OR, a define and a time relation', async () => {
    const on = (subject: string, nlpql_feature: string, day: number, fields: object = {}) => ({
      subject,
      nlpql_feature,
      report_date: `2020-01-${day}`,
      ...fields,
    });
    const fever = (subject: string, condition = 'EQUAL') =>
      on(subject, 'T', 10, { value: 101, condition });
    await putJob(
      test.store,
      '1',
      [
        [fever('sure', 'GREATER_THAN'), on('sure', 'A', 11)],
        [fever('bound', 'LESS_THAN'), on('bound', 'B', 11)],
        [fever('negated'), on('negated', 'A', 11, { negation: 'Negated' }), on('negated', 'B', 25)],
        [
          fever('both'),
          on('both', 'A', 11, { negation: 'Negated' }),
          on('both', 'B', 11, { experiencer: 'Other' }),
        ],
        [fever('barred'), on('barred', 'A', 11), on('barred', 'C', 11, { negation: 'Negated' })],
      ].flat(),
    );
    const { caveats } = await open('1');
    expect(
      await caveats(
        'define sick: where A OR B; define r: where sick WITHIN 2 DAYS OF T.value >= 100.4 NOT C;',
      ),
    ).toEqual({
      before: 4,
      negated: [1, 1],
      relative: [0, 0],
      bound: [1, 0],
      all: [3, 1],
    });
  });

  it.skipIf(!conformanceDir)(
    '81 of the 757 with tachycardia in job 11222 have it only as historical',
    async () => {
      await importResults(join(conformanceDir!, 'data/job-11222.json.gz'), test.store);
      const { caveats } = await open('11222');
      expect(await caveats('define hasTachycardia: Clarity.ProviderAssertion({});')).toEqual({
        before: 757,
        historical: [81, 0],
      });
    },
  );
});
