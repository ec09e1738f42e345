import type { Judgement } from '@nlpql/evaluator/insight';
import { CircleAlert, CircleCheck, CircleDashed, CircleHelp, CircleX, Split } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './verdict.module.css';

export const JUDGEMENTS: readonly Judgement[] = ['case', 'non-case', 'unsure'];

export const VERDICTS = {
  case: { title: 'Case', key: 'c', icon: CircleCheck },
  'non-case': { title: 'Non-case', key: 'n', icon: CircleX },
  unsure: { title: 'Unsure', key: 'u', icon: CircleHelp },
} as const;

interface VerdictIconProps {
  readonly verdict: Judgement | undefined;
  readonly disputed?: boolean;
  readonly unsaved?: boolean;
}

function lookOf({
  verdict,
  disputed,
  unsaved,
}: VerdictIconProps): [string, typeof Split, Judgement?] {
  const { title, icon } = verdict ? VERDICTS[verdict] : { title: 'No verdict', icon: CircleDashed };
  if (unsaved) return [`${title}, not saved`, CircleAlert, 'non-case'];
  return disputed ? ['Reviewers disagree', Split, 'unsure'] : [title, icon, verdict];
}

export function VerdictIcon(props: VerdictIconProps): ReactNode {
  const [title, Icon, tone] = lookOf(props);
  return (
    <span className={styles.verdictIcon} data-verdict={tone} title={title}>
      <Icon size={15} aria-hidden />
      <span className="sr-only">{title}: </span>
    </span>
  );
}
