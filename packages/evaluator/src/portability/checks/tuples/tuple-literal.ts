import type { Span } from '../../../syntax/diagnostic.ts';
import type { PortabilityCheck } from '../../check.ts';
import { leavesUnfinished, tupleDefines } from '../../tuples.ts';

/** ClarityNLP takes any point between letters or digits for `Feature.field`. It writes `5.` as `5.0`. */
const READ_AS_FIELD = /\w\.\w|^\d+\.$|^\.\d+$/;

function troubleOf(text: string): string | undefined {
  if (text === '') return 'it cannot read empty text there. Write a word, such as "none".';
  if (text.includes('"')) return 'it cannot read a double quote inside text there. Leave it out.';
  if (!READ_AS_FIELD.test(text)) return undefined;
  return `it takes ${text.length > 30 ? 'the text round this point' : text} for a field, and stops with an error. Write it without the point.`;
}

/** `Tuple {}`, `Tuple {"unit": ""}`, `Tuple {"version": 1.5}` */
export const tupleLiteral: PortabilityCheck = {
  code: 'claritynlp-tuple-literal',
  find: (checked) =>
    tupleDefines(checked).flatMap(({ where, tuple, entries }) => {
      const outcome = leavesUnfinished(where);
      if (entries.length === 0) {
        return [{ at: tuple, message: `${outcome}: it cannot read an empty tuple. Add a key.` }];
      }
      const literals = entries.flatMap(({ key, value }): [Span, string][] => {
        if (value.kind !== 'text' && value.kind !== 'number') return [[key, key.text]];
        return [
          [key, key.text],
          [value, value.kind === 'text' ? value.value : checked.text.of(value)],
        ];
      });
      return literals.flatMap(([at, text]) => {
        const trouble = troubleOf(text);
        return trouble ? [{ at, message: `${outcome}: ${trouble}` }] : [];
      });
    }),
};
