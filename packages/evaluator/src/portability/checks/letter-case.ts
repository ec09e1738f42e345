import { changeTo } from '../../syntax/diagnostic.ts';
import type { Name, Statement } from '../../syntax/tree.ts';
import { REJECTS } from '../check.ts';
import type { Difference, PortabilityCheck } from '../check.ts';
import type { CheckedFile } from '../checked-file.ts';
import { soundStatements } from '../declarations.ts';
import { isMixedCase } from '../vocabulary.ts';

function misspelled(word: Name, right: string, outcome: string): Difference[] {
  if (word.text === right) return [];
  const message = `${outcome}: it does not know ${word.text} in this letter case. Write ${right}.`;
  return [{ at: word, message, rewrite: changeTo(word, right) }];
}

function inStatement({ text }: CheckedFile, statement: Statement, contexts: number): Difference[] {
  const { keyword } = statement;
  const lower = (word: Name, outcome: string): Difference[] =>
    misspelled(word, word.text.toLowerCase(), outcome);
  if (statement.kind === 'context') {
    const { name, context } = statement;
    // Ignoring the only context statement is harmless when it states the default.
    if (!name || (context === 'patient' && contexts === 1)) return [];
    const outcome =
      'ClarityNLP will ignore this statement, and group by patient unless told otherwise';
    const right = context === 'patient' ? 'Patient' : 'Document';
    return [...lower(keyword, outcome), ...misspelled(name, right, outcome)];
  }
  const end = statement.kind === 'define' ? (statement.name ?? keyword).start : keyword.end;
  // An include with such a `VERSION` is misread too, but nothing there depends on an include.
  const versioned = statement.kind === 'phenotype' || statement.kind === 'datamodel';
  const rest = versioned
    ? text.tokensIn({ start: statement.name?.end ?? end, end: statement.end })
    : [];
  return [
    ...text.tokensIn({ start: statement.start, end }),
    ...rest.filter((word) => word.text.toLowerCase() === 'version').slice(0, 1),
  ]
    .filter(({ kind }) => kind === 'name')
    .flatMap((word) => lower(word, 'ClarityNLP will lose this statement or reject the job'));
}

/** Keywords are lower case; `AND`, `OR`, `NOT` and `WHERE` may also be upper case. */
export const letterCase: PortabilityCheck = {
  code: 'claritynlp-letter-case',
  find: (checked) => {
    const statements = soundStatements(checked);
    const contexts = statements.filter(({ kind }) => kind === 'context').length;
    const inExpressions = checked.expressions.flatMap(({ root, statement: { where } }) => [
      ...(where && isMixedCase(where.text) ? misspelled(where, 'where', REJECTS) : []),
      ...checked.text
        .tokensIn(root)
        .filter(({ kind, text }) => kind === 'logic' && isMixedCase(text))
        .flatMap((word) => misspelled(word, word.text.toUpperCase(), REJECTS)),
    ]);
    return [
      ...statements.flatMap((each) => inStatement(checked, each, contexts)),
      ...inExpressions,
    ];
  },
};
