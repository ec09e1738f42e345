import { conditionFields, counted, excerpt, listed } from '@nlpql/evaluator';
import type { ResultLeaf } from '@nlpql/evaluator';
import { emptyCauses, comparedQuantitiesOf } from '@nlpql/evaluator/insight';
import type { Branch, EmptyCause } from '@nlpql/evaluator/insight';
import { SearchX } from 'lucide-react';
import { use, useMemo } from 'react';
import type { ReactNode } from 'react';
import { ChartContext } from './charts/chart-context.ts';
import { labelOf } from './charts/labels.ts';
import { ClauseLabel, Count } from './charts/marks.tsx';
import styles from './cohort-view.module.css';
import { NearestValues } from './nearest-values.tsx';
import { useFirst } from './section.tsx';
import type { CountedDefine } from './use-counted-define.ts';

const MOST_QUANTITIES = 3;
const MOST_TEXTS = 5;

/** What the job holds in the fields that a leaf tests, when they are not numbers. */
function remarksOn({ feature, condition }: ResultLeaf, { question }: CountedDefine): string[] {
  const profile = question.compilation.catalog?.features.find(({ name }) => name === feature);
  if (!profile?.results) return [`The job has no results of ${feature}.`];
  return (condition ? conditionFields(condition) : []).flatMap((name) => {
    const field = profile.fields?.find((each) => each.name === name);
    if (!field || field.texts <= field.numbers) return [];
    const texts = field.commonTexts.slice(0, MOST_TEXTS).map(({ text }) => `“${excerpt(text)}”`);
    return texts.length > 0 ? `${feature}.${name} most often holds ${listed(texts, 'or')}.` : [];
  });
}

function Cause({
  cause,
  countedDefine,
}: {
  cause: EmptyCause;
  countedDefine: CountedDefine;
}): ReactNode {
  const { kind, branch, reached } = cause;
  const { unit } = use(ChartContext);
  const count = countedDefine.counter.count(reached);
  const clause = <ClauseLabel text={branch.text} branch={branch} />;
  const quantities =
    kind === 'excluded'
      ? []
      : comparedQuantitiesOf(branch, (each) => each === branch || !(each.off || each.excluded));
  const wanted = quantities.filter(
    (compared) => compared.fields.length === 1 && !compared.branch.off && !compared.branch.excluded,
  );
  const remarks =
    kind === 'unmatched' && branch.clause.kind === 'leaf'
      ? remarksOn(branch.clause.leaf, countedDefine)
      : [];
  return (
    <li>
      {kind === 'unmatched' ? (
        <p>
          {clause} matches no {unit}. {remarks.join(' ')}
        </p>
      ) : (
        <p>
          The last{' '}
          <Count figure={{ where: reached, count }} who={`lost last, at ${labelOf(branch.text)}`}>
            {counted(count, unit)}
          </Count>{' '}
          {count === 1 ? 'drops' : 'drop'} out for {kind === 'lost' ? 'lacking' : 'having'} {clause}
          .
        </p>
      )}
      {remarks.length === 0 &&
        wanted
          .slice(0, MOST_QUANTITIES)
          .map((compared) => (
            <NearestValues
              key={compared.id}
              compared={compared}
              among={reached}
              everyone={kind === 'unmatched'}
            />
          ))}
    </li>
  );
}

/** Why nobody is in the cohort. It shows nothing when somebody is. */
export function EmptyCohort({
  countedDefine,
  root,
}: {
  countedDefine: CountedDefine;
  root: Branch;
}): ReactNode {
  const { unit } = use(ChartContext);
  const causes = useMemo(() => emptyCauses(root, countedDefine.counter), [root, countedDefine]);
  const [shown, more] = useFirst(causes, 3, 'causes');
  if (causes.length === 0) return null;
  return (
    <section className={styles.empty} aria-label="Why the cohort is empty">
      <SearchX size={20} aria-hidden />
      <div>
        <h2>
          No {unit} is in {root.text}
        </h2>
        <ul>
          {shown.map((cause) => (
            <Cause key={cause.branch.path} cause={cause} countedDefine={countedDefine} />
          ))}
        </ul>
        {more}
      </div>
    </section>
  );
}
