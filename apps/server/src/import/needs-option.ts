import type { ImportOption } from '@nlpql/api';
import { Failure, type FailureKind } from '../errors.ts';

export const FLAGS: Readonly<Record<ImportOption, string>> = {
  job: '--job',
  encoding: '--encoding',
  dateOrder: '--date-order mdy or dmy',
  decimalMark: '--decimal-mark point or comma',
  columns: '--column report_text=NAME --column subject=NAME',
};

/** A file that can be read once the user gives an option. `question` has no closing full stop. */
export function needsOption(
  option: ImportOption,
  question: string,
  kind: FailureKind = 'invalid-input',
): Failure {
  return new Failure(kind, `${question} (${FLAGS[option]}).`, {
    detail: { cause: 'needs-option', option, question: `${question}.` },
  });
}

/** The same failure, saying which file it is about. */
export function aboutFile(name: string, error: unknown): unknown {
  if (!(error instanceof Failure)) return error;
  const detail =
    error.detail?.cause === 'needs-option'
      ? { ...error.detail, question: `${name}: ${error.detail.question}` }
      : error.detail;
  return new Failure(error.kind, `${name}: ${error.message}`, { cause: error, detail });
}
