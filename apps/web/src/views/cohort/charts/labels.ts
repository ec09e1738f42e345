import { operatorWords, printDay, tokenize, withUnit } from '@nlpql/evaluator';
import type { TimeClause } from '@nlpql/evaluator';
import { NO_FACTS, thresholdUnits } from '@nlpql/evaluator/insight';
import type { Branch, Bound, ComparedQuantity, FeatureFacts } from '@nlpql/evaluator/insight';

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
  /** It is not in the NLPQL: it says that the job has no such results. */
  readonly remark?: boolean;
}

/** NLPQL as a label: the words and signs that a reader expects, cut short if there are many. */
export function wordsOf(clause: string, facts: FeatureFacts = NO_FACTS): Word[] {
  const whole = clause.slice(0, 4000);
  const nlpql = whole.replace(RANGE, '$1');
  const tokens = tokenize(nlpql).filter(({ kind }) => kind !== 'end');
  // The second field of a range is gone, so units go by the order of the numbers.
  const written = tokenize(whole);
  const unitOf = thresholdUnits(written, facts);
  const units = written.filter(({ kind }) => kind === 'number').map((token) => unitOf.get(token));
  const phrases = [...nlpql.matchAll(TIME_WORDS)];
  const words = tokens.slice(0, MOST_WORDS).map(({ kind, text, start }, i): Word => {
    const isField = tokens[i - 1]?.text === '.';
    const space = nlpql.slice(tokens[i - 1]?.end ?? 0, start);
    const unit = kind === 'number' ? units.shift() : undefined;
    if (phrases.some(({ index, 0: phrase }) => index <= start && start < index + phrase.length)) {
      return { text: space + text.toLowerCase(), logic: true };
    }
    const feature = kind === 'name' && !isField ? text : undefined;
    return {
      text: space + withUnit(WORDS.get(text) ?? text, unit),
      feature,
      logic: kind === 'logic',
    };
  });
  const lacking = [...new Set(words.flatMap(({ feature }) => feature ?? []))].filter(
    (name) => !/^(?:all|true|false)$/.test(name) && facts.lacks(name),
  );
  const only = words
    .filter(({ feature }) => feature)
    .every(({ feature }) => feature === lacking[0]);
  return [
    ...words,
    ...(tokens.length > MOST_WORDS ? [{ text: ' …' }] : []),
    ...(lacking.length > 0
      ? [{ text: ` (no ${only ? '' : `${lacking.join(' or ')} `}results)`, remark: true }]
      : []),
  ];
}

export function labelOf(nlpql: string, facts?: FeatureFacts): string {
  return wordsOf(nlpql, facts)
    .flatMap(({ text, remark }) => (remark ? [] : text))
    .join('');
}

/** What a time relation asks of the sides listed under it. */
export function timeLabel(clause: TimeClause): string {
  const words = operatorWords(clause).toLowerCase();
  return typeof clause.right === 'number'
    ? `${words} ${printDay(clause.right)}`
    : `the first ${words} the second`;
}

/** The words before a criterion, and its NLPQL. "Without B and C" would be read as "with neither". */
export function criterionParts(branch: Branch, excluded: boolean): [lead: string, nlpql: string] {
  const { clause, text } = branch;
  if (!excluded) return ['with', text];
  const parts = branch.children.filter(({ off }) => !off).length;
  if (clause.kind === 'AND' && parts > 1) return [parts === 2 ? 'not both' : 'not all of', text];
  const compound = clause.kind === 'NOT' || (clause.kind === 'leaf' && / (?:AND|NOT) /.test(text));
  return ['without', compound ? `(${text})` : text];
}

/** `with hasFever`, `without hasShock`, `not both hasShock and hasRigors` */
export function criterionLabel(branch: Branch, excluded: boolean, facts?: FeatureFacts): string {
  const [lead, nlpql] = criterionParts(branch, excluded);
  return `${lead} ${labelOf(nlpql, facts)}`;
}

/** A folded number without the noise of binary fractions. */
export function formatValue(value: number): string {
  return String(Number(value.toPrecision(14))).replace(/^-/, '−');
}

export function boundLabel({ operator, value }: Bound, unit?: string): string {
  return `${WORDS.get(operator) ?? operator} ${withUnit(formatValue(value), unit)}`;
}

/** `100 to under 100.5`, `under 95`, `106 and over` */
export function rangeLabel([first, second]: readonly Bound[], unit?: string): string {
  const value = formatValue(first?.value ?? 0);
  if (second) return `${value} to under ${withUnit(formatValue(second.value), unit)}`;
  return first?.operator === '<'
    ? `under ${withUnit(value, unit)}`
    : `${withUnit(value, unit)} and over`;
}

/** The unit of a quantity that is one field. */
export function quantityUnit(
  { quantity }: ComparedQuantity,
  facts: FeatureFacts | undefined,
): string | undefined {
  return quantity.kind === 'field'
    ? facts?.unitOf(quantity.feature.text, quantity.field.text)
    : undefined;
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
