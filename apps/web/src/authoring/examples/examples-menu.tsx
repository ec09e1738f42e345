import { compile } from '@nlpql/evaluator';
import { BookOpen, ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { openText } from '../phenotypes/commands.ts';
import { Button } from '../../components/button.tsx';
import { Menu, MenuItem, MenuLabel } from '../../components/menu.tsx';
import { toast, toastError } from '../../components/toast.tsx';
import { isDemoOfResults } from '../../data/demo-jobs.ts';
import { useJobs } from '../../data/queries.ts';
import { setJob } from '../../state/navigation.ts';
import { useWorkbench } from '../../state/workbench.ts';
import { EXAMPLES } from './examples.ts';
import type { Example } from './examples.ts';

/** Opens it on the open job if that has its features, else on the demo if there is one. */
async function openExample(example: Example, demo: string | undefined): Promise<void> {
  const { catalog, job } = useWorkbench.getState();
  const runs = compile(example.source, { catalog }).defines.every(({ clause }) => clause);
  await openText(example);
  if (runs || demo === undefined || demo === job) return;
  setJob(demo, { replace: true });
  toast('Switched to the demo job, which has this example’s features.', { tone: 'info' });
}

export function ExamplesMenu(): ReactNode {
  const demo = useJobs().data?.jobs.find(isDemoOfResults)?.id;
  const trigger = (
    <Button variant="quiet" icon={BookOpen}>
      Examples
      <ChevronDown size={14} className="muted" aria-hidden />
    </Button>
  );
  return (
    <Menu trigger={trigger} align="end" wide>
      {EXAMPLES.map(({ topic, examples }) => (
        <div key={topic} role="group" aria-label={topic}>
          <MenuLabel>{topic}</MenuLabel>
          {examples.map((example) => (
            <MenuItem
              key={example.title}
              detail={example.expression}
              onSelect={() => void openExample(example, demo).catch(toastError)}
            >
              {example.title}
            </MenuItem>
          ))}
        </div>
      ))}
    </Menu>
  );
}
