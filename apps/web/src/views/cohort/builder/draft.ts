/** A criterion as its form holds it, where a number may still be half typed. */
import type { Compilation } from '@nlpql/evaluator';
import { fieldChoices } from '@nlpql/evaluator/editing';
import type {
  Criterion,
  FeatureCriterion,
  FieldChoice,
  FieldTest,
  TermsCriterion,
} from '@nlpql/evaluator/editing';

export interface DraftTest extends Omit<FieldTest, 'value'> {
  readonly holds: FieldChoice['holds'];
  readonly value: string;
}

export interface Draft {
  readonly from: 'feature' | 'terms';
  readonly feature: string;
  /** Separated by commas. */
  readonly terms: string;
  readonly task: TermsCriterion['task'];
  readonly tests: readonly DraftTest[];
}

const VALUE: FieldChoice = { name: 'value', holds: 'number', texts: [] };

export function draftOf({ catalog, symbols }: Compilation, criterion?: FeatureCriterion): Draft {
  return {
    from: !criterion && catalog?.notes && symbols.features.size === 0 ? 'terms' : 'feature',
    feature: criterion?.feature ?? '',
    terms: '',
    task: 'ProviderAssertion',
    tests: (criterion?.tests ?? []).map(({ value, ...test }) => ({
      ...test,
      holds: typeof value === 'string' ? 'text' : typeof value === 'number' ? 'number' : 'boolean',
      value: String(value),
    })),
  };
}

export function fieldsOf(compilation: Compilation, { from, feature, task }: Draft): FieldChoice[] {
  if (from === 'terms') return task === 'ValueExtraction' ? [VALUE] : [];
  return feature === '' ? [] : fieldChoices(compilation, feature);
}

/** A test of the field that some results will pass. */
export function firstTest({ name: field, holds, range, texts }: FieldChoice): DraftTest {
  if (holds !== 'number') {
    return {
      field,
      holds,
      operator: '==',
      value: holds === 'text' ? (texts[0]?.text ?? '') : 'true',
    };
  }
  return {
    field,
    holds,
    operator: '>=',
    value: range ? String(Number(range.median.toPrecision(6))) : '',
  };
}

export function criterionOfDraft({ from, feature, terms, task, tests: drafts }: Draft): Criterion {
  const tests = drafts.map(({ holds, value, ...test }) => ({
    ...test,
    value: holds === 'number' ? Number(value) : holds === 'boolean' ? value === 'true' : value,
  }));
  if (from === 'feature') return { feature, tests };
  const list = terms.split(',').map((term) => term.trim());
  return { terms: [...new Set(list.filter(Boolean))], task, tests };
}
