import { compareText } from '@nlpql/evaluator';

/** Where an id stands in a list that is sorted as text, found by halving its pages. */
export async function positionOf(
  id: string,
  total: number,
  pageSize: number,
  idsAt: (offset: number) => Promise<readonly string[]>,
): Promise<number | null> {
  let [low, high] = [0, Math.ceil(total / pageSize) - 1];
  while (low <= high) {
    const page = Math.floor((low + high) / 2);
    const ids = await idsAt(page * pageSize);
    if (compareText(id, ids[0] ?? '') < 0) high = page - 1;
    else if (compareText(id, ids.at(-1) ?? '') > 0) low = page + 1;
    else return ids.includes(id) ? page * pageSize + ids.indexOf(id) : null;
  }
  return null;
}
