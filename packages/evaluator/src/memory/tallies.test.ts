import { expect, it } from 'vitest';
import { compile, leavesOfFile, totalsOf } from '../index.ts';
import { talliesOf } from './tallies.ts';

const ROWS = 3000;
const PATIENTS = 700;

it.each([
  ['few values', 20],
  ['more combinations of values than are remembered', 400],
])('counts overlapping tests of one feature over %s', (_, variety) => {
  const rows = Array.from({ length: ROWS }, (_row, i) => ({
    patient: (i * 13) % PATIENTS,
    x: (i * 7) % variety,
    y: Math.floor(i / 3) % variety,
    z: (i * i) % variety,
  }));
  const values = [undefined, ...Array.from({ length: variety }, (_value, i) => i)];
  const patient = Uint32Array.from(rows, (row) => row.patient);
  const columns = new Map(
    (['x', 'y', 'z'] as const).map((field) => [
      field,
      { values, codes: Uint32Array.from(rows, (row) => row[field] + 1) },
    ]),
  );
  const ids = Array.from({ length: PATIENTS }, (_id, i) => String(1000 + i));
  const job = {
    groupIds: { patient: ids, document: ids },
    features: new Map([['L', { size: ROWS, groups: { patient, document: patient }, columns }]]),
  };
  const tests: [string, (row: (typeof rows)[number]) => boolean][] = [
    ['L', () => true],
    ['L.x < 5', ({ x }) => x < 5],
    ['L.x < 9', ({ x }) => x < 9],
    ['L.x + L.y < L.z', ({ x, y, z }) => x + y < z],
    ['L.y > 1000', () => false],
  ];
  const source = tests.map(([text], i) => `define d${i}: where ${text};`).join('\n');
  const compilation = compile(source, { assumeFeatures: true });
  const table = talliesOf({ job, context: 'patient' }, leavesOfFile(compilation));

  expect(
    totalsOf(
      compilation.defines.map(({ clause }) => clause!),
      table,
    ),
  ).toEqual(
    tests.map(([, passes]) => {
      const kept = rows.filter(passes);
      return { groups: new Set(kept.map((row) => row.patient)).size, rows: kept.length };
    }),
  );
});
