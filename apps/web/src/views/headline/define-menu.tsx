import { counted } from '@nlpql/evaluator';
import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '../../components/chip.tsx';
import { Menu, MenuItem, MenuLabel } from '../../components/menu.tsx';
import { useCounts } from '../../data/queries.ts';
import { chooseDefine } from '../../state/source.ts';
import { useWorkbench } from '../../state/workbench.ts';
import styles from './headline.module.css';

const KINDS = [
  ['expression', 'Expressions'],
  ['task', 'Results of NLP tasks'],
] as const;

function Defines(): ReactNode {
  const { defines } = useWorkbench((state) => state.settled);
  const chosen = useWorkbench((state) => state.define?.name);
  const { data, isPlaceholderData } = useCounts();
  const sizes = new Map(
    data && !isPlaceholderData
      ? data.defines.map(({ name, groups }) => [name, counted(groups, data.context)])
      : [],
  );
  return KINDS.map(([kind, title]) => {
    const members = defines.filter((define) => define.kind === kind);
    if (members.length === 0) return null;
    return (
      <div key={kind} role="group" aria-label={title}>
        <MenuLabel>{title}</MenuLabel>
        {members.map(({ name, final, clause }) => (
          <MenuItem
            key={name}
            checked={name === chosen}
            hint={clause ? sizes.get(name) : 'cannot run'}
            onSelect={() => chooseDefine(name)}
          >
            {name} {final && <Badge tone="info">final</Badge>}
          </MenuItem>
        ))}
      </div>
    );
  });
}

/** The headline's name, which also chooses another define. */
export function DefineMenu({ name }: { name: string }): ReactNode {
  const trigger = (
    <button type="button" className={styles.define} title="Choose a define">
      <span>{name}</span>
      <ChevronDown size={16} aria-hidden />
    </button>
  );
  return (
    <Menu trigger={trigger}>
      <Defines />
    </Menu>
  );
}
