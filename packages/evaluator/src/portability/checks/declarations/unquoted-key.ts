import { changeTo } from '../../../syntax/diagnostic.ts';
import type { Value } from '../../../syntax/tree.ts';
import type { PortabilityCheck } from '../../check.ts';
import { declaredValues } from '../../declarations.ts';
import { isBareKey, isReserved } from '../../vocabulary.ts';

/** After a key that it does not know, ClarityNLP takes the one word that follows, as it is written. */
function isOneWord(value: Value): boolean {
  if (value.kind === 'number') return value.value >= 0;
  return value.kind === 'path' && value.names.length === 1;
}

/** `{termset: [Words], sections: ["HISTORY"]}` */
export const unquotedKey: PortabilityCheck = {
  code: 'claritynlp-unquoted-key',
  find: (checked) =>
    declaredValues(checked)
      .flatMap((object) => (object.kind === 'object' ? [object.entries] : []))
      .flatMap((entries) =>
        entries.flatMap(({ key, value }, i) => {
          if (checked.text.slice(key) !== key.text || isBareKey(key.text)) return [];
          // Text keeps its quotes, which does no harm in `negated`: ClarityNLP's samples have it, and no task reads it.
          const harmless = isOneWord(value) || (key.text === 'negated' && value.kind === 'text');
          if (i > 0 && harmless && !isReserved(key.text)) return [];
          const quoted = `"${key.text}"`;
          const message = `ClarityNLP will misread this argument, or reject the job: it reads ${key.text} only in double quotes. Write ${quoted}.`;
          return [{ at: key, message, rewrite: changeTo(key, quoted) }];
        }),
      ),
};
