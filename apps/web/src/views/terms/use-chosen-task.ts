import { useState } from 'react';
import { statementAt, tasksBehind, tasksOfStatement } from '../../state/task-uses.ts';
import { useWorkbench } from '../../state/workbench.ts';
import type { Question, Workbench } from '../../state/workbench.ts';

function taskAtCursor({ compilation, focus }: Workbench): string | undefined {
  const statement = typeof focus === 'number' && statementAt(compilation, focus);
  return statement ? tasksOfStatement(compilation, statement)[0] : undefined;
}

/**
 * The task under the cursor, or one that uses the termset under it, or else one that the define
 * rests on. It stays until the cursor reaches another, or the user picks one.
 */
export function useChosenTask({
  compilation,
  define,
}: Question): [string | undefined, (task: string) => void] {
  const atCursor = useWorkbench(taskAtCursor);
  const behind = tasksBehind(compilation, define);
  const [last, setLast] = useState({ atCursor, define: define.name, task: atCursor ?? behind[0] });
  let { task } = last;
  if (last.atCursor !== atCursor || last.define !== define.name) {
    const stillFits = last.define === define.name || behind.some((each) => each === task);
    task = atCursor ?? (stillFits ? task : behind[0]);
    setLast({ atCursor, define: define.name, task });
  }
  const chosen = [task, ...behind, ...compilation.tasks.keys()].find(
    (each) => each !== undefined && compilation.tasks.has(each),
  );
  return [chosen, (picked) => setLast({ ...last, task: picked })];
}
