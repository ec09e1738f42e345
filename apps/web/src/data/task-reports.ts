import type { TaskReport } from '@nlpql/api';

export type RunReport = Extract<TaskReport, { state: 'run' }>;

/** Those of the named tasks that `limit` kept from reading all their notes. */
export function cutShort(
  reports: readonly TaskReport[] | undefined,
  names: readonly string[],
): RunReport[] {
  return (reports ?? []).flatMap((report) =>
    report.state === 'run' && report.cutFrom !== undefined && names.includes(report.name)
      ? report
      : [],
  );
}
