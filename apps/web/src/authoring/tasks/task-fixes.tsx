import { Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { applyEdits, reveal } from '../../state/source.ts';
import { useWorkbench } from '../../state/workbench.ts';

/** The edits that would let a task run, and a way to its cause in the source. */
export function TaskFixes({ name }: { name: string }): ReactNode {
  const compilation = useWorkbench((state) => state.compilation);
  const plan = compilation.tasks.get(name);
  if (plan?.state !== 'not-run') return null;
  return (
    <>
      {plan.fixes.map(({ title, edits }) => (
        <Button key={title} small icon={Wrench} onClick={() => applyEdits(edits)}>
          {title}
        </Button>
      ))}
      <Button small onClick={() => reveal(plan)}>
        Show the place
      </Button>
    </>
  );
}
