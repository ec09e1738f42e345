import type { Context } from '@nlpql/evaluator';
import type { ReactNode } from 'react';
import { Segmented } from '../../components/segmented.tsx';
import { applyEdits } from '../../state/source.ts';
import { useWorkbench } from '../../state/workbench.ts';
import { contextEdit } from './context-edit.ts';

const OPTIONS = [
  { value: 'patient', label: 'Patient' },
  { value: 'document', label: 'Document' },
] as const;

function switchTo(context: Context): void {
  applyEdits([contextEdit(useWorkbench.getState().compilation, context)]);
}

export function ContextSwitch(): ReactNode {
  const context = useWorkbench((state) => state.compilation.context);
  // The starter text waits for the job's features; an edit before then would replace it.
  const waiting = useWorkbench(({ opened, source, catalog }) => !opened || (!source && !catalog));
  return (
    <Segmented
      label="Context"
      value={context}
      options={OPTIONS}
      onChange={switchTo}
      disabled={waiting}
    />
  );
}
