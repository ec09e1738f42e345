import { ChevronDown } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Menu, MenuItem } from '../../../components/menu.tsx';
import styles from './builder.module.css';
import { doAction, openForm } from './editing.ts';
import type { Target } from './editing.ts';

const MOST_COUNTS = 20;

function Trigger({ children, ...rest }: ComponentProps<'button'>): ReactNode {
  return (
    <button type="button" className={styles.join} {...rest}>
      {children}
      <ChevronDown size={12} aria-hidden />
    </button>
  );
}

/** The words that say how a clause joins its parts. They open the way to change that. */
export function JoinMenu({ target, words }: { target: Target; words: string }): ReactNode {
  const { clause, label } = target;
  const name = `${words}: ${label}`;
  if (clause.kind === 'time' || clause.kind === 'days') {
    const kind = clause.kind === 'time' ? 'changeWindow' : 'days';
    return (
      <Trigger aria-label={name} onClick={() => openForm(target, { kind })}>
        {words}
      </Trigger>
    );
  }
  if (!('operands' in clause) || clause.kind === 'NOT') return words;
  const chosen = clause.kind === 'atLeast' ? clause.count.value : clause.kind;
  const counts = Array.from(
    { length: Math.min(clause.operands.length - 2, MOST_COUNTS) },
    (_, n) => n + 2,
  );
  const joins = [...new Set(['AND', 'OR', ...counts, chosen] as const)];
  return (
    <Menu trigger={<Trigger aria-label={name}>{words}</Trigger>}>
      {joins.map((join) => (
        <MenuItem
          key={join}
          checked={join === chosen}
          onSelect={() => doAction(target, { kind: 'join', join })}
        >
          {join === 'AND' ? 'All' : join === 'OR' ? 'Any' : `At least ${join}`} of these
        </MenuItem>
      ))}
    </Menu>
  );
}
