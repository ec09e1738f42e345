import { asRun, compile, printPipeline } from '@nlpql/evaluator';
import { expect, test } from 'vitest';
import { printStages } from './print-stages.ts';

const { defines } = compile('define X: where A AND (T.value > 1 OR B) NOT C;', {
  assumeFeatures: true,
});
const { cohort, evidence } = asRun(defines[0]!.clause!, { job: '1', context: 'patient' }, '7');
const squeezed = (text: string) => text.replace(/\s/g, '');

test.each([20, 56, 90, 10_000])(
  'at width %i only the layout differs from the pipeline',
  (width) => {
    for (const pipeline of [cohort, evidence]) {
      expect(squeezed(`[${printStages(pipeline, width)}]`)).toBe(
        squeezed(printPipeline(pipeline, { dialect: 'mongosh' })),
      );
    }
  },
);

test('a stage opens on the line of its name', () => {
  const pipeline = [
    { $match: { nlpql_feature: 'hasTachycardia', subject: 'a long patient id' } },
    { $limit: 5 },
  ];
  expect(printStages(pipeline, 40)).toBe(
    '{ $match: {\n  nlpql_feature: "hasTachycardia",\n  subject: "a long patient id"\n} },\n{ $limit: 5 }',
  );
});
