import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz } from '../../../../testing/fuzz.ts';
import { applyEdits } from '../../src/index.ts';
import * as insight from '../../src/insight/index.ts';
import { contexts, results, sources } from './arbitraries.ts';
import { distributionOf, study } from './jobs.ts';
import type { Result } from './jobs.ts';

const { branchesIn, figuresOf, comparedQuantitiesOf } = insight;

type Case = ReturnType<typeof study> & {
  job: Result[];
  context: 'patient' | 'document';
  /** Who is kept by an expression that is compiled and evaluated by itself. */
  alone: (expression: string) => string[];
  pick: number;
};

function forAll(check: (each: Case) => void | Promise<void>, numRuns = 150) {
  const property = fc.asyncProperty(
    sources,
    results,
    contexts,
    fc.nat(),
    async (source, job, context, pick) => {
      const alone = (expression: string) => {
        const probe = study(`${source} define probe: where ${expression};`, job, { context });
        return probe.list(probe.root.where);
      };
      await check({ ...study(source, job, { context }), job, context, alone, pick });
    },
  );
  return fc.assert(property, fuzz({ seed: 6, numRuns }));
}

/** `D.field` narrows the clauses inside D, so they no longer mean what their place in the file says. */
const asWritten = ({ clause }: insight.Branch) => !('math' in clause && clause.math);

test('a clause counts the list that it opens, which is the clause evaluated alone', () =>
  forAll(({ source, root, counter, list, alone }) => {
    const written = new Set(branchesIn(root, asWritten));
    for (const branch of branchesIn(root)) {
      const { start, end } = branch.clause;
      const opened = list(branch.where);
      expect(counter.count(branch.where)).toBe(opened.length);
      expect(opened).toEqual(alone(written.has(branch) ? source.slice(start, end) : branch.text));
    }
  }));

test('the funnel drops each group once, at the first criterion that it fails', () =>
  forAll(({ source, root, counter, list, alone, ids }) => {
    const { total, cohort, steps } = figuresOf(root, counter, {
      masked: false,
      sets: 8,
      combinations: 8,
    });
    expect(total.count).toBe(ids.length);
    let left = [...ids];
    for (const { branch, excluded, dropped, remaining } of steps) {
      const has = new Set(branch.clause.kind === 'leaf' ? alone(branch.text) : list(branch.where));
      const lost = left.filter((id) => has.has(id) === excluded);
      left = left.filter((id) => has.has(id) !== excluded);
      expect([dropped.count, list(dropped.where)], source).toEqual([lost.length, lost]);
      expect([remaining.count, list(remaining.where)]).toEqual([left.length, left]);
    }
    expect(left).toEqual(alone('R'));
    expect(cohort.count).toBe(left.length);
  }));

test('the columns of overlaps share out the job, and the kept ones are the cohort', () =>
  forAll(({ root, counter, list, alone, ids, pick }) => {
    const most = 2 + (pick % 7);
    const { sets, columns } = figuresOf(root, counter, {
      masked: false,
      sets: most,
      combinations: 6,
    });
    expect(sets.length).toBeLessThanOrEqual(most);
    const members = sets.map(({ where }) => new Set(list(where)));
    for (const column of columns) {
      const opened = list(column.where);
      expect(column.count).toBe(opened.length);
      if (!column.members) continue;
      expect(opened).toEqual(
        ids.filter((id) => members.every((set, i) => set.has(id) === column.members![i])),
      );
    }
    const listed = (some: typeof columns) => some.flatMap(({ where }) => list(where)).sort();
    expect(listed(columns)).toEqual(ids);
    expect(listed(columns.filter(({ kept }) => kept))).toEqual(alone('R'));
  }));

test('the near misses of a clause are those whom switching it off lets in', () =>
  forAll(({ source, job, context, root, counter, list }) => {
    const cohort = new Set(list(root.where));
    for (const { branch, where } of insight.nearMissesOf(root)) {
      const without = study(source, job, { context, off: [branch.path] });
      const gained = list(without.root.where).filter((id) => !cohort.has(id));
      expect([counter.count(where), list(where)]).toEqual([gained.length, gained]);
    }
  }));

test('with clauses switched off, the tree, the funnel and the overlaps still agree', () =>
  forAll(({ source, job, context, root, list, pick }) => {
    const off = branchesIn(root).filter((_, i) => i > 0 && (pick >> (i % 30)) % 4 === 1);
    const whatIf = study(source, job, { context, off: off.map(({ path }) => path) });
    const figures = figuresOf(whatIf.root, whatIf.counter, {
      masked: false,
      sets: 4,
      combinations: 4,
    });
    const cohort = list(whatIf.root.where);
    expect(figures.cohort.count).toBe(cohort.length);
    expect(list((figures.steps.at(-1)?.remaining ?? figures.total).where)).toEqual(cohort);
    const kept = figures.columns.filter((column) => column.kept);
    expect(kept.flatMap(({ where }) => list(where)).sort()).toEqual(cohort);
  }));

test('an empty cohort, and no other, has a cause', () =>
  forAll(({ root, counter, list }) => {
    const causes = insight.emptyCauses(root, counter);
    expect(causes.length > 0).toBe(list(root.where).length === 0);
    for (const { kind, branch, reached } of causes) {
      const passes = kind === 'excluded' ? { not: branch.where } : branch.where;
      expect(list({ all: [reached, passes] })).toEqual([]);
      if (kind !== 'unmatched') expect(list(reached)).not.toEqual([]);
    }
  }));

test('a bar counts results, and opens the groups that have them', () =>
  forAll(({ root, job, context, list }) => {
    for (const compared of comparedQuantitiesOf(root).slice(0, 3)) {
      const valuesIn = (some: Result[]) =>
        insight.quantityValues(
          compared,
          compared.features.map((each) => distributionOf(some, each, compared.fields[0])),
        );
      const valued = job.flatMap((each) =>
        valuesIn([each]).map(([value]) => ({ value, id: each[context] })),
      );
      const { below, bars, above } = insight.histogramOf(valuesIn(job));
      let total = 0;
      for (const bar of [below, ...bars, above]) {
        const inside = valued.filter(({ value }) =>
          bar.bounds.every((bound) =>
            bound.operator === '<' ? value < bound.value : value >= bound.value,
          ),
        );
        expect(bar.results).toBe(inside.length);
        expect(list(insight.withinBounds(compared, bar.bounds))).toEqual(
          [...new Set(inside.map(({ id }) => id))].sort(),
        );
        total += bar.results;
      }
      expect(total).toBe(valued.length);
      const others = job.filter(
        (each) =>
          compared.features.includes(each.feature) &&
          !valued.some(({ id }) => id === each[context]),
      );
      expect(list(insight.withoutValue(compared))).toEqual(
        [...new Set(others.map((each) => each[context]))].sort(),
      );
    }
  }, 60));

test('moving a threshold changes that number and nothing else', () =>
  forAll(({ source, root, pick }) => {
    const bounds = (tree: insight.Branch) =>
      comparedQuantitiesOf(tree).flatMap(({ id, thresholds }) =>
        thresholds.map(({ operator, value }) => ({ id, operator, value })),
      );
    const value = ((pick % 200) - 100) / 10;
    for (const [i, threshold] of comparedQuantitiesOf(root)
      .flatMap((compared) => compared.thresholds)
      .entries()) {
      const moved = study(
        applyEdits(source, [insight.moveThreshold(source, threshold, value)]),
      ).root;
      expect(bounds(moved)).toEqual(
        bounds(root).map((each, j) => (j === i ? { ...each, value } : each)),
      );
      expect(insight.shapeOf(moved)).toBe(insight.shapeOf(root));
    }
  }));

test('no sum or difference of the counts that masking leaves is a count from 1 to 10', async () => {
  const seen = { masked: 0, shown: 0 };
  await forAll(({ root, counter, list, ids, pick }) => {
    const options = { masked: true, sets: 2 + (pick % 7), combinations: 8 };
    const { total, cohort, steps, columns } = figuresOf(root, counter, options);
    const all = [
      total,
      cohort,
      ...steps.flatMap((step) => [step.dropped, step.remaining]),
      ...columns,
    ];
    const shown = all.filter(({ count }) => count !== undefined);
    const lists = shown.map(({ where }) => new Set(list(where)));
    expect(shown.map(({ count }) => count)).toEqual(lists.map(({ size }) => size));
    // Groups that no shown count tells apart can only be counted together.
    const alike = new Map<string, number>();
    for (const id of shown.length > 0 ? ids : []) {
      const key = lists.map((each) => Number(each.has(id))).join('');
      alike.set(key, (alike.get(key) ?? 0) + 1);
    }
    expect([...alike.values()].filter((size) => size <= 10)).toEqual([]);
    seen.masked += all.length - shown.length;
    seen.shown += shown.length;
  }, 400);
  expect(Math.min(seen.masked, seen.shown)).toBeGreaterThan(400);
});
