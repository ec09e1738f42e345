/** What mongodump writes: documents one after another, each of which starts with its length. */
import { Failure } from '../errors.ts';
import { isSound, parseCarefully } from './json/parse.ts';
import type { Fields, Found } from './types.ts';

const ARCHIVE_SIGNATURE = 0x8199e26d;
const SMALLEST = 5;
/** MongoDB's own limit, with the room that it keeps for itself. */
const LARGEST = 16 * 1024 ** 2 + 16 * 1024;
const LAST_TYPE = 0x13;

/** True if the bytes start with a length, a type and a field's name, as no text does. */
export function startsAsBson(head: Buffer): boolean {
  if (head.length < 8) return false;
  if (head.readUInt32LE(0) === ARCHIVE_SIGNATURE) {
    throw new Failure(
      'invalid-input',
      "This is an archive of mongodump. Dump without --archive, and import the collection's .bson file.",
    );
  }
  const length = head.readInt32LE(0);
  const [type = 0, letter = 0] = head.subarray(4);
  const isClosed = length > head.length || head[length - 1] === 0;
  const isSized = length >= SMALLEST && length <= LARGEST;
  return isSized && isClosed && type >= 1 && type <= LAST_TYPE && letter > 0x20;
}

function damaged(place: number, cause?: unknown): Failure {
  const message = `The BSON file is cut short or damaged at its document ${place}.`;
  return new Failure('invalid-input', message, { cause });
}

/** The driver is slow to load, and no other kind of file needs it. */
async function loadParser(): Promise<(bytes: Buffer) => unknown> {
  const [{ BSON }, { fromBson }] = await Promise.all([
    import('mongodb'),
    import('../stores/mongo/bson.ts'),
  ]);
  return (bytes) => fromBson(BSON.deserialize(bytes, { bsonRegExp: true }));
}

function fieldsOf(parse: (bytes: Buffer) => unknown, bytes: Buffer, place: number): Fields {
  let fields: Fields;
  try {
    fields = parse(bytes) as Fields;
  } catch (cause) {
    throw damaged(place, cause);
  }
  return isSound(fields, place)
    ? fields
    : (parseCarefully(JSON.stringify(fields), place) as Fields);
}

/** A record's `line` is its place in the file. */
export async function* bsonRecords(bytes: AsyncIterable<Buffer>): AsyncGenerator<Found[]> {
  const parse = await loadParser();
  let held: Buffer[] = [];
  let size = 0;
  let wanted = SMALLEST;
  let line = 1;
  for await (const chunk of bytes) {
    held.push(chunk);
    if ((size += chunk.length) < wanted) continue;
    let rest = Buffer.concat(held);
    const batch: Found[] = [];
    for (wanted = SMALLEST; rest.length >= SMALLEST; wanted = SMALLEST) {
      wanted = rest.readInt32LE(0);
      if (wanted < SMALLEST || wanted > LARGEST) throw damaged(line);
      if (rest.length < wanted) break;
      batch.push({
        result: fieldsOf(parse, rest.subarray(0, wanted), line),
        json: undefined,
        line,
      });
      rest = rest.subarray(wanted);
      line++;
    }
    [held, size] = [[rest], rest.length];
    yield batch;
  }
  if (size > 0) throw damaged(line);
}
