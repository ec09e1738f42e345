import { REJECTS } from '../check.ts';
import type { PortabilityCheck } from '../check.ts';
import { comparesText } from '../number-guard.ts';

/** `Lesion.temporality == "PREVIOUS"` */
export const textComparison: PortabilityCheck = {
  code: 'claritynlp-text-comparison',
  find: ({ expressions }) =>
    expressions
      .flatMap(({ comparisons }) => comparisons)
      .filter((node) => node.operator === '==' && comparesText(node))
      .map((at) => ({
        at,
        message: `${REJECTS}: it compares fields only with numbers. Have the task select these results, or filter them after the job.`,
      })),
};
