import { fix, replace } from '../../../syntax/diagnostic.ts';
import type { PortabilityCheck } from '../../check.ts';
import { declaredValues } from '../../declarations.ts';

/** What ClarityNLP's grammar allows after a backslash, but for the text in triple quotes. */
const ESCAPE = /\\(?:[btnfr"'\\0-7]|u+[0-9a-fA-F]{4})/g;

/** `["temp\d+"]` */
export const backslash: PortabilityCheck = {
  code: 'claritynlp-backslash',
  find: (checked) =>
    declaredValues(checked).flatMap((at) => {
      const written = checked.text.slice(at);
      if (at.kind !== 'text' || !written.startsWith('"') || written.startsWith('"""')) return [];
      const stray = /\\./.exec(written.replace(ESCAPE, ''))?.[0];
      if (stray === undefined) return [];
      const message = `ClarityNLP will reject the job, or lose this text: it does not read ${stray} between double quotes. Use triple quotes.`;
      const rewrite = /"|\\$/.test(at.value)
        ? undefined
        : fix('Use triple quotes', replace(at, `"""${at.value}"""`));
      return [{ at, message, rewrite }];
    }),
};
