import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { contextOf } from '../src/context/context.ts';
import { Reading } from '../src/text/reading.ts';
import { results } from './harness.ts';

const folder = join(process.env.NLPQL_CONFORMANCE_DIR ?? '', 'data/text');
const available = process.env.NLPQL_CONFORMANCE_DIR !== undefined && existsSync(folder);

const read = (name: string): any[] =>
  readFileSync(join(folder, name), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

const pick = (rows: any[], fields: string[]) =>
  JSON.stringify(rows.map((row) => fields.map((field) => row[field]))).toLowerCase();

describe.skipIf(!available)('public labelled text (needs NLPQL_CONFORMANCE_DIR)', () => {
  test.each([
    ['negation', 'Negated', 0.97],
    ['temporality', 'Historical', 0.72],
    ['temporality', 'Hypothetical', 0.92],
  ] as const)('%s: F1 for %s is at least %d', (field, label, least) => {
    let both = 0;
    let found = 0;
    let labelled = 0;
    for (const row of read('context.jsonl')) {
      const span = { start: row.start, end: row.start + row.phrase.length };
      const ours = contextOf(new Reading(row.sentence), span)[field] === label;
      found += Number(ours);
      labelled += Number(row[field] === label);
      both += Number(ours && row[field] === label);
    }
    const f1 = (2 * both) / (found + labelled);
    console.log(
      `${label}: F1 ${f1.toFixed(3)}; ${both} right of ${found} found, ${labelled} labelled`,
    );
    expect(f1).toBeGreaterThanOrEqual(least);
  });

  test('at least 92% of the value sentences are exactly right', () => {
    const rows = read('values.jsonl');
    const fields = ['term', 'value', 'value2', 'condition'];
    const right = rows.filter(({ terms, sentence, arguments: given, results: wanted }) => {
      const found = results(sentence, {
        task: 'ValueExtraction',
        terms,
        minimumValue: given.minimum_value,
        maximumValue: given.maximum_value,
        enumList: given.enum_list,
        valuesBeforeTerms: given.values_before_terms,
        denominatorOnly: given.denom_only,
        caseSensitive: given.case_sensitive,
      });
      return pick(found, fields) === pick(wanted, fields);
    });
    console.log(`Values: ${right.length} of ${rows.length} sentences`);
    expect(right.length / rows.length).toBeGreaterThanOrEqual(0.92);
  });

  test('at least 92% of the size sentences are exactly right', () => {
    const rows = read('sizes.jsonl');
    const fields = ['dimension_X', 'dimension_Y', 'dimension_Z', 'value1', 'units', 'condition'];
    const right = rows.filter(({ sentence, results: wanted }) => {
      const found = results(sentence, { task: 'MeasurementFinder', terms: [] });
      return pick(found, fields) === pick(wanted, fields);
    });
    console.log(`Sizes: ${right.length} of ${rows.length} sentences`);
    expect(right.length / rows.length).toBeGreaterThanOrEqual(0.92);
  });
});
