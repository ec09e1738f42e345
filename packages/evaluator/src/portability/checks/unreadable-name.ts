import { REJECTS } from '../check.ts';
import type { PortabilityCheck } from '../check.ts';
import { findBadNames, operandNames } from '../rewrites/rename.ts';
import { unreadableStart } from '../vocabulary.ts';

const trouble = (name: string): string =>
  `${REJECTS}: it cannot read ${name} in a condition, because the name starts with "${unreadableStart(name)}".`;

/** `orthopnea`, `Nothing`, `5FU`, `$x` as an operand. */
export const unreadableName: PortabilityCheck = {
  code: 'claritynlp-unreadable-name',
  find: (checked) => {
    const names = operandNames(checked).filter(({ text }) => unreadableStart(text));
    const fields = checked.expressions
      .flatMap(({ nodes }) => nodes)
      .flatMap((node) =>
        node.kind === 'field' && unreadableStart(node.field.text) ? [node.field] : [],
      )
      .map((at) => ({ at, message: `${trouble(at.text)} It cannot compare this field.` }));
    return [...findBadNames(checked, names, trouble), ...fields];
  },
};
