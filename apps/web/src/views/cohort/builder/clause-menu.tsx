import { hasOneDay, plainActionsAt } from '@nlpql/evaluator/editing';
import type { PlainAction } from '@nlpql/evaluator/editing';
import type { Branch } from '@nlpql/evaluator/insight';
import { Ellipsis } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../../components/button.tsx';
import { Menu, MenuItem, MenuLabel, MenuSeparator } from '../../../components/menu.tsx';
import { chooseDefine } from '../../../state/source.ts';
import type { Question } from '../../../state/workbench.ts';
import styles from './builder.module.css';
import { doAction, openForm } from './editing.ts';
import type { Form, Target } from './editing.ts';

const TITLES: Readonly<Record<PlainAction, string>> = {
  exclude: 'Make it an exclusion',
  include: 'Require it, instead of excluding it',
  groupWithNext: 'Group it with the next',
  ungroup: 'Ungroup',
  moveUp: 'Move up',
  moveDown: 'Move down',
  moveIntoPrevious: 'Move into the group above',
  moveIntoNext: 'Move into the group below',
  moveOut: 'Move out of its group',
  removeWindow: 'Take away the window',
  removeDays: 'Take away the number of days',
  remove: 'Remove',
};

interface ClauseMenuProps {
  readonly question: Question;
  readonly target: Target;
  readonly branch: Branch;
  readonly parent: Branch | undefined;
}

function Actions({ question, target, branch, parent }: ClauseMenuProps): ReactNode {
  const { clause } = target;
  const actions = plainActionsAt(question.compilation, clause);
  if (!actions) return <MenuLabel>Change this one in the editor</MenuLabel>;
  const item = (title: string, form: Form): ReactNode => (
    <MenuItem onSelect={() => openForm(target, form)}>{title}…</MenuItem>
  );
  const { kind } = clause;
  const siblings = parent?.join === 'AND' ? parent.children : [];
  const neighbours = siblings.filter((each) => each !== branch && hasOneDay(each.clause));
  // Each row on a side of a window needs a single day, and a row of AND has several.
  const mayRequire = kind !== 'AND' && (!branch.fixed || branch.excluded);
  return (
    <>
      {'name' in clause && item('Change', { kind: 'change' })}
      {clause.kind === 'define' && (
        <MenuItem onSelect={() => chooseDefine(clause.name)}>
          Go to the definition of {clause.name}
        </MenuItem>
      )}
      {kind === 'time' && item('Change the window', { kind: 'changeWindow' })}
      {(kind === 'AND' || kind === 'OR' || kind === 'atLeast') &&
        item('Add a criterion to this group', { kind: 'add' })}
      {mayRequire && item('Also require', { kind: 'add', join: 'AND' })}
      {kind !== 'OR' && item('Add an alternative', { kind: 'add', join: 'OR' })}
      {item('Add an exclusion', { kind: 'add', join: 'NOT' })}
      {hasOneDay(clause) && item('Add a window of time', { kind: 'addWindow', neighbours })}
      {hasOneDay(clause) &&
        item(kind === 'days' ? 'Change the number of days' : 'Require a number of days', {
          kind: 'days',
        })}
      {actions.length > 0 && <MenuSeparator />}
      {actions.map((action) => (
        <MenuItem
          key={action}
          danger={action === 'remove'}
          onSelect={() => doAction(target, { kind: action })}
        >
          {TITLES[action]}
        </MenuItem>
      ))}
    </>
  );
}

/** All that can be done to one row of the tree. */
export function ClauseMenu(props: ClauseMenuProps): ReactNode {
  const { label } = props.target;
  const trigger = (
    <IconButton
      small
      label={`Edit ${label}`}
      title="Edit"
      icon={Ellipsis}
      className={styles.edit}
      data-clause={label}
    />
  );
  return (
    <Menu trigger={trigger} align="end">
      <Actions {...props} />
    </Menu>
  );
}
