import type { FieldProfile, TextCount } from '../analysis/catalog.ts';
import { compareText, isFilled, numberOf, single } from '../values.ts';

const COMMON_TEXTS = 25;
const LONGEST_COMMON_TEXT = 60;

/** A field's numbers in rising order, each with how many results hold it. */
export type Distribution = readonly (readonly [value: number, results: number])[];

function valueAt(distribution: Distribution, rank: number): number {
  let passed = 0;
  return distribution.find(([, results]) => (passed += results) > rank)?.[0] ?? NaN;
}

function commonest(texts: ReadonlyMap<string, number>): TextCount[] {
  return [...texts]
    .sort(([a, x], [b, y]) => y - x || compareText(a, b))
    .slice(0, COMMON_TEXTS)
    .map(([text, count]) => ({ text, count }));
}

/** Gathers what the results of a feature hold in one field. */
export class FieldProfiler {
  private readonly counts = {
    present: 0,
    filled: 0,
    numbers: 0,
    spelledNumbers: 0,
    zeros: 0,
    texts: 0,
    emptyTexts: 0,
    booleans: 0,
  };
  private readonly numbers = new Map<number, number>();
  private readonly texts = new Map<string, number>();
  private readonly spelledNumbers = new Map<string, number>();

  /** `undefined` stands for results that lack the field. */
  add(stored: unknown, results: number): void {
    if (stored === undefined) return;
    const { counts } = this;
    const value = single(stored);
    const number = numberOf(stored);
    counts.present += results;
    if (isFilled(stored)) counts.filled += results;
    if (number !== undefined) {
      counts.numbers += results;
      if (typeof value === 'string') counts.spelledNumbers += results;
      if (number === 0) counts.zeros += results;
      this.numbers.set(number, (this.numbers.get(number) ?? 0) + results);
    } else if (typeof value === 'boolean') counts.booleans += results;
    else if (value === '') counts.emptyTexts += results;
    else if (typeof value === 'string') counts.texts += results;
    if (typeof value === 'string' && value !== '' && value.length <= LONGEST_COMMON_TEXT) {
      const text = value.normalize();
      const texts = number === undefined ? this.texts : this.spelledNumbers;
      texts.set(text, (texts.get(text) ?? 0) + results);
    }
  }

  distribution(): Distribution {
    return [...this.numbers].sort(([a], [b]) => a - b);
  }

  profile(name: string, examined: number, exact: boolean): FieldProfile {
    const distribution = this.distribution();
    const last = this.counts.numbers - 1;
    const median =
      valueAt(distribution, Math.floor(last / 2)) / 2 +
      valueAt(distribution, Math.ceil(last / 2)) / 2;
    const range = { min: valueAt(distribution, 0), median, max: valueAt(distribution, last) };
    return {
      name,
      exact,
      examined,
      ...this.counts,
      ...(last >= 0 && { range }),
      commonTexts: commonest(this.texts),
      ...(this.spelledNumbers.size > 0 && { commonSpelledNumbers: commonest(this.spelledNumbers) }),
    };
  }
}
