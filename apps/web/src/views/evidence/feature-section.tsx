import { counted, formatCount } from '@nlpql/evaluator';
import type { GroupEvidence } from '@nlpql/evaluator/insight';
import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../components/button.tsx';
import { FeatureChip } from '../../components/chip.tsx';
import { messageOf, Notice } from '../../components/states.tsx';
import styles from './group-panel.module.css';
import { PAGE_SIZE } from './use-evidence.ts';
import type { ResultsPage, FeatureResults } from './use-evidence.ts';

interface SectionProps {
  readonly section: FeatureResults;
  readonly evidence: GroupEvidence;
  readonly onTurn: (page: ResultsPage) => void;
}

/** How many of the feature's results rows use, where that can be known from what is loaded. */
function usage(
  { entries, page, used, timed, total }: FeatureResults,
  evidence: GroupEvidence,
): string {
  const shown = entries.filter(({ use }) => use === 'used').length;
  const count = page ? Math.max(shown, ...used.map((leaf) => evidence.of(leaf).total)) : shown;
  const partly = page && (used.length > 1 || timed.size > 0);
  if (count === total || (count === 0 && partly)) return '';
  if (count === 0) return ', not used by any row';
  return `, ${partly ? 'at least ' : ''}${formatCount(count)} used`;
}

function Pager({ section, evidence, onTurn }: SectionProps): ReactNode {
  const { page, whole, leaves, feature } = section;
  if (!page) return null;
  const { leaf, offset, total } = page;
  const lists = [whole, ...leaves.filter((each) => each.condition && evidence.of(each).total > 0)];
  const last = Math.floor((total - 1) / PAGE_SIZE) * PAGE_SIZE;
  const turns = [
    ['First', ChevronFirst, 0],
    ['Previous', ChevronLeft, Math.max(0, offset - PAGE_SIZE)],
    ['Next', ChevronRight, Math.min(last, offset + PAGE_SIZE)],
    ['Last', ChevronLast, last],
  ] as const;
  return (
    <div className={styles.pager}>
      {lists.length > 1 && (
        <select
          aria-label={`Which ${feature} results`}
          value={lists.findIndex(({ key }) => key === leaf.key)}
          onChange={({ target }) =>
            onTurn({ leaf: lists[Number(target.value)] ?? whole, offset: 0 })
          }
        >
          {lists.map(({ key }, i) => (
            <option key={key} value={i}>
              {i === 0 ? 'All results' : key}
            </option>
          ))}
        </select>
      )}
      <span role="status">
        {formatCount(offset + 1)}–{formatCount(Math.min(total, offset + PAGE_SIZE))} of{' '}
        {formatCount(total)}
      </span>
      {turns.map(([word, icon, to]) => (
        <IconButton
          key={word}
          small
          label={`${word} page of ${feature}`}
          icon={icon}
          disabled={to === offset}
          onClick={() => onTurn({ leaf, offset: to })}
        />
      ))}
    </div>
  );
}

export function FeatureSection(props: SectionProps & { children: ReactNode }): ReactNode {
  const { section, evidence, children } = props;
  const { feature, total, error } = section;
  return (
    <div className={styles.feature} data-feature={feature}>
      <div className={styles.featureHead}>
        <h4>
          <FeatureChip name={feature} />{' '}
          <span className={styles.usage}>
            {counted(total, 'result')}
            {usage(section, evidence)}
          </span>
        </h4>
        <Pager {...props} />
      </div>
      {error ? <Notice tone="danger">{messageOf(error)}</Notice> : children}
    </div>
  );
}
