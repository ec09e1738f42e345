/** The parts that the page is assembled from. */
import type { ComponentType, ReactNode } from 'react';
import { ProblemsLabel } from '../problems/problem-totals.tsx';
import { ReviewNotices } from '../review/review-notices.tsx';
import type { Tab } from '../state/address.ts';
import type { Question } from '../state/workbench.ts';
import { lazyView } from './lazy-view.ts';

type View = ComponentType<{ question: Question }>;

export const VIEWS: Readonly<Record<Tab, View | undefined>> = {
  cohort: lazyView(() => import('../cohort/cohort-view.tsx'), 'CohortView'),

  evidence: lazyView(() => import('../evidence/evidence-view.tsx'), 'EvidenceView'),

  results: lazyView(() => import('../results/results-view.tsx'), 'ResultsView'),

  compare: lazyView(() => import('../compare/compare-view.tsx'), 'CompareView'),

  review: lazyView(() => import('../review/review-view.tsx'), 'ReviewView'),
};

export const PresentView: View = lazyView(
  () => import('../present/present-view.tsx'),
  'PresentView',
);

/** Each shows a `Notice` under the headline, or nothing. */
export const HEADLINE_NOTICES: readonly View[] = [ReviewNotices];

export { EditorPane } from '../editor/editor-pane.tsx';
export { openText } from '../phenotypes/commands.ts';
export { useOpening } from '../phenotypes/follow-page.ts';
export { PhenotypeMenu } from '../phenotypes/phenotype-menu.tsx';

interface Panel {
  readonly value: string;
  readonly label: ReactNode;
  readonly Content: ComponentType;
}

/** The tabs under the editor, after "How it compiles". */
export const PANELS: readonly Panel[] = [
  {
    value: 'problems',
    label: <ProblemsLabel />,
    Content: lazyView(() => import('../problems/problems-panel.tsx'), 'ProblemsPanel'),
  },
  {
    value: 'features',
    label: 'Features',
    Content: lazyView(() => import('../features/features-panel.tsx'), 'FeaturesPanel'),
  },
];
