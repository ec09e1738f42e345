import type { Context, Formula, Span } from '@nlpql/evaluator';
import type { FeatureFacts } from '@nlpql/evaluator/insight';
import { createContext } from 'react';

/** What a chart needs from around it. A downloaded page has no workbench, so it is all passed in. */
export interface ChartSetting {
  readonly unit: Context;
  readonly colour: (name: string) => string;
  /** The units of fields, and what has no results. */
  readonly facts?: FeatureFacts;
  /** Opens the patients or documents behind a mark. Without it, marks are not buttons. */
  readonly open?: (label: string, where: Formula) => void;
  /** Points at a place in the source. */
  readonly point?: (span: Span | undefined) => void;
}

export const ChartContext = createContext<ChartSetting>({
  unit: 'patient',
  colour: () => 'currentColor',
});
