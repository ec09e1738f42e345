import { counted, formatCount } from '@nlpql/evaluator';
import type { Context } from '@nlpql/evaluator';
import { ChevronDown, TriangleAlert } from 'lucide-react';
import { Popover } from 'radix-ui';
import type { ReactNode } from 'react';
import { classes } from '../../components/classes.ts';
import { useCaveats } from '../../data/caveats.ts';
import type { CountedCaveat } from '../../data/caveats.ts';
import { useWorkbench } from '../../state/workbench.ts';
import type { Question } from '../../state/workbench.ts';
import { CaveatItem } from './caveat-item.tsx';
import styles from './caveats.module.css';
import { useOmissions } from './use-omissions.ts';

const sizeOf = ({ counts }: CountedCaveat): number => counts.lost + counts.gained;

/** `81 patients: historical` */
const labelOf = (caveat: CountedCaveat, context: Context): string =>
  `${counted(sizeOf(caveat), context)}: ${caveat.doubt?.label ?? 'in doubt'}`;

/** Beside the count: what it rests on that a reader would not expect, and what it leaves out. */
export function Caveats({ question }: { question: Question }): ReactNode {
  const { context } = question;
  const { question: answered, caveats, stale, failure } = useCaveats(question);
  const current = useWorkbench(
    ({ source, uncompiled }) => source === answered?.source && uncompiled === undefined,
  );
  const omissions = [
    ...useOmissions(question),
    ...(failure
      ? [
          {
            label: 'evidence not checked',
            sentence: `Negated, historical and other doubtful results could not be looked for. ${failure}`,
          },
        ]
      : []),
  ];
  const single = caveats.filter(({ doubt }) => doubt).toSorted((a, b) => sizeOf(b) - sizeOf(a));
  const together = caveats.filter(({ doubt }) => !doubt);
  const [first, ...rest] = [
    ...omissions.map(({ label }) => label),
    ...(single.length > 0 ? single : together).map((each) => labelOf(each, context)),
  ];
  if (first === undefined) return <span data-testid="caveats" data-settled={!stale} hidden />;
  return (
    <Popover.Root>
      <Popover.Trigger
        className={classes(styles.trigger, stale && caveats.length > 0 && styles.stale)}
        data-testid="caveats"
        data-settled={!stale}
      >
        <TriangleAlert size={13} aria-hidden />
        <span className="sr-only">Caveats: </span>
        <span className={styles.first}>{first}</span>
        {rest.length > 0 && <span> and {formatCount(rest.length)} more</span>}
        <ChevronDown size={13} aria-hidden />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className={styles.panel}
          aria-label={`Caveats on ${question.define.name}`}
          align="start"
          sideOffset={4}
          collisionPadding={8}
        >
          <h3 className="eyebrow">
            Caveats on this count{stale && caveats.length > 0 && ' (updating)'}
          </h3>
          <ul>
            {omissions.map(({ label, sentence }) => (
              <li key={label} className={styles.item}>
                {sentence}
              </li>
            ))}
            {[...single, ...together].map((caveat) => (
              <CaveatItem key={caveat.doubt?.kind ?? 'all'} {...{ caveat, context, current }} />
            ))}
          </ul>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
