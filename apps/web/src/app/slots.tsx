/** The parts that the page is assembled from. */
import { useEffect } from 'react';
import type { ComponentType, ReactNode } from 'react';
import { useStarter } from '../examples/starter.ts';
import type { Tab } from '../state/address.ts';
import { openSource } from '../state/source.ts';
import { useWorkbench } from '../state/workbench.ts';
import type { Question } from '../state/workbench.ts';
import { lazyView } from './lazy-view.ts';
import { PlainEditor } from './plain-editor.tsx';

type View = ComponentType<{ question: Question }>;

export const VIEWS: Readonly<Record<Tab, View | undefined>> = {
  cohort: lazyView(() => import('../cohort/cohort-view.tsx'), 'CohortView'),

  evidence: lazyView(() => import('../evidence/evidence-view.tsx'), 'EvidenceView'),

  results: lazyView(() => import('../results/results-view.tsx'), 'ResultsView'),

  compare: undefined,

  review: undefined,
};

export const PresentView: View = lazyView(
  () => import('../present/present-view.tsx'),
  'PresentView',
);

/** Each shows a `Notice` under the headline, or nothing. */
export const HEADLINE_NOTICES: readonly View[] = [];

export const EditorPane: ComponentType = PlainEditor;

export const PhenotypeMenu: ComponentType = () => null;

interface Panel {
  readonly value: string;
  readonly label: ReactNode;
  readonly Content: ComponentType;
}

/** The tabs under the editor, after "How it compiles". */
export const PANELS: readonly Panel[] = [];

/** Opens the first file. */
export function useOpening(): void {
  const starter = useStarter();
  useEffect(() => {
    if (starter !== undefined && !useWorkbench.getState().opened) openSource(starter);
  }, [starter]);
}

/** Opens an example or a dropped file. */
export async function openText({ source }: { title: string; source: string }): Promise<void> {
  openSource(source);
}
