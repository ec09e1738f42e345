import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { download, recordsOf } from '../../test/downloads.ts';
import { conformanceDir, describeStores } from '../../test/stores.ts';
import { importResults, readCell } from '../import/index.ts';

const DEFINES = { xBetween10and20mm: 39, xyBetween10and20mm: 9, xyzBetween10and20mm: 1 };
/** Set afresh for each run, or, for the date, ruined in the task rows by a spreadsheet. */
const NOT_COMPARED = ['_id', 'owner', 'pipeline_type', 'inserted_date'];

if (!conformanceDir)
  console.warn('Skipping the real lesion job: NLPQL_CONFORMANCE_DIR is not set.');

describeStores("ClarityNLP's own lesion job", (it) => {
  test.skipIf(!conformanceDir)('is recomputed to the rows that it stored', async () => {
    const path = join(conformanceDir ?? '', 'data', 'lesion_intermediate.csv');
    const source = readFileSync(join(path, '..', 'nlpql', 'lesion.nlpql'), 'utf8');
    await importResults(path, it.store);
    const theirs = recordsOf(readFileSync(path, 'utf8'));
    const { text } = await download(it.store, '11131', { source, format: 'intermediate' });
    const ours = recordsOf(text);

    const fields = Object.keys(theirs[0] ?? {}).filter((field) => !NOT_COMPARED.includes(field));
    const block = (records: typeof ours, name: string) =>
      records
        .filter((record) => record.nlpql_feature === name)
        .map((record) =>
          JSON.stringify(fields.map((field) => readCell(record[field] ?? '', field))),
        )
        .sort();
    for (const [name, rows] of Object.entries({ LesionMeasurement: 145, ...DEFINES })) {
      expect(block(ours, name)).toHaveLength(rows);
      expect(block(ours, name)).toEqual(block(theirs, name));
    }
    expect(ours.map((each) => each.nlpql_feature)).toEqual(
      theirs.map((each) => each.nlpql_feature),
    );
  });
});
