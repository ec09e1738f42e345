import { compile } from '@nlpql/evaluator';
import { diagnose } from '@nlpql/evaluator/language';
import { expect, test } from 'vitest';
import { EXAMPLES } from './examples.ts';
import { starterFor } from './starter.ts';

const FEATURES =
  'Temperature hasFever hasDyspnea hasTachycardia hasNausea hasVomiting hasRigors hasShock Meas LesionMeasurement';
const features = FEATURES.split(' ').map((name) => ({ name, results: 1 }));
const examples = EXAMPLES.flatMap((each) => each.examples);

/** Two are there to show what the warning is about, and ClarityNLP has no time or counts. */
const WARNINGS: Record<string, string[]> = {
  'The reference’s 11 rows': ['claritynlp-undefined-feature'],
  'Names run together': ['run-together-names'],
  'Findings within two days': ['claritynlp-time'],
  'A first episode': ['claritynlp-time'],
  'A clear year before a new episode': ['claritynlp-time'],
  'Two values 90 days apart': ['claritynlp-time'],
  'Two of three signs': ['claritynlp-at-least'],
};

test.each([{ title: 'The first page', source: starterFor({ features }) }, ...examples])(
  '$title draws no unintended warning, and has no task that it does not use',
  ({ title, source }) => {
    const compilation = compile(source, { catalog: { features } });
    expect(diagnose(compilation, { portability: true }).map(({ code }) => code)).toEqual(
      WARNINGS[title] ?? [],
    );
    const used = compilation.defines.flatMap(({ uses }) => uses);
    expect(compilation.defines.filter(({ name, final }) => !final && !used.includes(name))).toEqual(
      [],
    );
  },
);

test.each([
  'Temperature.value >= 100.4',
  '(Meas.dimension_X > 5) AND (Meas.dimension_X < 20)',
  '(0 == Temperature.value % 20) OR (1 == Temperature.value % 20)',
  'hasRigors OR hasDyspnea',
  'hasFever AND (hasDyspnea OR hasTachycardia)',
  '(hasShock OR hasDyspnea) AND (hasTachycardia OR hasNausea)',
  '(hasFever AND hasNausea) NOT (hasRigors OR hasDyspnea)',
  '(Temperature.value >= 100.4) AND (hasDyspnea OR hasTachycardia)',
  '(LesionMeasurement.dimension_X >= 10) OR (Temperature.value >= 100.4)',
  'Temperature.value >= 100.4 AND (hasRigors OR hasNausea) AND (LesionMeasurement.dimension_X >= 15)',
  'hasRigorsANDhasDyspnea',
  'hasRigors OR hasDyspnea OR hasTachycardia OR hasNausea',
])("the reference's %s is an example", (expression) => {
  expect(examples.some(({ source }) => source.includes(`where ${expression};`))).toBe(true);
});
