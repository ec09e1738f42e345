import { printPipeline } from '@nlpql/evaluator';
import type { Pipeline } from '@nlpql/evaluator';

/** The brackets and indents that are dropped from each stage's lines. */
const SAVED_COLUMNS = 4;

/** A pipeline for a narrow pane: stage under stage, each opening on the line of its name. */
export function printStages(pipeline: Pipeline, width: number): string {
  return pipeline
    .map((stage) => {
      const text = printPipeline([stage], { dialect: 'mongosh', width: width + SAVED_COLUMNS });
      const lines = text.slice(1, -1).trim().split('\n');
      if (lines.length === 1) return lines[0];
      const inner = lines.slice(1, -1).map((line) => line.slice(SAVED_COLUMNS));
      return `{ ${inner.join('\n')} }`;
    })
    .join(',\n');
}
