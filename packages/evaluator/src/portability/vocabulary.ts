import { STATEMENT_KEYWORDS } from '../syntax/cursor.ts';
import { OPERATORS } from '../syntax/operators.ts';

/** The words of ClarityNLP's grammar, in the letter case that it knows them in. */
const RESERVED: ReadonlySet<string> = new Set([
  ...STATEMENT_KEYWORDS,
  ...'final version called where WHERE tuple Tuple Patient Document All'.split(' '),
  ...'is IS in IN like LIKE between BETWEEN null NULL none None'.split(' '),
  ...'source query filter_query cql cql_source display_name enum_list'.split(' '),
  ...'excluded_termset report_types report_tags minimum_value maximum_value'.split(' '),
  ...'OMOP ClarityCore OHDSIHelpers'.split(' '),
]);

const MNEMONICS: ReadonlySet<string> = new Set(
  Object.values(OPERATORS).flatMap(({ mnemonic }) => [mnemonic, mnemonic.toLowerCase()]),
);

export const isReserved = (name: string): boolean => RESERVED.has(name);

export const isMnemonic = (name: string): boolean => MNEMONICS.has(name);

export const hasForeignLetter = (name: string): boolean => /[^\w$]/.test(name);

/** The start of a name that keeps ClarityNLP from reading it as an operand. */
export const unreadableStart = (name: string): string | undefined =>
  /^(?:\d|or|and|not)/i.exec(name)?.[0];

export function isPortableName(name: string): boolean {
  return !(isReserved(name) || isMnemonic(name) || hasForeignLetter(name) || unreadableStart(name));
}

export const isMixedCase = (word: string): boolean =>
  word !== word.toLowerCase() && word !== word.toUpperCase();

/** A number that is not negative, spelled so that ClarityNLP reads it. */
export function numberText(value: number): string {
  return String(value)
    .replace(/^(\d+)e/, '$1.0e')
    .replace('e+', 'e');
}
