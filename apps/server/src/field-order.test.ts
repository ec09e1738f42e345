import { expect, test } from 'vitest';
import { FieldOrder } from './field-order.ts';

const orderOf = (start, names) => names.reduce((order, name) => order.followedBy(name), start);

test('each object has the fields in their order, and values of its own', () => {
  const order = orderOf(new FieldOrder(), ['b', '__proto__', '', 'a']);
  const objects = [order.objectOf([1, [2], 3, 4]), order.objectOf([5, 6, 7, 8])];
  expect(JSON.stringify(objects)).toBe(
    '[{"b":1,"__proto__":[2],"":3,"a":4},{"b":5,"__proto__":6,"":7,"a":8}]',
  );
});

test('orders are kept only up to a limit, and work the same beyond it', () => {
  const start = new FieldOrder();
  for (let i = 0; i < 30_000; i++) start.followedBy(`key${i}`);
  expect(start.followedBy('key1')).toBe(start.followedBy('key1'));
  expect(start.followedBy('late')).not.toBe(start.followedBy('late'));
  expect(orderOf(start, ['late', 'later']).objectOf([1, 2])).toEqual({ late: 1, later: 2 });
});
