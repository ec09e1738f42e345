import { compile } from '@nlpql/evaluator';
import { expect, test } from 'vitest';
import { EXAMPLES } from '../authoring/examples/examples.ts';
import { CompilerService } from './compiler-service.ts';

test.each(EXAMPLES.flatMap(({ examples }) => examples))(
  '$title survives a message',
  ({ source }) => {
    const { catalog: _, ...expected } = compile(source, { assumeFeatures: true });
    const received = structuredClone(new CompilerService().compilation(source));
    expect(received).toStrictEqual(expected);
  },
);

test('a new catalog compiles the same text again', () => {
  const service = new CompilerService();
  const codes = () => service.diagnose('define X: where A;', false).map(({ code }) => code);
  expect(codes()).toEqual([]);
  service.setCatalog({ features: [] });
  expect(codes()).toEqual(['unknown-feature']);
});
