import type { PortabilityCheck } from '../check.ts';
import { findBadNames } from '../rewrites/rename.ts';
import { isMnemonic } from '../vocabulary.ts';

/** `GT`, `MOD`: what ClarityNLP calls its operators. */
export const operatorName: PortabilityCheck = {
  code: 'claritynlp-operator-name',
  find: (checked) =>
    findBadNames(
      checked,
      checked.expressions
        .flatMap(({ nodes }) => nodes)
        .flatMap((node) =>
          node.kind === 'feature' && isMnemonic(node.feature.text) ? [node.feature] : [],
        ),
      (name) =>
        `ClarityNLP will find nobody for the defines that use ${name}: it takes that name for an operator.`,
    ),
};
