import { stagesOf } from '@nlpql/evaluator';
import type { Compilation, Define, Stages } from '@nlpql/evaluator';
import { Workflow } from 'lucide-react';
import { memo, useCallback, useDeferredValue, useState } from 'react';
import type { ComponentType, ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { Badge } from '../../components/chip.tsx';
import { Empty } from '../../components/states.tsx';
import { useWorkbench } from '../../state/workbench.ts';
import { Chapters } from './chapters.tsx';
import type { Chapter } from './chapters.tsx';
import styles from './compile.module.css';
import { PipelineStage } from './pipeline-stage.tsx';
import { PostfixStages, TokenStages, TypeStages } from './reading-stages.tsx';
import { RowStages } from './row-stages.tsx';
import { Stage } from './stage.tsx';

const CHARACTER_WIDTH = 7.2;
const MARGINS = 80;

const TASK: Chapter = {
  title: 'Task',
  content: (
    <Stage title="NLP task" does="There is no expression to compile.">
      <p>Its results are stored in the job, or come from running it on the job’s notes.</p>
    </Stage>
  ),
};

interface CompiledProps {
  readonly compilation: Compilation;
  readonly define: Define;
  readonly job: string;
}

const Compiled = memo(function Compiled({ compilation, define, job }: CompiledProps): ReactNode {
  const [width, setWidth] = useState(56);
  const measure = useCallback((pane: HTMLDivElement) => {
    const observer = new ResizeObserver(() =>
      setWidth(Math.floor((pane.clientWidth - MARGINS) / CHARACTER_WIDTH)),
    );
    observer.observe(pane);
    return () => observer.disconnect();
  }, []);
  const { file, context } = compilation;
  const target = { job, context };
  const all = define.analyses.map((analysis) => stagesOf(file, analysis, target));
  const chapter = (title: string, Content: ComponentType<{ stages: Stages }>): Chapter => ({
    title,
    content: all.map((stages, i) => (
      <div key={i}>
        {all.length > 1 && (
          <p className="eyebrow">
            Definition {i + 1} of {all.length}, joined by OR
          </p>
        )}
        <Content stages={stages} />
      </div>
    )),
  });
  const reading = [
    chapter('Tokens', TokenStages),
    chapter('Type', TypeStages),
    chapter('Postfix', PostfixStages),
  ];
  const chapters = [
    ...(all.length > 0 ? reading : define.kind === 'task' ? [TASK] : []),
    {
      title: 'Pipeline',
      content: <PipelineStage stages={all} clause={define.clause} target={target} width={width} />,
    },
    { title: 'Rows', content: <RowStages clause={define.clause} context={context} /> },
  ];
  const type = define.type ?? (define.kind === 'task' ? 'task' : 'unfinished');
  const aside = (
    <>
      <span className={styles.defineName}>{define.name}</span> <Badge tone="info">{type}</Badge>
    </>
  );
  return <Chapters ref={measure} chapters={chapters} aside={aside} />;
});

/** Every stage of compiling the define under the cursor. It makes no request. */
export function CompilePane(): ReactNode {
  const now = useWorkbench(
    useShallow(({ compilation, define, job, opened }) => ({ compilation, define, job, opened })),
  );
  const { compilation, define, job = 'JOB_ID', opened } = useDeferredValue(now);
  if (define) return <Compiled compilation={compilation} define={define} job={job} />;
  if (!opened || !compilation.catalog) return null;
  return (
    <Empty icon={Workflow} title="Nothing to compile yet">
      Write a define, and each step from its text to its rows shows here as you type.
    </Empty>
  );
}
