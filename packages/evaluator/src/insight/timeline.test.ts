import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz } from '../../../../testing/fuzz.ts';
import { laneOf, periodOf } from './timeline.ts';

const at = (time) => ({ date: time === null ? undefined : { time, hasTime: true } });

test.each([
  [[100, 0, 4, 50], ['2 at 0', '1 at 0.5', '1 at 1'], 0],
  [[7, 7, null], ['2 at 0.5'], 1],
  [[null], [], 1],
])('times %j make the marks %j', (times, marks, undated) => {
  const findings = times.map(at);
  const lane = laneOf(findings, periodOf(findings), 0.05);
  expect(lane.marks.map(({ items, position }) => `${items.length} at ${position}`)).toEqual(marks);
  expect(lane.undated).toHaveLength(undated);
});

test('every finding is in one place, and marks keep their distance', () => {
  const property = fc.property(fc.array(fc.option(fc.integer())), (times) => {
    const findings = times.map(at);
    const { marks, undated } = laneOf(findings, periodOf(findings), 0.05);
    const placed = [...marks.flatMap(({ items }) => items), ...undated];
    expect(placed).toHaveLength(findings.length);
    expect(new Set(placed).size).toBe(findings.length);
    marks.forEach(({ position }, i) => {
      expect(position).toBeLessThanOrEqual(1);
      expect(position - (marks[i - 1]?.position ?? -0.05)).toBeGreaterThanOrEqual(0.05);
    });
  });
  fc.assert(property, fuzz({ seed: 5 }));
});
