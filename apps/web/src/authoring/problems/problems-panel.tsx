import { type Diagnostic, positionsIn } from '@nlpql/evaluator';
import { CircleCheck, CircleHelp, Wrench } from 'lucide-react';
import { useMemo } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { Empty, ToneIcon } from '../../components/states.tsx';
import { VirtualList } from '../../components/virtual-list.tsx';
import { useEditor } from '../editor/handle.ts';
import { openHelp } from '../../state/help.ts';
import { applyEdits, highlight } from '../../state/source.ts';
import { useWorkbench } from '../../state/workbench.ts';
import styles from './problems.module.css';
import { errorsFirst, useProblems } from './problems.ts';

interface ProblemProps {
  readonly problem: Diagnostic;
  readonly line: number;
  /** The text that its offsets refer to. */
  readonly source: string;
}

function Problem({ problem, line, source }: ProblemProps): ReactNode {
  const { severity, message, fixes, code } = problem;
  const ifCurrent = (act: () => void) => (): void => {
    if (useWorkbench.getState().source === source) act();
  };
  return (
    <div role="listitem" className={styles.problem}>
      <button
        type="button"
        className={styles.message}
        onClick={ifCurrent(() => useEditor.getState()?.goTo(problem))}
        onPointerLeave={() => highlight(undefined)}
        onPointerEnter={ifCurrent(() => highlight(problem))}
      >
        <ToneIcon tone={severity === 'error' ? 'danger' : 'warning'} />
        <span className="sr-only">{severity}: </span>
        <span className={styles.text}>{message}</span>
        <span className={styles.place}> line {line}</span>
      </button>
      <div className={styles.fixes}>
        {fixes.map(({ title, edits }, rank) => (
          <Button
            key={rank}
            small
            icon={Wrench}
            title={title}
            onClick={ifCurrent(() => {
              const start = Math.min(problem.start, ...edits.map((edit) => edit.start));
              applyEdits(edits);
              useEditor.getState()?.goTo({ start, end: start });
            })}
          >
            <span>{title}</span>
          </Button>
        ))}
        <Button
          small
          variant="quiet"
          icon={CircleHelp}
          className="muted"
          aria-label={`Help on ${code}`}
          onClick={() => openHelp({ code })}
        >
          {code}
        </Button>
      </div>
    </div>
  );
}

/** Errors first, then warnings, each in file order. */
export function ProblemsPanel(): ReactNode {
  const { source = '', diagnostics } = useProblems();
  const positionOf = useMemo(() => positionsIn(source), [source]);
  const problems = useMemo(() => errorsFirst(diagnostics), [diagnostics]);
  if (problems.length === 0) return <Empty icon={CircleCheck} title="No problems in this file" />;
  return (
    <VirtualList role="list" aria-label="Problems" count={problems.length} rowHeight={64} measured>
      {(index) => {
        const problem = problems[index];
        return (
          problem && (
            <Problem problem={problem} line={positionOf(problem.start).line} source={source} />
          )
        );
      }}
    </VirtualList>
  );
}
