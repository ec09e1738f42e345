import { isUtf8 } from 'node:buffer';
import { unicodeEncoding } from '@nlpql/api';
import { counted, listed } from '@nlpql/evaluator';
import type { Compilation, Diagnostic } from '@nlpql/evaluator';
import { CLARITYNLP_VERSION, isDifference, openQuestions } from '@nlpql/evaluator/language';
import type { Source } from './read-source.ts';

/** Whether the file is in UTF-16 or UTF-32, of which ClarityNLP can read no word. */
export const isWide = ({ bytes }: Source): boolean => unicodeEncoding(bytes) !== 'utf-8';

/** The evaluator sees only text, so this one difference is found here. */
export function encodingWarnings(source: Source): Diagnostic[] {
  if (!isWide(source) && isUtf8(source.bytes)) return [];
  const message = isWide(source)
    ? `ClarityNLP cannot read this file: it is in ${unicodeEncoding(source.bytes).slice(0, 6).toUpperCase()}. Save it as UTF-8, as --fix does.`
    : 'ClarityNLP cannot read this file: it has letters that are not in UTF-8. Save it as UTF-8.';
  return [
    { severity: 'warning', code: 'claritynlp-encoding', message, start: 0, end: 0, fixes: [] },
  ];
}

/** What the page's status line says, with what it could not check. */
export function portabilityStatus(
  compilation: Compilation,
  diagnostics: readonly Diagnostic[],
): string {
  const differences = diagnostics.filter(isDifference).length;
  const broken = diagnostics.some(({ severity }) => severity === 'error');
  const questions = openQuestions(compilation);
  const version = `ClarityNLP ${CLARITYNLP_VERSION.commit} (${CLARITYNLP_VERSION.date})`;
  const found = differences > 0 ? counted(differences, 'difference') : 'no known differences';
  return [
    broken && differences === 0
      ? `not checked against ${version} until its errors are fixed.`
      : `${found} from ${version}.`,
    ...(questions.length > 0
      ? [
          `Without a job that has these results, it could not be checked ${listed(questions, 'or')}.`,
        ]
      : []),
  ].join(' ');
}
