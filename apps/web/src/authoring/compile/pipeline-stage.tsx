import { asRun, printCommand } from '@nlpql/evaluator';
import type { Clause, Pipeline, Stages, Target } from '@nlpql/evaluator';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { CodeBlock } from '../../components/code-block.tsx';
import { CopyButton } from '../../components/copy-button.tsx';
import { Segmented } from '../../components/segmented.tsx';
import { useServer } from '../../data/queries.ts';
import { useWorkbench } from '../../state/workbench.ts';
import styles from './compile.module.css';
import { printStages } from './print-stages.ts';
import { Parts, Stage, Unchanged } from './stage.tsx';

const MODES = [
  { value: 'run', label: 'As run' },
  { value: 'steps', label: 'Step by step' },
] as const;

const NO_PIPELINE = 'There is no pipeline until the errors are mended.';
const NO_TIME = 'The reference has no pipeline for time. “As run” shows how it is worked out.';

function Printed(props: { label: string; pipeline: Pipeline; width: number }): ReactNode {
  const { label, pipeline, width } = props;
  return <CodeBlock label={label} text={printStages(pipeline, width)} />;
}

function Query(props: {
  title: string;
  pipeline: Pipeline;
  width: number;
  children?: ReactNode;
}): ReactNode {
  const { title, pipeline, width, children } = props;
  const namespace = useServer().data?.namespace;
  return (
    <div role="group" aria-label={title} className={styles.query}>
      <div className={styles.queryHead}>
        <span className="eyebrow">{title}</span>
        {(['mongosh', 'pymongo'] as const).map((dialect) => (
          <CopyButton key={dialect} text={() => printCommand(pipeline, dialect, namespace)}>
            <span className="sr-only">Copy for </span>
            {dialect}
          </CopyButton>
        ))}
      </div>
      {children}
      <Printed label={`${title} pipeline`} pipeline={pipeline} width={width} />
    </div>
  );
}

function AsRunView({
  clause,
  target,
  width,
}: {
  clause: Clause;
  target: Target;
  width: number;
}): ReactNode {
  const group = useWorkbench((state) => state.patient);
  const standIn = `${target.context.toUpperCase()}_ID`;
  const { cohort, evidence, labels } = asRun(clause, target, group ?? standIn);
  return (
    <>
      <Query title="Cohort query" pipeline={cohort} width={width}>
        {labels.map(({ label, leaf }) => (
          <p key={label} className={styles.label}>
            <code>{label}</code> stands for <code>{leaf}</code>
          </p>
        ))}
      </Query>
      <Query title="Evidence query" pipeline={evidence} width={width}>
        <p className={styles.label}>
          {group === undefined
            ? `It fetches one ${target.context}’s results. Put an id in place of ${standIn}.`
            : `It fetches the results of ${target.context} ${group}.`}
        </p>
      </Query>
    </>
  );
}

interface PipelineStageProps {
  /** One for each expression of the define; none for a task. */
  readonly stages: readonly Stages[];
  readonly clause: Clause | undefined;
  readonly target: Target;
  /** In characters. */
  readonly width: number;
}

export function PipelineStage({ stages, clause, target, width }: PipelineStageProps): ReactNode {
  const [chosen, setMode] = useState<'run' | 'steps'>('run');
  const embedded = useServer().data?.store === 'embedded';
  const hasNotes = useWorkbench((state) => state.catalog?.notes !== undefined);
  const parts = stages.flatMap(({ subexpressions }) => subexpressions);
  const mode = parts.length > 0 ? chosen : 'run';
  const note =
    mode === 'steps'
      ? 'An illustration: the reference’s own pipelines, without our guards for messy values.'
      : hasNotes
        ? 'What MongoDB would be sent for stored results. A job with notes is answered without it.'
        : embedded
          ? 'What MongoDB would be sent. The embedded store answers without it.'
          : 'Exactly what is sent to MongoDB. It only reads.';
  return (
    <Stage title="Pipeline" does="The expression becomes a MongoDB aggregation.">
      <div className={styles.modes}>
        {parts.length > 0 && (
          <Segmented small label="Pipeline" value={mode} options={MODES} onChange={setMode} />
        )}
        <p className={styles.label}>{note}</p>
      </div>
      {mode === 'run' && clause && <AsRunView clause={clause} target={target} width={width} />}
      {mode === 'steps' && (
        <Parts parts={parts.filter(({ pipeline }) => pipeline)} named={parts.length > 1}>
          {({ name, pipeline = [] }) => (
            <Printed label={`Pipeline of ${name}`} pipeline={pipeline} width={width - 6} />
          )}
        </Parts>
      )}
      {(mode === 'run' ? !clause : parts.some(({ pipeline }) => !pipeline)) && (
        <Unchanged>
          {stages.every(({ valid }) => valid) && clause ? NO_TIME : NO_PIPELINE}
        </Unchanged>
      )}
    </Stage>
  );
}
