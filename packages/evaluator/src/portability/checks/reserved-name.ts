import type { PortabilityCheck } from '../check.ts';
import { findBadNames, operandNames } from '../rewrites/rename.ts';
import { hasForeignLetter, isReserved } from '../words.ts';

const isNoName = ({ text }: { text: string }): boolean =>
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
  find: (scope) => {
    const defined = scope.compilation.defines.flatMap(({ statements, clause }) =>
      clause ? (statements[0]?.name ?? []) : [],
    );
    const fields = scope.sites
      .flatMap(({ nodes }) => nodes)
      .flatMap((node) => (node.kind === 'field' && isNoName(node.field) ? [node.field] : []))
      .map((at) => ({ at, message: `${trouble(at.text)} It cannot compare this field.` }));
    const names = [...defined, ...operandNames(scope)].filter(isNoName);
    return [...findBadNames(scope, names, trouble), ...fields];
  },
};
