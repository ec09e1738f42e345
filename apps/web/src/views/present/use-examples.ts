import { listGroups, listRows } from '@nlpql/api';
import { formulaKeys, formulaOf } from '@nlpql/evaluator';
import { findingOf, formatDay, passagesOf } from '@nlpql/evaluator/insight';
import { useQueries, useQuery } from '@tanstack/react-query';
import { jobQuery, useJobKey } from '../../data/job-query.ts';
import type { Question } from '../../state/workbench.ts';
import type { ExampleSentences } from './report.ts';

const EXAMPLES = 5;
const MOST_ENTRIES = 8;

/** The cohort's first members with their evidence. Without a question, nothing is fetched. */
export function useExamples(question: Question | undefined): {
  examples?: ExampleSentences[];
  error?: Error;
} {
  const key = useJobKey();
  const body = question && {
    context: question.context,
    where: formulaKeys(formulaOf(question.clause)),
    limit: EXAMPLES,
  };
  const first = useQuery(jobQuery(key, listGroups, body));
  const pages = useQueries({
    queries: (first.data?.groups ?? []).map(({ id }) =>
      jobQuery(
        key,
        listRows,
        question && { source: question.source, define: question.define.name, group: id, limit: 1 },
      ),
    ),
  });
  const answers = pages.flatMap(({ data }) => data ?? []);
  if (!first.data || answers.length < pages.length) {
    return { error: [first, ...pages].find(({ error }) => error)?.error ?? undefined };
  }
  const examples = answers.flatMap(({ groups, results }) =>
    groups.map(({ id, rows: [row = []] }) => ({
      id,
      entries: row.slice(0, MOST_ENTRIES).map(({ feature, result: position }) => {
        const result = results[position] ?? {};
        const { date } = findingOf(result);
        return { feature, day: date ? formatDay(date.time) : '', passage: passagesOf(result)[0] };
      }),
    })),
  );
  return { examples };
}
