import { QUOTED_NA } from '../cells/cell.ts';

const CELL = '"NA"';

/** The CSV parser tells which cells had quotes only at great cost, so this one is marked before it. */
export async function* markQuotedNa(
  text: AsyncIterable<string>,
  delimiter: string,
): AsyncGenerator<string> {
  const edge = `[${delimiter}\\r\\n]`;
  const wholeCell = new RegExp(`(?<=${edge})${CELL}(?=${edge})`, 'g');
  const unfinished = new RegExp(`${edge}(?:"(?:N(?:A"?)?)?)?$`);
  let held = '';
  for await (const piece of text) {
    let joined = held + piece;
    if (joined.includes(CELL)) joined = joined.replace(wholeCell, QUOTED_NA);
    held = unfinished.exec(joined.slice(-CELL.length - 1))?.[0] ?? '';
    yield joined.slice(0, joined.length - held.length);
  }
  yield held.replace(CELL, QUOTED_NA);
}
