import type { Value } from '../../../syntax/tree.ts';
import { visit } from '../../../visit.ts';
import type { Difference, PortabilityCheck } from '../../check.ts';
import { tupleDefines } from '../../tuples.ts';

function outcomeOf(value: Value): string | undefined {
  return visit<Value, string | undefined>(value, {
    text: () => undefined,
    path: () => undefined,
    number: (number) => (number.value < 0 ? 'write [] for a number with a sign' : undefined),
    join: () => 'keep only the first part of this, since it does not join with +',
    object: ({ tagged }) => `write ${tagged ? '[]' : 'other text'} for a tuple inside a tuple`,
    list: () => 'write other text for a list, and fill in no field of it',
    call: () => 'keep only the name of this call',
  });
}

/** `"T is " + T.value`, a nested `Tuple`, a field or a key that stands twice. */
export const tupleValue: PortabilityCheck = {
  code: 'claritynlp-tuple-value',
  find: (checked) =>
    tupleDefines(checked).flatMap(({ entries }) => {
      const keys = new Set<string>();
      const fields = new Set<string>();
      const found: Difference[] = [];
      for (const { key, value } of entries) {
        if (keys.has(key.text)) {
          const message = `ClarityNLP will keep only the last value of ${key.text}. Use each key once.`;
          found.push({ at: key, message });
        }
        keys.add(key.text);
        const outcome = outcomeOf(value);
        if (outcome) {
          found.push({
            at: value,
            message: `ClarityNLP will ${outcome}. Give each key one plain value.`,
          });
        }
        if (value.kind !== 'path' || value.names.length < 2) continue;
        const field = value.names.map(({ text }) => text).join('.');
        if (fields.has(field)) {
          const message = `ClarityNLP will fill in only the first ${field}, and leave this one as it is written. Name each field once.`;
          found.push({ at: value, message });
        }
        fields.add(field);
      }
      return found;
    }),
};
