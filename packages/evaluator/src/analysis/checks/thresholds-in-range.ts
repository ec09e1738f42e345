import { fix, replace, warning } from '../../syntax/diagnostic.ts';
import type { Diagnostic } from '../../syntax/diagnostic.ts';
import { OPERATORS } from '../../syntax/operators.ts';
import { withUnit } from '../../units.ts';
import { listed } from '../../wording.ts';
import { fieldUnit } from '../field-unit.ts';
import { exactProfiles } from './check.ts';
import type { Check, CheckInput } from './check.ts';
import { comparisonsIn, isGuard, plainComparison } from './comparisons.ts';
import type { PlainComparison } from './comparisons.ts';

/** Body temperatures that a living patient can have, on each scale. */
const CELSIUS = { name: 'Celsius', low: 30, high: 45, convert: (f: number) => (f - 32) / 1.8 };
const FAHRENHEIT = { name: 'Fahrenheit', low: 86, high: 113, convert: (c: number) => c * 1.8 + 32 };

function scaleOf(value: number): typeof CELSIUS | undefined {
  return [CELSIUS, FAHRENHEIT].find(({ low, high }) => low <= value && value <= high);
}

const shown = (value: number): number => Number(value.toPrecision(10));

function outside(input: CheckInput, comparison: PlainComparison): Diagnostic[] {
  const { variable, operator, literal } = comparison;
  if (literal.kind !== 'number' || isGuard(comparison)) return [];
  const { feature, field } = variable;
  const profiles = exactProfiles(input, feature.text, field.text) ?? [];
  const ranges = profiles.flatMap(({ range }) => range ?? []);
  const min = Math.min(...ranges.map((range) => range.min));
  const max = Math.max(...ranges.map((range) => range.max));
  const { value } = literal;
  if (!ranges[0] || (min <= value && value <= max)) return [];
  const allPass = OPERATORS[operator].holds(min, value);
  // `L.y > 0` is the usual way to ask that a measurement was made.
  if (allPass && value === 0) return [];

  const origins = input.origins(feature.text);
  const values = `In this job the values of ${listed(
    origins.map((origin) => `${origin}.${field.text}`),
    'and',
  )}`;
  const highest = withUnit(shown(max), fieldUnit(input, feature.text, field.text));
  const extent = min === max ? `are all ${highest}` : `run from ${shown(min)} to ${highest}`;
  const message = `${values} ${extent}, so ${allPass ? 'every one of them passes' : 'none of them passes'} this comparison.`;
  const [typed, stored] = [scaleOf(value), scaleOf(ranges[0].median)];
  const temperature = /(?<![a-z])temp|Temp|TEMP|[Ff]ever|[Ff]ebrile|[Pp]yrexi/.test(
    [feature.text, field.text, ...origins].join(' '),
  );
  if (!temperature || !typed || !stored || typed === stored) {
    return [warning('threshold-outside-data', literal, message)];
  }
  const converted = String(Number(stored.convert(value).toFixed(2)));
  const hint = `They look like ${stored.name}, in which ${shown(value)} ${typed.name} is ${converted}.`;
  return [
    warning(
      'threshold-outside-data',
      literal,
      `${message} ${hint}`,
      fix(
        `Change to ${converted} (${shown(value)} ${typed.name}, in ${stored.name})`,
        replace(literal, converted),
      ),
    ),
  ];
}

/** `L.x < 0 OR L.x > 0` is how `L.x != 0` is written for ClarityNLP. */
function withoutNonZeroTests(comparisons: readonly PlainComparison[]): PlainComparison[] {
  const keyOf = ({ variable }: PlainComparison, operator: string): string =>
    `${variable.feature.text}.${variable.field.text}${operator}`;
  const atZero = comparisons.filter(({ literal }) => literal.value === 0);
  const tests = new Set(atZero.map((each) => keyOf(each, each.operator)));
  return comparisons.filter(
    (each) =>
      each.literal.value !== 0 || !tests.has(keyOf(each, '<')) || !tests.has(keyOf(each, '>')),
  );
}

/** A threshold lies among the job's values. One that does not is often in the wrong unit. */
export const thresholdsInRange: Check = (input) =>
  input.analyses
    .map(({ folded }) => comparisonsIn(folded).flatMap((node) => plainComparison(node) ?? []))
    .flatMap(withoutNonZeroTests)
    .flatMap((comparison) => outside(input, comparison));
