import * as api from '@nlpql/api';
import { EVIDENCE_BATCH, LIMITS, resultId } from '@nlpql/evaluator';
import { beforeAll, expect, it } from 'vitest';
import { loadDemo } from '../src/demo/index.ts';
import { REFERENCE_EXPRESSION, REFERENCE_ROWS } from './reference.ts';
import { describeStores, keptBy, putJob, rowsOf, serveStore } from './stores.ts';

const context = 'patient' as const;
const result = (nlpql_feature: string, subject: unknown, fields = {}) => ({
  nlpql_feature,
  subject,
  report_id: 'r',
  ...fields,
});
const many = <T>(length: number, make: (i: number) => T) =>
  Array.from({ length }, (_, i) => make(i));

describeStores('questions about a job', (test) => {
  const params = { job: 'small' };
  beforeAll(async () => {
    await loadDemo(test.store);
    await putJob(test.store, 'small', [
      result('A', 'p1'),
      result('A', 'P2'),
      result('A', 'P2'),
      result('A', 'p.3'),
      result('A', null),
      result('B c', 'p4'),
      result('T', 'p1'),
      ...[99, '101', 101, 0, '', 'high', null].map((value) =>
        result('T', 'p1', { value, sentence: 'Warm.' }),
      ),
    ]);
  });

  it("gives patient 19054 the reference's rows, with hasFever stored or defined", async () => {
    const { call } = await serveStore(test.store);
    const source = `define result: where ${REFERENCE_EXPRESSION};`;
    const body = { source, define: 'result', group: '19054' };
    const { groups, results, next } = await call(api.listRows, { params: { job: '12345' }, body });
    const rows = groups[0]!.rows.map((row) =>
      row.map((each) => `${each.feature}:${resultId(results[each.result]!).slice(-4)}`),
    );
    expect(rows).toEqual(REFERENCE_ROWS);
    expect(groups[0]).toMatchObject({
      maximal: '33',
      words: '11 rows; all combinations would be 3 x (5 + 6) = 33',
    });
    expect(next).toBeNull();
    const defined = await rowsOf(
      test.store,
      '12345',
      `define hasFever: where Temperature.value >= 100.4; ${source}`,
    );
    expect(new Map(defined).get('19054')).toHaveLength(11);
  });

  it('counts the job, and the results that join no group', async () => {
    const { call } = await serveStore(test.store);
    expect(await call(api.getJob, { params })).toEqual({
      results: 14,
      patients: 4,
      documents: 1,
      ungrouped: { patient: 1, document: 0 },
      features: [
        { name: 'A', results: 5, patients: 3, documents: 1 },
        { name: 'B c', results: 1, patients: 1, documents: 1 },
        { name: 'T', results: 8, patients: 1, documents: 1 },
      ],
    });
  });

  it('describes a field alike in the catalog and alone', async () => {
    const { call } = await serveStore(test.store);
    const { profile, distribution } = await call(api.getField, {
      params,
      body: { feature: 'T', field: 'value' },
    });
    expect(profile).toEqual({
      name: 'value',
      exact: true,
      examined: 8,
      present: 7,
      filled: 5,
      numbers: 4,
      spelledNumbers: 1,
      zeros: 1,
      texts: 1,
      emptyTexts: 1,
      booleans: 0,
      range: { min: 0, median: 100, max: 101 },
      commonTexts: [{ text: 'high', count: 1 }],
      commonSpelledNumbers: [{ text: '101', count: 1 }],
    });
    expect(distribution).toEqual([
      [0, 1],
      [99, 1],
      [101, 2],
    ]);
    const feature = (await call(api.getCatalog, { params })).features.at(-1);
    expect(feature).toMatchObject({ name: 'T', patients: 1, sentence: 'Warm.', allFields: true });
    expect(feature!.fields).toContainEqual(profile);
  });

  it.each([
    [{}, ['P2', 'p.3', 'p1']],
    [{ offset: 1, limit: 1 }, ['p.3']],
    [{ search: 'p2' }, ['P2']],
    [{ search: '.' }, ['p.3']],
    [{ search: '(\0' }, []],
    [{ among: ['p1', 'p4', 'nobody'] }, ['p1']],
    [{ among: [] }, []],
    [{ where: { all: [] }, among: ['p4', 'nobody'] }, ['p4']],
    [{ where: { any: [] } }, []],
    [{ where: { leaf: '"B c"' } }, ['p4']],
    [
      {
        where: { any: [{ leaf: 'A' }, { leaf: 'T.value > 100' }, { leaf: 'T.value > 99' }] },
        sort: 'results',
      },
      ['p1', 'P2', 'p.3'],
    ],
    [{ where: { not: { leaf: 'T' } }, sort: 'results' }, ['P2', 'p.3', 'p4']],
  ])('lists the groups for %j', async (query, ids) => {
    const { call } = await serveStore(test.store);
    const body: any = { context, where: { leaf: 'A' }, ...query };
    const { groups } = await call(api.listGroups, { params, body });
    expect(groups.map(({ id }) => id)).toEqual(ids);
  });

  it('draws the same sample for a seed, and extends it', async () => {
    const { call } = await serveStore(test.store);
    const draw = async (seed: number, size: number) =>
      (
        await call(api.drawSample, {
          params: { job: '12345' },
          body: { context, where: { leaf: 'hasShock' }, seed, size },
        })
      ).ids;
    const all = await draw(1, 10_000);
    expect(all.toSorted()).toEqual(await keptBy(test.store, '12345', 'hasShock'));
    expect(all).not.toEqual(all.toSorted());
    expect(await draw(1, 5)).toEqual(all.slice(0, 5));
    expect(await draw(2, 5)).not.toEqual(all.slice(0, 5));
  });

  it('pages through a group too large for one query', async () => {
    const size = EVIDENCE_BATCH + 500;
    await putJob(test.store, 'large', [
      ...many(size, (n) => result('A', 'p', { n })),
      ...many(7, (n) => result('B', 'p', { n })),
    ]);
    const { call } = await serveStore(test.store);
    const large = { job: 'large' };
    const evidence = async (offset: number) => {
      const { leaves } = await call(api.getEvidence, {
        params: large,
        body: { context, group: 'p', leaves: ['A', 'B', 'A.n > 1'], offset, limit: 2 },
      });
      return leaves.map(({ total, results }) => [total, ...results.map(({ n }) => n)]);
    };
    expect(await evidence(0)).toEqual([
      [size, 0, 1],
      [7, 0, 1],
      [size - 2, 2, 3],
    ]);
    expect(await evidence(size - 1)).toEqual([[size, size - 1], [7], [size - 2]]);
    const body = {
      source: 'define x: where A AND B;',
      define: 'x',
      from: { group: 0, row: 2400 },
      limit: 3,
    };
    const { groups, results, next } = await call(api.listRows, { params: large, body });
    expect(groups[0]!.rows.map((row) => row.map((each) => results[each.result]!.n))).toEqual([
      [2400, 6],
      [2401, 0],
      [2402, 1],
    ]);
    expect(next).toEqual({ group: 0, row: 2403 });
  });

  it('adds and multiplies doubles in the order written', async () => {
    await putJob(test.store, 'sums', [result('T', 'p', { x: 0.1 })]);
    expect(await keptBy(test.store, 'sums', 'T.x + 0.2 + 0.3 == 0.6000000000000001')).toEqual([
      'p',
    ]);
    expect(await keptBy(test.store, 'sums', 'T.x * 3 * 5 == 1.5000000000000002')).toEqual(['p']);
  });

  it('runs expressions that are at each limit', async () => {
    const nest = (depth: number, seed: string, wrap: (inner: string, i: number) => string) =>
      many(depth, (i) => i).reduce(wrap, seed);
    const expressions = [
      `${nest(LIMITS.mathDepth - 1, 'T.value', (inner) => `T.value / (${inner})`)} > 0`,
      nest(LIMITS.mathDepth - 1, 'T.value < 0', (inner) => `T.value > 100 NOT (${inner})`),
      nest(LIMITS.logicDepth, 'T', (inner) => `T NOT (${inner})`),
      many(LIMITS.operands / 2, (i) => `T.value == ${i}`).join(' OR '),
      many(LIMITS.operands / 4, (i) => `T.value == ${i} OR T`).join(' OR '),
    ];
    for (const expression of expressions)
      expect(await keptBy(test.store, 'small', expression)).toEqual(['p1']);
  });

  it.each([
    [api.getJob, { params: { job: 'none' } }, 'not-found', 'There is no job none.'],
    [
      api.listRows,
      { params, body: { source: 'define a: where b; define b: where Z;', define: 'a' } },
      'invalid-input',
      'a cannot run. Z is not defined',
    ],
    [
      api.listRows,
      { params, body: { source: '', define: 'a' } },
      'invalid-input',
      'a is not defined.',
    ],
    [
      api.getOverlaps,
      { params, body: { context, leaves: ['A AND T'] } },
      'invalid-input',
      'neither a feature nor a condition',
    ],
    [
      api.getField,
      { params, body: { feature: 'T', field: 'a.b' } },
      'invalid-input',
      'without dots',
    ],
    [
      api.listGroups,
      { params, body: { context, where: { $where: '1' } } },
      'invalid-input',
      'where',
    ],
    [
      api.listGroups,
      {
        params,
        body: {
          context,
          where: many(2000, () => 0).reduce<object>((not) => ({ not }), { leaf: 'A' }),
        },
      },
      'invalid-input',
      'The limit is',
    ],
  ])('refuses a wrong question (%#)', async (endpoint: any, input, kind, message) => {
    const { call } = await serveStore(test.store);
    await expect(call(endpoint, input)).rejects.toMatchObject({
      kind,
      message: expect.stringContaining(message),
    });
  });
});
