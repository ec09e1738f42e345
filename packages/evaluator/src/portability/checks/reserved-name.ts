import type { PortabilityCheck } from '../check.ts';
import { definedNames, findBadNames, operandNames } from '../rewrites/rename.ts';
import { hasForeignLetter, isReserved } from '../vocabulary.ts';

const isNotAName = ({ text }: { text: string }): boolean =>
  isReserved(text) || hasForeignLetter(text);

function trouble(name: string): string {
  const reason = isReserved(name)
    ? `${name} is one of its own words`
    : `${name} has a letter other than A to Z`;
  return `ClarityNLP will drop the define or reject the job: ${reason}.`;
}

/** `code`, `source`, `Patient`: what ClarityNLP's grammar does not take for a name. */
export const reservedName: PortabilityCheck = {
  code: 'claritynlp-reserved-name',
  find: (checked) => {
    const fields = checked.expressions
      .flatMap(({ nodes }) => nodes)
      .flatMap((node) => (node.kind === 'field' && isNotAName(node.field) ? [node.field] : []))
      .map((at) => ({ at, message: `${trouble(at.text)} It cannot compare this field.` }));
    const names = [...definedNames(checked), ...operandNames(checked)].filter(isNotAName);
    return [...findBadNames(checked, names, trouble), ...fields];
  },
};
