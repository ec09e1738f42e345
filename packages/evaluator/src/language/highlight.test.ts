import { expect, test } from 'vitest';
import { NAMES } from '../../test/language/harness.ts';
import { compile } from '../plan/compile.ts';
import { highlightTokens } from './highlight.ts';

test.each([
  [
    'define final X: where T.v >= 1 and A; // c',
    'keyword keyword feature=X keyword feature=T field=T operator number logic feature=A comment',
  ],
  [
    'define X: where(Nobody OR T.code == true);',
    'keyword feature=X keyword name logic feature=T field=T operator boolean',
  ],
  ['define X: where AorB;', 'keyword feature=X keyword feature=A logic feature=B'],
  [
    'termset A: ["a"]; define A: Clarity.Task({termset: [A]});',
    'keyword declaration text keyword feature=A function function argument declaration',
  ],
  [
    'include Core version "1" called Clarity; context Patient;',
    'keyword name keyword text keyword name keyword keyword',
  ],
  [
    'define X: Tuple {a: T.v} where T;',
    'keyword feature=X keyword argument feature=T field=T keyword feature=T',
  ],
  ['defin X: where A @', 'name feature=X keyword feature=A invalid'],
])('%s', (source, expected) => {
  const classes = highlightTokens(compile(source, { catalog: NAMES }))
    .filter((each) => each.class !== 'punctuation')
    .map((each) => (each.feature ? `${each.class}=${each.feature}` : each.class));
  expect(classes.join(' ')).toBe(expected);
});
