import { branchesOf, coreOf, figuresOf } from '@nlpql/evaluator/insight';
import { Users } from 'lucide-react';
import { useMemo } from 'react';
import type { ReactNode } from 'react';
import { classes } from '../../components/classes.ts';
import { Empty, Failed, Loading, Stale } from '../../components/states.tsx';
import type { Question } from '../../state/workbench.ts';
import { ChartContext } from './charts/chart-context.ts';
import { Funnel } from './charts/funnel.tsx';
import { UpSet } from './charts/upset.tsx';
import { ClauseTree } from './clause-tree.tsx';
import styles from './cohort-view.module.css';
import { EmptyCohort } from './empty-cohort.tsx';
import { NearMisses } from './near-misses.tsx';
import { Section } from './section.tsx';
import { Thresholds } from './thresholds/thresholds.tsx';
import { TimeWindows } from './time/time-windows.tsx';
import { useChartSetting } from './use-chart-setting.ts';
import { useScrollMemory } from './use-scroll-memory.ts';
import { useCountedDefine } from './use-counted-define.ts';
import type { CountedDefine } from './use-counted-define.ts';
import { TextValues } from './values/text-values.tsx';
import { useChoices } from './view-state.ts';
import { WhatIf } from './what-if.tsx';

const FIGURES = { masked: false, sets: 8, combinations: 10 };

function CohortCharts({ countedDefine }: { countedDefine: CountedDefine }): ReactNode {
  const { question, written, counter, shape } = countedDefine;
  const { off } = useChoices(shape);
  const root = useMemo(
    () => (off.size > 0 && branchesOf(question.define, off)) || written,
    [question, written, off],
  );
  const figures = useMemo(() => figuresOf(root, counter, FIGURES), [root, counter]);
  const setting = useChartSetting(question, off.size > 0 ? ' (what-if)' : '');
  const sizes = figures.sets.map(({ where }) => ({ where, count: counter.count(where) }));
  const place = useScrollMemory(question.define.name);
  const unit = question.context;
  if (figures.total.count === 0) {
    return (
      <Empty icon={Users} title={`The job has no ${unit}s`}>
        None of its results has a {unit} id.
      </Empty>
    );
  }
  return (
    <ChartContext value={setting}>
      <div className={classes(styles.view, off.size > 0 && styles.supposed)} ref={place}>
        <div className={styles.grid}>
          <EmptyCohort countedDefine={countedDefine} root={root} />
          <div className={styles.column}>
            <Section title="Clauses" hint={`Any number opens its ${unit}s.`}>
              <ClauseTree countedDefine={countedDefine} root={root} />
            </Section>
            <Thresholds countedDefine={countedDefine} root={root} />
            <TimeWindows countedDefine={countedDefine} root={root} />
          </div>
          <div className={styles.column}>
            <Section
              title="Attrition"
              hint={
                coreOf(root).join === 'OR'
                  ? 'Any one alternative is enough, so there is one step.'
                  : 'Who drops out at each step, in the order written.'
              }
            >
              <Funnel figures={figures} />
            </Section>
            {figures.sets.length > 1 && (
              <Section title="Overlaps" hint="Which findings occur together.">
                <UpSet figures={figures} sizes={sizes} />
              </Section>
            )}
            <NearMisses root={root} counter={counter} />
            <TextValues question={question} />
          </div>
        </div>
      </div>
      {/* Below the charts, so that its appearing does not move the switch under the pointer. */}
      {off.size > 0 && <WhatIf countedDefine={countedDefine} root={root} clauses={off.size} />}
    </ChartContext>
  );
}

export function CohortView({ question }: { question: Question }): ReactNode {
  const { countedDefine, stale, error } = useCountedDefine(question);
  if (error) return <Failed error={error} />;
  if (!countedDefine) return <Loading />;
  return (
    <Stale when={stale}>
      <CohortCharts countedDefine={countedDefine} />
    </Stale>
  );
}
