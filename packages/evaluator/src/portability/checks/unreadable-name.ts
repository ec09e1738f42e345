import { REJECTS } from '../check.ts';
import type { PortabilityCheck } from '../check.ts';
import { findBadNames, operandNames } from '../rewrites/rename.ts';
import { unreadableStart } from '../words.ts';

const trouble = (name: string): string =>
  `${REJECTS}: it cannot read ${name} in a condition, because the name starts with "${unreadableStart(name)}".`;

/** `orthopnea`, `Nothing`, `5FU` as an operand. */
export const unreadableName: PortabilityCheck = {
  code: 'claritynlp-unreadable-name',
  find: (scope) => {
    const names = operandNames(scope).filter(({ text }) => unreadableStart(text));
    const fields = scope.sites
      .flatMap(({ nodes }) => nodes)
      .flatMap((node) =>
        node.kind === 'field' && unreadableStart(node.field.text) ? [node.field] : [],
      )
      .map((at) => ({ at, message: `${trouble(at.text)} It cannot compare this field.` }));
    return [...findBadNames(scope, names, trouble), ...fields];
  },
};
