import { expect, test } from 'vitest';
import { defining, findings, NAMES } from '../../../test/language/harness.ts';

const above = (name: string, body: string, rest: string) =>
  `define ${name}: where ${body};\n${defining(rest)}`;

test.for([
  [
    'T.value >= 100.4 NOT T.value >= 102',
    above('TAtLeast102', 'T.value >= 102', 'T.value >= 100.4 NOT TAtLeast102'),
    defining('T.value >= 100.4 AND T.value < 102'),
  ],
  [
    'T.value > 1 NOT T.value > 5 NOT A',
    above('TOver5', 'T.value > 5', 'T.value > 1 NOT TOver5 NOT A'),
    defining('(T.value > 1 AND T.value <= 5) NOT A'),
  ],
  [
    'L.x > 1 AND L.y > 1 NOT L.z > 5',
    above('LZOver5', 'L.z > 5', '(L.x > 1 AND L.y > 1) NOT LZOver5'),
  ],
  ['L.x > 1 AND (L.y > 1 NOT L.z > 5 OR L.x > 9)'],
])('%s', ([expression, ...fixed]) => {
  const [[code, marked, ...fixes] = [], ...others] = findings(defining(expression!), {
    catalog: NAMES,
  });
  expect([code, marked?.slice(0, 3), fixes, others]).toEqual([
    'warning not-on-one-result',
    'NOT',
    fixed,
    [],
  ]);
});

test.for([
  'A NOT T.value > 5',
  'T NOT T.value > 5',
  'T.value > 5 NOT T.negation == "Negated"',
  'T.value > 5 NOT U.value > 5',
])('%s has one reading', (expression) =>
  expect(findings(defining(expression), { catalog: NAMES })).toEqual([]),
);
