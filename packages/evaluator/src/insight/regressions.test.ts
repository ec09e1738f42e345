import { expect, test } from 'vitest';
import { agreementOf } from './regressions.ts';

test.each([
  ['case', true, [false], 'agreed'],
  ['case', false, [true], 'lost'],
  ['case', false, [false, true], 'lost'],
  ['case', false, [false], 'stillOut'],
  ['non-case', false, [true], 'agreed'],
  ['non-case', true, [false], 'admitted'],
  ['non-case', true, [true, false], 'admitted'],
  ['non-case', true, [true], 'stillIn'],
  ['unsure', false, [true], undefined],
])('a %s who is in: %s, and was in: %j, is %s', (verdict, now, earlier, list) => {
  const cohort = (has) => new Set(has ? ['7'] : []);
  const agreement = agreementOf([{ id: '7', verdict }], cohort(now), earlier.map(cohort));
  const filled = Object.entries(agreement).filter(([, ids]) => ids.length > 0);
  expect(filled).toEqual(list ? [[list, ['7']]] : []);
});
