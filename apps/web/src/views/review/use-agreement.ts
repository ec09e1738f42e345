import { listGroups, MAX_PAGE } from '@nlpql/api';
import type { Review } from '@nlpql/api';
import { compile, formulaKeys, formulaOf } from '@nlpql/evaluator';
import type { Catalog, Clause, Compilation } from '@nlpql/evaluator';
import { agreementOf, fingerprintOf } from '@nlpql/evaluator/insight';
import type { Agreement } from '@nlpql/evaluator/insight';
import { useQueries } from '@tanstack/react-query';
import { useMemo } from 'react';
import { useSaved } from '../compare/saved.ts';
import { jobQuery, useJobKey } from '../../data/job-query.ts';
import { useLast } from '../../data/use-last.ts';
import { membersOf } from './reviews.ts';

function clauseNamed({ defines }: Compilation, name: string): Clause | undefined {
  return defines.find((define) => define.name === name)?.clause;
}

function useClauseIn(
  source: string | undefined,
  { define, formerDefines }: Review,
  catalog?: Catalog,
): Clause | undefined {
  const earlier = useMemo(
    () => (source === undefined ? undefined : compile(source, { catalog })),
    [source, catalog],
  );
  return [define, ...formerDefines].flatMap(
    (name) => (earlier && clauseNamed(earlier, name)) ?? [],
  )[0];
}

interface AgreementState {
  /** Undefined when the define is what it was at the draw and at the last save, or cannot run. */
  readonly agreement: Agreement | undefined;
  readonly error: Error | undefined;
}

/** Tests the draft against a review's verdicts. It is held to the draw and to the last save. */
export function useAgreement(review: Review, compilation: Compilation): AgreementState {
  const { define, context, draw, verdicts } = review;
  const key = useJobKey();
  const now = clauseNamed(compilation, define);
  const drawn = useClauseIn(draw.source, review, compilation.catalog);
  const saved = useClauseIn(useSaved()?.source, review, compilation.catalog);
  const formulas = useMemo(() => {
    const clauses = now ? [now, drawn ?? [], saved ?? []].flat() : [];
    const distinct = [...new Map(clauses.map((each) => [fingerprintOf(each), each])).values()];
    return distinct.length > 1 ? distinct.map((each) => formulaKeys(formulaOf(each))) : [];
  }, [now, drawn, saved]);
  const ids = verdicts.length > 0 ? membersOf(review) : [];
  const batches = Math.ceil(ids.length / MAX_PAGE);
  const { pages, error } = useQueries({
    queries: formulas.flatMap((where) =>
      Array.from({ length: batches }, (_, i) => {
        const among = ids.slice(i * MAX_PAGE, (i + 1) * MAX_PAGE);
        return jobQuery(key, listGroups, { context, where, among, limit: MAX_PAGE });
      }),
    ),
    combine: (answers) => ({
      pages: answers.map(({ data }) => data?.groups.map(({ id }) => id)),
      error: answers.find((answer) => answer.error)?.error ?? undefined,
    }),
  });
  const fresh = useMemo(() => {
    if (pages.length === 0 || pages.includes(undefined)) return undefined;
    const [kept = new Set<string>(), ...earlier] = Array.from(
      { length: pages.length / batches },
      (_, i) => new Set(pages.slice(i * batches, (i + 1) * batches).flatMap((page) => page ?? [])),
    );
    return agreementOf(
      verdicts.filter(({ disputed }) => !disputed),
      kept,
      earlier,
    );
  }, [pages, batches, verdicts]);
  return { agreement: useLast(fresh, `${review.id} ${pages.length > 0} ${!error}`), error };
}
