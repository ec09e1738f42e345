import { fix } from '../../../syntax/diagnostic.ts';
import { REJECTS } from '../../check.ts';
import type { PortabilityCheck } from '../../check.ts';
import { soundStatements } from '../../declarations.ts';

const OUTCOMES: ReadonlyMap<string, string> = new Map([
  ['}', `${REJECTS}: it expects another entry after this comma.`],
  [')', 'ClarityNLP will add an empty argument after this comma.'],
]);

/** `Clarity.TermFinder({termset: [Words],})` */
export const trailingComma: PortabilityCheck = {
  code: 'claritynlp-trailing-comma',
  find: (checked) =>
    soundStatements(checked).flatMap((statement) => {
      const words = checked.text.tokensIn(statement).filter(({ kind }) => kind !== 'comment');
      return words.flatMap((at, i) => {
        const outcome = at.text === ',' && OUTCOMES.get(words[i + 1]?.text ?? '');
        if (!outcome) return [];
        const rewrite = fix('Remove the comma', checked.text.replace(at, ''));
        return [{ at, message: `${outcome} Remove it.`, rewrite }];
      });
    }),
};
