import { compareText } from '@nlpql/evaluator';
import { NO_GROUP } from '@nlpql/evaluator/memory';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz } from '../../../../../testing/fuzz.ts';
import { GroupNumbers } from './group-numbers.ts';

test('each id ends as its position among the sorted ids', () => {
  const id = fc.string({
    unit: fc.constantFrom('a', '\0', 'é', '\ud800', '\uffff', '😀'),
    maxLength: 4,
  });
  fc.assert(
    fc.property(
      fc.array(fc.option(id, { nil: undefined }), { maxLength: 300, size: 'max' }),
      (given) => {
        const groups = new GroupNumbers();
        const numbers = Uint32Array.from(given, (each) => groups.of(each));
        const { ids, renumber } = groups.finish();
        expect(ids).toEqual(
          [...new Set(given)].filter((each) => each !== undefined).sort(compareText),
        );
        expect([...renumber(numbers)]).toEqual(
          given.map((each) => (each === undefined ? NO_GROUP : ids.indexOf(each))),
        );
      },
    ),
    fuzz(),
  );
});
