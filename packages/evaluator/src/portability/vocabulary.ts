import { STATEMENT_KEYWORDS } from '../syntax/cursor.ts';
import { OPERATORS } from '../syntax/operators.ts';

/** The words of ClarityNLP's grammar, in the letter case that it knows them in. */
const RESERVED: ReadonlySet<string> = new Set([
  ...STATEMENT_KEYWORDS,
  ...'final version called where WHERE tuple Tuple TUPLE Patient Document All'.split(' '),
  ...'is IS in IN like LIKE between BETWEEN null NULL none None'.split(' '),
  ...'source query filter_query cql cql_source display_name enum_list'.split(' '),
  ...'excluded_termset report_types report_tags minimum_value maximum_value'.split(' '),
  ...'OMOP ClarityCore OHDSIHelpers'.split(' '),
]);

/** The only keys that ClarityNLP's grammar takes without quotes. */
const BARE_KEYS: ReadonlySet<string> = new Set([
  ...'code codesystem valueset termset excluded_termset documentset cohort population'.split(' '),
  ...'datamodel minimum_value maximum_value enum_list report_types report_tags'.split(' '),
  ...'source query filter_query cql cql_source display_name'.split(' '),
]);

const MNEMONICS: ReadonlySet<string> = new Set(
  Object.values(OPERATORS).flatMap(({ mnemonic }) => [mnemonic, mnemonic.toLowerCase()]),
);

export const isReserved = (name: string): boolean => RESERVED.has(name);

export const isBareKey = (key: string): boolean => BARE_KEYS.has(key);

export const isTemporaryName = (name: string): boolean => /^(?:math|logic)_\d+_\d+$/.test(name);

export const isMnemonic = (name: string): boolean => MNEMONICS.has(name);

export const hasForeignLetter = (name: string): boolean => /[^\w$]/.test(name);

/** The start of a name that keeps ClarityNLP from reading it as an operand. */
export const unreadableStart = (name: string): string | undefined =>
  /^(?:[\d$]|or|and|not)/i.exec(name)?.[0];

export function isPortableName(name: string): boolean {
  const faults = [isReserved, isMnemonic, isTemporaryName, hasForeignLetter, unreadableStart];
  return !faults.some((fault) => fault(name));
}

export const isMixedCase = (word: string): boolean =>
  word !== word.toLowerCase() && word !== word.toUpperCase();
