import { getCatalog, getField, getOverlaps } from '@nlpql/api';
import type { OutputOf } from '@nlpql/api';
import { fieldsUsed, withProfiles } from '@nlpql/evaluator';
import type { FieldProfile } from '@nlpql/evaluator';
import { useQueries } from '@tanstack/react-query';
import type { UseQueryResult } from '@tanstack/react-query';
import { useCallback, useEffect, useMemo, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { compileInWorker, isLarge } from '../state/compiler.ts';
import { setCatalog } from '../state/source.ts';
import { useWorkbench } from '../state/workbench.ts';
import { firstAnswer } from './first-answer.ts';
import { jobQuery, useJobKey, useJobQuery } from './job-query.ts';
import { useOverview } from './queries.ts';
import { tasksOf, useTaskRun } from './tasks.ts';

type FieldAnswer = UseQueryResult<OutputOf<typeof getField>>;

/** From this many results, the first count is worth making the sample of the job wait for. */
const LARGE_JOB = 100_000;
const HEAD_START_MS = 1000;

/** Sampling keeps the server busy for a second or more, so a large job's first count goes first. */
function useMaySample(): boolean {
  const job = useWorkbench((state) => state.job);
  const results = useOverview().data?.results;
  const waits = results !== undefined && results >= LARGE_JOB;
  const [countedJob, setCountedJob] = useState<string>();
  useEffect(() => {
    if (!waits) return undefined;
    let wanted = true;
    void firstAnswer(getOverlaps, HEAD_START_MS, job).then(() => wanted && setCountedJob(job));
    return () => void (wanted = false);
  }, [job, waits]);
  return waits ? countedJob === job : results !== undefined;
}

/** Feeds the compiler what is known of the job: its features, then fields, then exact profiles. */
export function useCatalog(): void {
  const key = useJobKey();
  const overview = useOverview().data;
  const stored = useJobQuery(getCatalog, useMaySample() ? null : undefined).data;
  const sampled = useTaskRun().results?.catalog ?? stored;
  const settled = useWorkbench((state) => state.settled);
  const inexact = useMemo(() => {
    const features = new Map(sampled?.features.map((each) => [each.name, each]));
    return fieldsUsed(settled).filter(({ feature, field }) => {
      const known = features.get(feature);
      const profile = known?.fields?.find(({ name }) => name === field);
      return known && !(profile ? profile.exact : known.allFields);
    });
  }, [sampled, settled]);
  const stable = useShallow((list: (string | FieldProfile | undefined)[]) => list);
  // Each feature followed by its field's profile: a flat list keeps its identity when equal.
  const found = stable(
    useQueries({
      queries: inexact.map((use) => jobQuery(key, getField, { ...use, tasks: tasksOf(settled) })),
      combine: useCallback(
        (answers: FieldAnswer[]) =>
          answers.flatMap(({ data }, i) => (data ? [inexact[i]?.feature, data.profile] : [])),
        [inexact],
      ),
    }),
  );
  const known = sampled ?? overview;
  useEffect(() => {
    const profiles = found.flatMap((profile, i) => {
      const feature = found[i - 1];
      return typeof profile === 'object' && typeof feature === 'string'
        ? [{ feature, profile }]
        : [];
    });
    const catalog = known && withProfiles(known, profiles);
    const { source, catalog: former } = useWorkbench.getState();
    if (!catalog || !former || !isLarge(source)) return setCatalog(catalog);
    // A field's profile arrives just after it was typed, and must not hold up the next key.
    let wanted = true;
    const { job } = useWorkbench.getState();
    void compileInWorker(source, catalog, () => wanted && job === useWorkbench.getState().job).then(
      (compilation) => compilation && setCatalog(catalog),
    );
    return () => void (wanted = false);
  }, [known, found]);
}
