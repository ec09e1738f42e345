import { formatCount, operatorWords } from '@nlpql/evaluator';
import { EVERYONE, lacksResults } from '@nlpql/evaluator/insight';
import type { Branch } from '@nlpql/evaluator/insight';
import { ChevronRight } from 'lucide-react';
import { Switch } from 'radix-ui';
import { use } from 'react';
import type { CSSProperties, ReactNode } from 'react';
import { Badge } from '../../components/chip.tsx';
import { classes } from '../../components/classes.ts';
import { Builder } from './builder/builder.tsx';
import { ClauseMenu } from './builder/clause-menu.tsx';
import { JoinMenu } from './builder/join-menu.tsx';
import { ChartContext } from './charts/chart-context.ts';
import { labelOf, percentOf, shareLabel, timeLabel } from './charts/labels.ts';
import { ClauseLabel, Count, Length, Track } from './charts/marks.tsx';
import styles from './clause-tree.module.css';
import { useFirst } from './section.tsx';
import type { CountedDefine } from './use-counted-define.ts';
import { toggle, useChoices } from './view-state.ts';

const FIRST_OPERANDS = 10;

function joinLabel(clause: NonNullable<Branch['compound']>, excluded: boolean): string {
  switch (clause.kind) {
    case 'AND':
      if (!excluded) return 'all of';
      return clause.operands.length === 2 ? 'only those with both' : 'only those with all of';
    case 'OR':
      return 'any of';
    case 'NOT':
      return 'with exclusions';
    case 'atLeast':
    case 'days':
      return operatorWords(clause).toLowerCase();
    case 'time':
      return timeLabel(clause);
  }
}

interface NodeProps {
  readonly countedDefine: CountedDefine;
  readonly branch: Branch;
  readonly parent?: Branch;
  readonly total: number;
  readonly depth: number;
  /** A clause above it is switched off. */
  readonly idle: boolean;
}

function Operands({ branch, depth, idle, ...rest }: NodeProps): ReactNode {
  const [children, more] = useFirst(branch.children, FIRST_OPERANDS, 'clauses');
  return (
    <ul className={styles.operands} style={{ '--depth': depth + 1 } as CSSProperties}>
      {children.map((child) => (
        <Node
          key={child.path}
          {...rest}
          branch={child}
          parent={branch}
          depth={depth + 1}
          idle={idle}
        />
      ))}
      {more && <li className={styles.more}>{more}</li>}
    </ul>
  );
}

function Node(props: NodeProps): ReactNode {
  const { countedDefine, branch, parent, total, depth, idle } = props;
  const { question } = countedDefine;
  const { clause, path, compound, children, excluded, where } = branch;
  const { colour, facts } = use(ChartContext);
  const { off, flipped } = useChoices(countedDefine.shape);
  const open = (depth === 0 || clause.kind !== 'define') !== flipped.has(path);
  const label = labelOf(branch.text, facts);
  const figure = { where, count: countedDefine.counter.count(where) };
  const who = depth === 0 ? `in ${label}` : `with ${label}`;
  const hollow = depth > 0 && children.length > 0 && children.every((child) => child.off);
  const fill = depth === 0 ? 'var(--accent)' : 'name' in clause ? colour(clause.name) : undefined;
  const named = 'name' in clause || !open;
  const resting = idle || (depth > 0 && branch.off);
  const { source } = question;
  // The root's row is the define's name, and stands for its whole expression.
  const written = depth === 0 ? compound : clause;
  return (
    <li>
      <div className={classes(styles.row, resting && styles.off, depth === 0 && styles.root)}>
        <span className={styles.label}>
          {children.length > 0 ? (
            <button
              type="button"
              className={styles.opener}
              aria-expanded={open}
              aria-label={`Parts of ${label}`}
              onClick={() => toggle(countedDefine.shape, 'flipped', path)}
            >
              <ChevronRight size={14} aria-hidden />
            </button>
          ) : (
            <span className={styles.opener} />
          )}
          {excluded &&
            (facts && lacksResults(clause, facts) ? (
              <Badge tone="warning">not applied</Badge>
            ) : (
              <Badge tone="danger">exclude</Badge>
            ))}
          {named && (
            <span className={styles.text}>
              <ClauseLabel text={branch.text} branch={branch} />
            </span>
          )}
          {compound && open && (
            <span className={styles.join}>
              <JoinMenu
                target={{ source, clause: compound, label }}
                words={joinLabel(compound, excluded)}
              />
            </span>
          )}
        </span>
        <Track>
          {!hollow && (
            <Length
              figure={figure}
              who={who}
              style={{ width: percentOf(figure.count, total), '--fill': fill } as CSSProperties}
            />
          )}
        </Track>
        <span className={styles.count}>{!hollow && <Count figure={figure} who={who} />}</span>
        <span className={styles.share}>{!hollow && shareLabel(figure.count, total)}</span>
        {depth > 0 && !branch.fixed && (
          <Switch.Root
            className={styles.switch}
            aria-label={`Use ${label}`}
            checked={!off.has(path)}
            disabled={idle}
            onCheckedChange={() => toggle(countedDefine.shape, 'off', path)}
          >
            <Switch.Thumb className={styles.thumb} />
          </Switch.Root>
        )}
        {written && (
          <ClauseMenu
            question={question}
            target={{ source, clause: written, label }}
            branch={branch}
            parent={parent}
          />
        )}
      </div>
      {open && children.length > 0 && <Operands {...props} idle={idle || off.has(path)} />}
    </li>
  );
}

/** The define as a tree. Each clause has its own count, a switch to do without it, and a menu to edit it. */
export function ClauseTree({
  countedDefine,
  root,
}: {
  countedDefine: CountedDefine;
  root: Branch;
}): ReactNode {
  const { unit } = use(ChartContext);
  const total = countedDefine.counter.count(EVERYONE);
  return (
    <Builder question={countedDefine.question}>
      <div style={{ '--digits': `${formatCount(total).length + 1}ch` } as CSSProperties}>
        <div className={classes(styles.row, styles.head)} aria-hidden>
          <span>Clause</span>
          <span className={styles.unit}>
            {unit === 'patient' ? 'Patients' : 'Documents'} with it
          </span>
          <span>{root.children.some(({ fixed }) => !fixed) && 'Use'}</span>
        </div>
        <ul className={styles.tree}>
          <Node countedDefine={countedDefine} branch={root} total={total} depth={0} idle={false} />
        </ul>
      </div>
    </Builder>
  );
}
