import { Ellipsis } from 'lucide-react';
import { useEffect } from 'react';
import type { ReactNode } from 'react';
import { IconButton } from '../../components/button.tsx';
import { Menu, MenuItem } from '../../components/menu.tsx';
import { watchProblems } from '../problems/find-problems.ts';
import { PortabilityStatus } from '../problems/portability-status.tsx';
import { ProblemTotals } from '../problems/problem-totals.tsx';
import { useEditor } from './handle.ts';
import { keys } from './keys.ts';

const COMMANDS = [
  ['Undo', 'undo', keys('Ctrl+Z')],
  ['Redo', 'redo', keys('Ctrl+Shift+Z')],
  ['Find', 'actions.find', keys('Ctrl+F')],
  ['Go to a define', 'editor.action.quickOutline', keys('Ctrl+Shift+O')],
  ['Rename', 'editor.action.rename', 'F2'],
  ['Comment or uncomment', 'editor.action.commentLine', keys('Ctrl+/')],
  ['Format', 'editor.action.formatDocument', keys('Shift+Alt+F')],
  ['All commands', 'editor.action.quickCommand', 'F1'],
] as const;

function Commands(): ReactNode {
  const editor = useEditor();
  const trigger = <IconButton small label="Editor commands" icon={Ellipsis} disabled={!editor} />;
  return (
    <Menu trigger={trigger} align="end">
      {COMMANDS.map(([title, command, hint]) => (
        <MenuItem key={command} hint={hint} onSelect={() => editor?.run(command)}>
          {title}
        </MenuItem>
      ))}
    </Menu>
  );
}

export function StatusLine(): ReactNode {
  useEffect(watchProblems, []);
  return (
    <>
      <ProblemTotals />
      <PortabilityStatus />
      <Commands />
    </>
  );
}
