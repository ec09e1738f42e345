import { listGroups, MAX_PAGE } from '@nlpql/api';
import type { Review } from '@nlpql/api';
import { compile, formulaKeys, formulaOf } from '@nlpql/evaluator';
import type { Catalog, Clause, Compilation } from '@nlpql/evaluator';
import { agreementOf } from '@nlpql/evaluator/insight';
import type { Agreement } from '@nlpql/evaluator/insight';
import { useQueries } from '@tanstack/react-query';
import { useMemo } from 'react';
import { useSaved } from '../compare/saved.ts';
import { jobQuery, useJobKey } from '../../data/job-query.ts';
import { tasksOf } from '../../data/tasks.ts';
import { useLast } from '../../data/use-last.ts';
import { reviewFingerprint } from './fingerprint.ts';
import { membersOf } from './reviews.ts';

/** A define in one text of the phenotype. Its features mean that text's tasks. */
interface Definition {
  readonly compilation: Compilation;
  readonly clause: Clause;
}

function definitionIn(compilation: Compilation, names: readonly string[]): Definition | undefined {
  const [clause] = names.flatMap(
    (name) => compilation.defines.find((define) => define.name === name)?.clause ?? [],
  );
  return clause && { compilation, clause };
}

function useDefinitionIn(
  source: string | undefined,
  { define, formerDefines }: Review,
  catalog?: Catalog,
): Definition | undefined {
  const earlier = useMemo(
    () => (source === undefined ? undefined : compile(source, { catalog })),
    [source, catalog],
  );
  return useMemo(
    () => earlier && definitionIn(earlier, [define, ...formerDefines]),
    [earlier, define, formerDefines],
  );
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
  const drawn = useDefinitionIn(draw.source, review, compilation.catalog);
  const saved = useDefinitionIn(useSaved()?.source, review, compilation.catalog);
  const formulas = useMemo(() => {
    const now = definitionIn(compilation, [define]);
    const all = now ? [now, drawn ?? [], saved ?? []].flat() : [];
    const distinct = [...new Map(all.map((each) => [reviewFingerprint(each), each])).values()];
    return distinct.length > 1
      ? distinct.map((each) => ({
          where: formulaKeys(formulaOf(each.clause)),
          tasks: tasksOf(each.compilation),
        }))
      : [];
  }, [compilation, define, drawn, saved]);
  const ids = verdicts.length > 0 ? membersOf(review) : [];
  const batches = Math.ceil(ids.length / MAX_PAGE);
  const { pages, error } = useQueries({
    queries: formulas.flatMap((formula) =>
      Array.from({ length: batches }, (_, i) => {
        const among = ids.slice(i * MAX_PAGE, (i + 1) * MAX_PAGE);
        return jobQuery(key, listGroups, { context, ...formula, among, limit: MAX_PAGE });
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
