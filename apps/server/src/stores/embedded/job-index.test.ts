import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fuzz } from '../../../../../testing/fuzz.ts';
import { IndexBuilder } from './index-builder.ts';
import { decodeIndex, encodeIndex } from './job-index.ts';

it("reads back any ids, even those that spell the header's own keys", async () => {
  const piece = fc.constantFrom(
    '],"document":',
    '},"features":[',
    '],',
    '},',
    'document',
    '"',
    '\\',
    'é',
    '1',
  );
  const id = fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(''));
  const value = fc.constantFrom(1, { a: [], document: 2 }, { a: {}, features: [] });
  const result = fc.record({ _id: id, nlpql_feature: id, subject: id, report_id: id, value });
  const property = fc.asyncProperty(fc.array(result), async (results) => {
    const builder = new IndexBuilder();
    results.forEach((each, i) => builder.add(each, i, 1));
    const index = await builder.finish();
    const bytes = Uint8Array.from(Buffer.concat([...encodeIndex(index)]));
    const { groupIds, features, countDocuments } = decodeIndex(Buffer.from(bytes.buffer));
    expect(countDocuments?.()).toBe(index.groupIds.document.length);
    expect({ groupIds: { ...groupIds }, features }).toEqual(index);
  });
  await fc.assert(property, fuzz({ numRuns: 200 }));
});
