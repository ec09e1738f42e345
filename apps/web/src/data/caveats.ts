import { getField, getOverlaps } from '@nlpql/api';
import type { OutputOf } from '@nlpql/api';
import { formulaLeaves, withProfiles } from '@nlpql/evaluator';
import type { Compilation } from '@nlpql/evaluator';
import { caveatsOf, doubtFields, OverlapCounter } from '@nlpql/evaluator/insight';
import type { Caveat } from '@nlpql/evaluator/insight';
import { useQueries, useQuery } from '@tanstack/react-query';
import type { UseQueryResult } from '@tanstack/react-query';
import { useEffect, useMemo, useState } from 'react';
import type { Question } from '../state/workbench.ts';
import { jobQuery, useJobKey } from './job-query.ts';
import { useLast } from './use-last.ts';

/** The count comes first. Caveats wait for a pause, so that a drag asks for none. */
const PAUSE_MS = 350;

export interface CountedCaveat extends Caveat {
  /** How many groups `lost` and `gained` hold. One of the two is above 0. */
  readonly counts: { readonly lost: number; readonly gained: number };
}

export interface Caveats {
  /** The question that they belong to. While `stale`, an earlier one about the same define. */
  readonly question: Question | undefined;
  readonly caveats: readonly CountedCaveat[];
  readonly stale: boolean;
  /** Why they could not be worked out. */
  readonly failure: string | undefined;
}

function usePaused(question: Question | undefined): Question | undefined {
  const [paused, setPaused] = useState<Question>();
  useEffect(() => {
    const timer = setTimeout(setPaused, PAUSE_MS, question);
    return () => clearTimeout(timer);
  }, [question]);
  return paused === question ? question : undefined;
}

const combine = (
  answers: UseQueryResult<OutputOf<typeof getField>>[],
): { reports: (OutputOf<typeof getField> | undefined)[]; error: Error | undefined } => ({
  reports: answers.map(({ data }) => data),
  error: answers.find(({ error }) => error)?.error ?? undefined,
});

/** The question's compilation, with every value of the fields that raise doubts, not a sample. */
function useExactCompilation(
  question: Question | undefined,
): [Compilation | undefined, Error | undefined] {
  const key = useJobKey();
  const uses = useMemo(
    () => (question ? doubtFields(question.compilation, question.define) : []),
    [question],
  );
  const { reports, error } = useQueries({
    queries: uses.map((use) => jobQuery(key, getField, use)),
    combine,
  });
  const compilation = useMemo(() => {
    const catalog = question?.compilation.catalog;
    if (!catalog || catalog.features.some(({ fields }) => !fields) || reports.includes(undefined))
      return undefined;
    const profiles = uses.flatMap(({ feature }, i) => {
      const profile = reports[i]?.profile;
      return profile ? [{ feature, profile }] : [];
    });
    const exact = withProfiles(catalog, profiles);
    const stored = new Map(exact.features.map((feature) => [feature.name, feature]));
    return {
      ...question.compilation,
      catalog: exact,
      symbols: { ...question.compilation.symbols, stored },
    };
  }, [question, uses, reports]);
  return [compilation, error];
}

/** Who is in, or out, only because of negated, historical and other doubtful results. */
export function useCaveats(question: Question | undefined): Caveats {
  // Until the tasks have run, the catalog lacks their fields, and no doubt would be found.
  const running = useJobKey()?.waitsForTasks;
  const asked = usePaused(running ? undefined : question);
  const [compilation, fieldError] = useExactCompilation(asked);
  const found = useMemo(() => {
    if (!asked || !compilation) return undefined;
    const caveats = caveatsOf(compilation, asked.define);
    const keys = caveats?.flatMap(({ lost }) => formulaLeaves(lost).map((leaf) => leaf.key));
    const leaves = [...new Set(keys)].sort();
    return { caveats, body: leaves.length > 0 ? { context: asked.context, leaves } : undefined };
  }, [asked, compilation]);
  const { data: overlaps, error } = useQuery(jobQuery(useJobKey(), getOverlaps, found?.body));
  const fresh = useMemo(() => {
    if (!asked || !found || (found.body && !overlaps)) return undefined;
    const counter = overlaps && new OverlapCounter(overlaps);
    const caveats = (found.caveats ?? [])
      .map((each) => ({
        ...each,
        counts: { lost: counter?.count(each.lost) ?? 0, gained: counter?.count(each.gained) ?? 0 },
      }))
      .filter(({ counts }) => counts.lost + counts.gained > 0);
    // The one for all the doubts together says nothing new when it equals one of them.
    const repeats = ({ doubt, counts }: CountedCaveat): boolean =>
      !doubt &&
      caveats.some(
        (other) =>
          other.doubt && other.counts.lost === counts.lost && other.counts.gained === counts.gained,
      );
    return { question: asked, caveats: caveats.filter((each) => !repeats(each)) };
  }, [asked, found, overlaps]);
  const answer = useLast(fresh, `${question?.job} ${question?.context} ${question?.define.name}`);
  const tooLong = found && !found.caveats ? 'The define is too long.' : undefined;
  return {
    question: answer?.question,
    caveats: answer?.caveats ?? [],
    stale: !fresh,
    failure: (fieldError ?? error)?.message ?? tooLong,
  };
}
