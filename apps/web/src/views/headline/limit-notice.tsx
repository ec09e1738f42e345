import { counted, formatCount, listed } from '@nlpql/evaluator';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { Notice } from '../../components/states.tsx';
import { cutShort } from '../../data/task-reports.ts';
import { useTaskRun } from '../../data/tasks.ts';
import { applyEdits } from '../../state/source.ts';
import { tasksBehind } from '../../state/task-uses.ts';
import { useWorkbench } from '../../state/workbench.ts';
import type { Question } from '../../state/workbench.ts';

const MOST_NAMED = 3;

/** Says that `limit` kept the define's tasks from some notes, if it did. */
export function useLimitRemark({ compilation, define }: Question): string | undefined {
  const cut = cutShort(useTaskRun().results?.tasks, tasksBehind(compilation, define));
  const [first] = cut;
  if (!first) return undefined;
  const who =
    cut.length > MOST_NAMED
      ? counted(cut.length, 'task')
      : listed(
          cut.map(({ name }) => name),
          'and',
        );
  const alike = cut.every(({ cutFrom }) => cutFrom === first.cutFrom);
  const notes = alike
    ? `${formatCount(first.notes)} of ${counted(first.cutFrom ?? 0, 'note')}`
    : counted(first.notes, 'note');
  return `These counts are cut short by the file’s limit: ${who} read only the first ${notes}.`;
}

function removeLimits(): void {
  const { statements, source } = useWorkbench.getState().compilation.file;
  const limits = statements.filter(({ kind }) => kind === 'limit');
  applyEdits(
    limits.map(({ start, end }) => {
      const hasOwnLine = source[end] === '\n' && (start === 0 || source[start - 1] === '\n');
      return { start, end: hasOwnLine ? end + 1 : end, text: '' };
    }),
  );
}

export function LimitNotice({ question }: { question: Question }): ReactNode {
  const remark = useLimitRemark(question);
  const action = (
    <Button small onClick={removeLimits}>
      Remove the limit
    </Button>
  );
  return (
    remark && (
      <Notice tone="warning" action={action}>
        {remark}
      </Notice>
    )
  );
}
