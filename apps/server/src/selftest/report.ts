import { counted, formatCount } from '@nlpql/evaluator';
import type { JobReport } from './selftest.ts';

const SHOWN = 20;

function jobLines(report: JobReport): string[] {
  const { job, results, expressions, checks, populated, mismatches } = report;
  const more = mismatches.length - SHOWN;
  return [
    `Job ${job}: ${counted(results, 'result')}, ${counted(expressions, 'expression')}, each by patient and by document.`,
    `${formatCount(populated)} of the ${formatCount(checks)} cohorts have members.`,
    ...mismatches
      .slice(0, SHOWN)
      .map(({ text, context, difference }) => `FAILED by ${context}: ${text}\n  ${difference}`),
    ...(more > 0 ? [`... and ${formatCount(more)} more.`] : []),
  ];
}

export function reportText(reports: readonly JobReport[]): string {
  const checks = formatCount(reports.reduce((sum, report) => sum + report.checks, 0));
  const failed = reports.flatMap(({ mismatches }) => mismatches).length;
  const verdict =
    failed > 0
      ? `${formatCount(failed)} of ${checks} tests failed.`
      : `All ${checks} tests passed: the store and plain set operations agree.`;
  return `${[...reports.flatMap(jobLines), verdict].join('\n')}\n`;
}
