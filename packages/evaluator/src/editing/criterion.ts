import { plainComparison } from '../analysis/checks/comparisons.ts';
import { capitalised, numberedName } from '../analysis/descriptive-name.ts';
import type { Compilation } from '../plan/compile.ts';
import { PRECEDENCE } from '../syntax/operators.ts';
import type { ComparisonOperator } from '../syntax/operators.ts';
import { numberText, quote } from '../syntax/quoting.ts';
import type { Clause } from '../plan/clause.ts';
import { operandsOf, unwrap } from '../syntax/walk.ts';
import type { SinglePart } from './part.ts';

export interface FieldTest {
  readonly field: string;
  readonly operator: ComparisonOperator;
  readonly value: number | string | boolean;
}

/** A result of a feature that passes all the tests. */
export interface FeatureCriterion {
  readonly feature: string;
  readonly tests: readonly FieldTest[];
}

/** The same of a task that is still to be written, with its termset. */
export interface TermsCriterion {
  readonly terms: readonly string[];
  readonly task: 'ProviderAssertion' | 'TermFinder' | 'ValueExtraction';
  readonly tests: readonly FieldTest[];
}

export type Criterion = FeatureCriterion | TermsCriterion;

export interface WrittenCriterion {
  readonly part: SinglePart;
  /** Those that it needs above it. */
  readonly statements: readonly string[];
}

const LONGEST_STEM = 40;

/** The first of `base`, `base2`, ... that the file and its job leave free. */
export function freeName({ symbols }: Compilation, base: string): string {
  for (let number = 1; ; number++) {
    const name = numberedName(base, number);
    if (!symbols.features.has(name) && !symbols.declarations.has(name)) return name;
  }
}

function partOf({ feature, tests }: FeatureCriterion): SinglePart {
  const comparisons = tests.map(({ field, operator, value }) => {
    const literal =
      typeof value === 'string'
        ? quote(value)
        : typeof value === 'number'
          ? (value < 0 ? '-' : '') + numberText(Math.abs(value))
          : value;
    return `${feature}.${field} ${operator} ${literal}`;
  });
  const text = comparisons.join(' AND ') || feature;
  return {
    kind: 'single',
    word: { text, role: 'criterion', key: text },
    parentheses: 0,
    precedence: [Infinity, PRECEDENCE.comparison][tests.length] ?? PRECEDENCE.and,
    tests: tests.length || 1,
  };
}

/** `hasChestPain` with `ChestPainTerms`, named after the first term. */
function taskOf(
  compilation: Compilation,
  { terms, task }: TermsCriterion,
): { name: string; statements: string[] } {
  const words =
    terms[0]
      ?.normalize('NFD')
      .replace(/\p{M}/gu, '')
      .match(/[A-Za-z\d]+/g) ?? [];
  const stem =
    words.map(capitalised).join('').replace(/^\d+/, '').slice(0, LONGEST_STEM) || 'Finding';
  const name = freeName(compilation, task === 'ValueExtraction' ? `${stem}Value` : `has${stem}`);
  const termset = freeName(compilation, `${stem}Terms`);
  const core = compilation.file.statements.find(
    (each) => each.kind === 'include' && each.name?.text === 'ClarityCore',
  );
  const library = (core?.kind === 'include' && core.alias?.text) || 'Clarity';
  const statements = [
    ...(core ? [] : ['include ClarityCore version "1.0" called Clarity;']),
    `termset ${termset}: [\n${terms.map((term) => `  ${quote(term)}`).join(',\n')}\n];`,
    `define ${name}:\n  ${library}.${task}({\n    termset: [${termset}]\n  });`,
  ];
  return { name, statements };
}

export function writeCriterion(compilation: Compilation, criterion: Criterion): WrittenCriterion {
  if ('feature' in criterion) return { part: partOf(criterion), statements: [] };
  const { name, statements } = taskOf(compilation, criterion);
  return { part: partOf({ feature: name, tests: criterion.tests }), statements };
}

/** A clause as a criterion, if it is one: a feature, or plain comparisons on it joined by `AND`. */
export function criterionOf(clause: Clause): FeatureCriterion | undefined {
  if (!('name' in clause)) return undefined;
  const tests: FieldTest[] = [];
  for (const each of clause.math ? operandsOf(clause.math.node, 'AND') : []) {
    const plain = plainComparison(unwrap(each));
    if (!plain) return undefined;
    tests.push({
      field: plain.variable.field.text,
      operator: plain.operator,
      value: plain.literal.value,
    });
  }
  return { feature: clause.name, tests };
}
