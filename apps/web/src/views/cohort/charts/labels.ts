import { operatorWords, printDay, tokenize } from '@nlpql/evaluator';
import type { TimeClause } from '@nlpql/evaluator';
import type { Branch, Bound } from '@nlpql/evaluator/insight';

const WORDS = new Map([
  ['AND', 'and'],
  ['OR', 'or'],
  ['NOT', 'but not'],
  ['>=', '≥'],
  ['<=', '≤'],
  ['==', '='],
  ['!=', '≠'],
  ['*', '×'],
]);
const MOST_WORDS = 24;
/** `L.x > 5 AND L.x < 30`, whose second `L.x` is left out. */
const RANGE = /^((\S+) [<>]=? \S+ (?:AND|OR) )\2 (?=[<>]=? \S+$)/;

/** The words of time and counts, as the evaluator prints them. Elsewhere each may be a name. */
const TIME_WORDS =
  /(?<=\S )(?:NOT )?(?:WITHIN [\d TO]+DAYS? (?:OF|AFTER|BEFORE)|(?:AFTER|BEFORE)(?= (?!AND |OR |NOT )))|\b(?:ON )?AT LEAST \d+ (?:OF|DAYS?)/g;

interface Word {
  /** With the space before it. */
  readonly text: string;
  readonly feature?: string;
  readonly logic?: boolean;
}

/** NLPQL as a label: the words and signs that a reader expects, cut short if there are many. */
export function wordsOf(clause: string): Word[] {
  const nlpql = clause.slice(0, 4000).replace(RANGE, '$1');
  const tokens = tokenize(nlpql).filter(({ kind }) => kind !== 'end');
  const phrases = [...nlpql.matchAll(TIME_WORDS)];
  const words = tokens.slice(0, MOST_WORDS).map(({ kind, text, start }, i): Word => {
    const isField = tokens[i - 1]?.text === '.';
    const space = nlpql.slice(tokens[i - 1]?.end ?? 0, start);
    if (phrases.some(({ index, 0: phrase }) => index <= start && start < index + phrase.length)) {
      return { text: space + text.toLowerCase(), logic: true };
    }
    return {
      text: space + (WORDS.get(text) ?? text),
      feature: kind === 'name' && !isField ? text : undefined,
      logic: kind === 'logic',
    };
  });
  return tokens.length > MOST_WORDS ? [...words, { text: ' …' }] : words;
}

export function labelOf(nlpql: string): string {
  return wordsOf(nlpql)
    .map(({ text }) => text)
    .join('');
}

/** What a time relation asks of the sides listed under it. */
export function timeLabel(clause: TimeClause): string {
  const words = operatorWords(clause).toLowerCase();
  return typeof clause.right === 'number'
    ? `${words} ${printDay(clause.right)}`
    : `the first ${words} the second`;
}

/** `with hasFever`, `without hasShock` */
export function criterionLabel(branch: Branch, excluded: boolean): string {
  return `${excluded ? 'without' : 'with'} ${labelOf(branch.text)}`;
}

/** A folded number without the noise of binary fractions. */
export function formatValue(value: number): string {
  return String(Number(value.toPrecision(14))).replace(/^-/, '−');
}

export function boundLabel({ operator, value }: Bound): string {
  return `${WORDS.get(operator) ?? operator} ${formatValue(value)}`;
}

/** `100 to under 100.5`, `under 95`, `106 and over` */
export function rangeLabel([first, second]: readonly Bound[]): string {
  const value = formatValue(first?.value ?? 0);
  if (second) return `${value} to under ${formatValue(second.value)}`;
  return first?.operator === '<' ? `under ${value}` : `${value} and over`;
}

/** A share between none and all is never rounded to 0% or 100%. */
export function shareLabel(part: number, whole: number): string {
  const percent = whole === 0 ? 0 : Math.round((100 * part) / whole);
  if (percent === 0 && part > 0) return '<1%';
  return percent === 100 && part < whole ? '>99%' : `${percent}%`;
}

/** A length for CSS. */
export function percentOf(part: number, whole: number): string {
  return `${whole === 0 ? 0 : Number(((100 * part) / whole).toFixed(2))}%`;
}
