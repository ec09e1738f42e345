import { fix, insert } from '../../../syntax/diagnostic.ts';
import type { Statement, Value } from '../../../syntax/tree.ts';
import { excerpt } from '../../../wording.ts';
import { REJECTS } from '../../check.ts';
import type { PortabilityCheck } from '../../check.ts';
import { argumentsOf, declaredValue, soundStatements } from '../../declarations.ts';

/** What ClarityNLP makes of an argument that should be a list. It looks up each letter of a word. */
function outcomeOf({ kind }: Statement, key: string, value: Value): string | undefined {
  const word = value.kind === 'path' ? value.names.map(({ text }) => text).join('.') : undefined;
  const text = value.kind === 'text' ? value.value : word;
  if (text === undefined || text.length < 2) return undefined;
  if (kind === 'documentset') {
    return /^report_(?:types|tags)$/.test(key) ? 'take each letter of it for a name' : undefined;
  }
  if (kind !== 'define') return undefined;
  if (/^(?:excluded_)?termsets?$/.test(key)) return 'find no terms in it';
  if (/^documentsets?$/.test(key)) return 'ignore it, and read every note';
  // Here text in quotes lists the terms themselves.
  return /^termset[12]$/.test(key) && word ? `search the notes for the word ${word}` : undefined;
}

function troublesIn(statement: Statement): [Value, string][] {
  const declared = declaredValue(statement);
  if (statement.kind === 'termset' && declared && declared.kind !== 'list') {
    return [[declared, `${REJECTS}: a termset must be a list.`]];
  }
  return argumentsOf(declared).flatMap(({ key, value }): [Value, string][] => {
    const outcome = outcomeOf(statement, key.text, value);
    return outcome ? [[value, `ClarityNLP will ${outcome}: ${key.text} must be a list.`]] : [];
  });
}

/** `termset: Words` */
export const notAList: PortabilityCheck = {
  code: 'claritynlp-not-a-list',
  find: (checked) =>
    soundStatements(checked)
      .flatMap(troublesIn)
      .map(([at, trouble]) => {
        const list = `[${excerpt(checked.text.of(at))}]`;
        const rewrite = fix(`Change to ${list}`, insert(at.start, '['), insert(at.end, ']'));
        return { at, message: `${trouble} Write ${list}.`, rewrite };
      }),
};
