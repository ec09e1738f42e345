import { defineAt } from '@nlpql/evaluator';
import { branchesIn, branchesOf, comparedQuantitiesOf } from '@nlpql/evaluator/insight';
import type { Branch } from '@nlpql/evaluator/insight';
import { useMemo } from 'react';
import type { ReactNode } from 'react';
import { useWorkbench } from '../../../state/workbench.ts';
import { Section, useFirst } from '../section.tsx';
import type { CountedDefine } from '../use-counted-define.ts';
import { ThresholdCard } from './threshold-card.tsx';

/** A histogram for each numeric comparison, those in the defines that this one uses included. */
export function Thresholds({
  countedDefine,
  root,
}: {
  countedDefine: CountedDefine;
  root: Branch;
}): ReactNode {
  const { name } = countedDefine.question.define;
  const compilation = useWorkbench((state) => state.compilation);
  // Handles follow each keystroke, because they edit the text; counts come when they are ready.
  const typed = useMemo(() => {
    const define = compilation.defines.find((each) => each.name === name);
    const tree = define && branchesOf(define);
    return new Map(
      (tree ? comparedQuantitiesOf(tree) : []).map((compared) => [compared.id, compared]),
    );
  }, [compilation, name]);
  const quantities = useMemo(() => comparedQuantitiesOf(root), [root]);
  const inUse = useMemo(() => new Set(branchesIn(root, ({ off }) => !off)), [root]);
  const [shown, more] = useFirst(quantities, 4, 'thresholds');
  if (quantities.length === 0) return null;
  return (
    <Section title="Thresholds" hint="Drag a handle, or use the arrow keys, to edit the text.">
      {shown.map((counted) => {
        const { id, branch } = counted;
        const live = typed.get(id);
        const owner = defineAt(countedDefine.question.compilation, branch.clause.start)?.name;
        return (
          <ThresholdCard
            key={id}
            usedFrom={owner === name ? undefined : owner}
            compared={{ ...(live ?? counted), branch }}
            source={live && compilation.file.source}
            figure={{ where: branch.where, count: countedDefine.counter.count(branch.where) }}
            shared={quantities.some((other) => other !== counted && other.branch === branch)}
            off={branch.off || !inUse.has(branch)}
          />
        );
      })}
      {more}
    </Section>
  );
}
