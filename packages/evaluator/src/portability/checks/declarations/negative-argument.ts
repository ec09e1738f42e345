import { fix } from '../../../syntax/diagnostic.ts';
import type { PortabilityCheck } from '../../check.ts';
import { declaredValues } from '../../declarations.ts';
import { numberText } from '../../../syntax/quoting.ts';

/** `minimum_value: -5` */
export const negativeArgument: PortabilityCheck = {
  code: 'claritynlp-negative-argument',
  find: (checked) =>
    declaredValues(checked).flatMap((at) => {
      if (at.kind !== 'number' || !checked.text.slice(at).startsWith('-')) return [];
      const quoted = `"-${numberText(Math.abs(at.value))}"`;
      const message = `ClarityNLP will read an empty list here: it does not read a sign outside quotes. Write ${quoted}.`;
      return [
        { at, message, rewrite: fix(`Change to ${quoted}`, checked.text.replace(at, quoted)) },
      ];
    }),
};
