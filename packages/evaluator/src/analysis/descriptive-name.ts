import { isArithmetic, isComparison, OPERATORS } from '../syntax/operators.ts';
import type { Operator } from '../syntax/operators.ts';
import { operatorWords } from '../syntax/time-words.ts';
import type { Expression, SourceFile } from '../syntax/tree.ts';
import { nodesOf, unwrap, visitExpression } from '../syntax/walk.ts';
import { numberText } from '../syntax/quoting.ts';
import type { Symbols } from './symbols.ts';

const LONGEST_NAME = 56;

/** Shorter than the operators' words in a sentence, and never the same for two operators. */
const OPERATOR_WORDS: Readonly<Record<Operator, string>> = {
  AND: 'And',
  OR: 'Or',
  NOT: 'Without',
  '<': 'Under',
  '<=': 'AtMost',
  '>': 'Over',
  '>=': 'AtLeast',
  '==': 'Of',
  '!=': 'OtherThan',
  '+': 'Plus',
  '-': 'Minus',
  '*': 'Times',
  '/': 'DividedBy',
  '%': 'Modulo',
  '^': 'ToThe',
};

export const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

const asWord = (text: string): string =>
  (text.match(/[\p{L}\p{M}\p{Nd}]+/gu) ?? []).map(capitalised).join('');

const featureWord = (name: string): string => capitalised(name.replace(/^has(?=[A-Z])/, ''));

/** The parts of the name, in order. It may be cut short between any two. */
function phrasesOf(root: Expression): string[] {
  let subject = { feature: '', field: 'value' };
  const joined = (left: string[], word: string, right: string[]): string[] => [
    ...left,
    word + (right[0] ?? ''),
    ...right.slice(1),
  ];
  const phrases = (node: Expression): string[] =>
    visitExpression<string[]>(node, {
      number: ({ value }) => [
        (value < 0 ? 'Minus' : '') + numberText(Math.abs(value)).replace('.', '_'),
      ],
      text: ({ value }) => [asWord(value)],
      boolean: ({ value }) => [value ? 'True' : 'False'],
      missing: () => [],
      time: (each) =>
        joined(phrases(each.left), asWord(operatorWords(each).toLowerCase()), phrases(each.right)),
      days: (each) => [...phrases(each.operand), asWord(operatorWords(each).toLowerCase())],
      atLeast: (each) =>
        joined([], asWord(operatorWords(each).toLowerCase()), each.operands.flatMap(phrases)),
      paren: ({ inner }) => phrases(inner),
      sign: ({ operator, operand }) =>
        joined([], operator === '-' ? 'Minus' : '', phrases(operand)),
      feature: ({ feature }) => {
        subject = { feature: '', field: 'value' };
        return [featureWord(feature.text)];
      },
      // A feature and a field are named once for as long as they stay the same.
      field: ({ feature, field }) => {
        const before = subject.feature === feature.text ? subject : undefined;
        subject = { feature: feature.text, field: field.text };
        const fieldWord = field.text === (before?.field ?? 'value') ? '' : asWord(field.text);
        return [(before ? '' : featureWord(feature.text)) + fieldWord];
      },
      binary: ({ operator, left, right }) => {
        if (isComparison(operator) || isArithmetic(operator)) {
          const swap =
            isComparison(operator) && nodesOf(left).every(({ kind }) => kind !== 'field');
          const [first, second] = swap ? [right, left] : [left, right];
          const word = OPERATOR_WORDS[swap ? OPERATORS[operator].mirror : operator];
          return [[...phrases(first), word, ...phrases(second)].join('')];
        }
        const excluded = unwrap(right);
        const both =
          operator === 'NOT' && excluded.kind === 'binary' && excluded.operator === 'AND';
        return joined(
          phrases(left),
          OPERATOR_WORDS[operator] + (both ? 'Both' : ''),
          phrases(right),
        );
      },
    });
  return phrases(root);
}

/**
 * A name for a new define, from what it tests: `TemperatureAtLeast100_4`, `VomitingWithoutDyspnea`.
 * Inside parentheses ClarityNLP can mistake such a name for the feature that it starts with, so one
 * that will stand there starts with `has`.
 */
export function descriptiveName(expression: Expression, inParentheses: boolean): string {
  const [first = '', ...rest] = phrasesOf(expression);
  const prefix = inParentheses ? 'has' : '';
  let name = first.slice(0, LONGEST_NAME);
  for (const phrase of rest) {
    if (name.length + phrase.length > LONGEST_NAME) return `${prefix}${name}Etc`;
    name += phrase;
  }
  return prefix + name;
}

/** `name`, then `name2`, `name3`; or `name1_v2` for a name that ends in a digit. */
export function numberedName(base: string, number: number): string {
  return number === 1 ? base : `${base}${/\d$/.test(base) ? '_v' : ''}${number}`;
}

/** The wanted name, numbered if the file or the job already uses it. */
export function unusedName(
  wanted: string,
  { file, symbols }: { readonly file: SourceFile; readonly symbols: Symbols },
): string {
  const taken = new Set([...symbols.features, ...file.tokens.map(({ text }) => text)]);
  let number = 1;
  while (taken.has(numberedName(wanted, number))) number++;
  return numberedName(wanted, number);
}
