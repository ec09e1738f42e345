/** The views, notices and panels that the shell shows. A new one is listed here. */
import type { ComponentType, ReactNode } from 'react';
import { ProblemsLabel } from '../authoring/problems/problem-totals.tsx';
import { ReviewNotices } from '../views/review/review-notices.tsx';
import type { Tab } from '../state/address.ts';
import type { NoteTarget, Question } from '../state/workbench.ts';
import { LimitNotice } from '../views/headline/limit-notice.tsx';
import { type LazyView, lazyView } from './lazy-view.ts';

type View = ComponentType<{ question: Question }>;

export const VIEWS: Readonly<Record<Tab, LazyView<{ question: Question }> | undefined>> = {
  cohort: lazyView(() => import('../views/cohort/cohort-view.tsx'), 'CohortView'),

  evidence: lazyView(() => import('../views/evidence/evidence-view.tsx'), 'EvidenceView'),

  results: lazyView(() => import('../views/results/results-view.tsx'), 'ResultsView'),

  terms: lazyView(() => import('../views/terms/terms-view.tsx'), 'TermsView'),

  compare: lazyView(() => import('../views/compare/compare-view.tsx'), 'CompareView'),

  review: lazyView(() => import('../views/review/review-view.tsx'), 'ReviewView'),
};

export const NoteDialog: ComponentType<{ target: NoteTarget }> = lazyView(
  () => import('../views/notes/note-dialog.tsx'),
  'NoteDialog',
);

export const PresentView: View = lazyView(
  () => import('../views/present/present-view.tsx'),
  'PresentView',
);

/** Each shows a `Notice` under the headline, or nothing. */
export const HEADLINE_NOTICES: readonly View[] = [LimitNotice, ReviewNotices];

interface Panel {
  readonly value: string;
  readonly label: ReactNode;
  readonly Content: ComponentType;
  /** It is offered only on a job with notes. */
  readonly needsNotes?: boolean;
}

/** The tabs under the editor, after "How it compiles". */
export const PANELS: readonly Panel[] = [
  {
    value: 'problems',
    label: <ProblemsLabel />,
    Content: lazyView(() => import('../authoring/problems/problems-panel.tsx'), 'ProblemsPanel'),
  },
  {
    value: 'features',
    label: 'Features',
    Content: lazyView(() => import('../authoring/features/features-panel.tsx'), 'FeaturesPanel'),
  },
  {
    value: 'tasks',
    label: 'Tasks',
    needsNotes: true,
    Content: lazyView(() => import('../authoring/tasks/tasks-panel.tsx'), 'TasksPanel'),
  },
];
