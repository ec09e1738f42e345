import { expect, test } from 'vitest';
import { findingsIn, messagesIn } from '../../../test/language/harness.ts';

test.each(['2018-01-05', '1/5/2018', '2018/1/5', '05-01-1999'])('%s is not a date', (date) => {
  expect(findingsIn(`T.date > ${date}`)).toEqual([['warning date-as-arithmetic', date]]);
});

test('says what it comes to', () => {
  expect(messagesIn('T.date > 2018-01-05')).toEqual([
    '2018-01-05 is arithmetic, and comes to 2012. To test the day of a result, write A AFTER "2020-01-31".',
  ]);
});

test.each(['2018 - 1 - 5', '2018-65', '5/9/100'])('%s is arithmetic', (amount) => {
  expect(findingsIn(`T.value > ${amount}`)).toEqual([]);
});
