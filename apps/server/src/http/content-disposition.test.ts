import { expect, test } from 'vitest';
import { contentDisposition } from './content-disposition.ts';

test.each([
  ['Sepsis screen.csv', 'Sepsis screen.csv', 'Sepsis%20screen.csv'],
  ["Crohn's (é).csv", "Crohn's (_).csv", 'Crohn%27s%20%28%C3%A9%29.csv'],
  ['../../x.csv', '_.._x.csv', '_.._x.csv'],
  ['a"; b\r\nSet-Cookie: c', 'a__ b__Set-Cookie_ c', 'a_%3B%20b__Set-Cookie_%20c'],
  ['a\u202Evsc\uD800.csv', 'a_vsc_.csv', 'a_vsc_.csv'],
  ['', 'download', 'download'],
  [`${'x'.repeat(500)}.csv`, `${'x'.repeat(120)}.csv`, `${'x'.repeat(120)}.csv`],
])('%j', (name, ascii, encoded) => {
  expect(contentDisposition(name)).toBe(
    `attachment; filename="${ascii}"; filename*=UTF-8''${encoded}`,
  );
});
