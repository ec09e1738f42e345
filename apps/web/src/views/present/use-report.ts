import { useMemo, useState } from 'react';
import { useWorkingCopy } from '../../authoring/phenotypes/page-working-copy.ts';
import { useJobs } from '../../data/queries.ts';
import type { Question } from '../../state/workbench.ts';
import { useCountedDefine } from '../cohort/use-counted-define.ts';
import { useVersions } from '../compare/versions.ts';
import { reviewOf, useReviews } from '../review/reviews.ts';
import { type Report, reportOf } from './report.ts';
import { useReportCaveats } from './use-report-caveats.ts';

interface ReportState {
  /** Undefined until the counts have come. */
  readonly report: Report | undefined;
  /** Its version, caveats and review have come too, so it may be printed or saved. */
  readonly complete: boolean;
  readonly error: Error | null;
}

export function useReport(question: Question, masked: boolean): ReportState {
  const { countedDefine, stale, error } = useCountedDefine(question);
  const [date] = useState(() => new Date());
  const name = useWorkingCopy((state) => state.saved?.name);
  const edited = useWorkingCopy((state) => state.savedText !== question.source);
  const versions = useVersions();
  const version = versions.data?.[0]?.version;
  const demo = useJobs().data?.jobs.find(({ id }) => id === question.job)?.origin === 'demo';
  const reviews = useReviews(question);
  const review = reviewOf(question, reviews.data?.reviews ?? []);
  const caveats = useReportCaveats(question);
  const report = useMemo(() => {
    const saved = name === undefined ? undefined : { name, version, edited };
    return countedDefine && !stale
      ? reportOf(countedDefine, { masked, date, saved, demo, review, ...caveats })
      : undefined;
  }, [countedDefine, stale, masked, date, name, version, edited, demo, review, caveats]);
  return { report, complete: !versions.isPending && !reviews.isPending && !caveats.pending, error };
}
