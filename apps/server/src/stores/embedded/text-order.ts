/** Sorts many texts without making strings of them, which is far quicker than to compare them in pairs. */
import { unitRank } from '@nlpql/evaluator';

/** Fewer texts than this are quicker to compare than to count. */
const FEW = 12;
/** Before any letter, since a text comes before those that go on from it. */
const ENDED = -1;

/**
 * The texts' positions in the order of `compareText`. Text `i` ends at `ends[i]` in `units`, where the
 * next begins. It is a radix sort, from the first letter on.
 */
export function textOrder(units: Uint16Array, ends: Uint32Array): Uint32Array {
  const order = new Uint32Array(ends.length).map((_, text) => text);
  const moved = new Uint32Array(ends.length);
  const ranks = new Int32Array(ends.length);
  const rankAt = (text: number, depth: number): number => {
    const at = (text === 0 ? 0 : (ends[text - 1] ?? 0)) + depth;
    return at < (ends[text] ?? 0) ? unitRank(units[at] ?? 0) : ENDED;
  };
  const compare = (a: number, b: number, from: number): number => {
    for (let depth = from; ; depth++) {
      const rank = rankAt(a, depth);
      const difference = rank - rankAt(b, depth);
      if (difference !== 0 || rank === ENDED) return difference;
    }
  };
  const insertionSort = (start: number, end: number, depth: number): void => {
    for (let next = start + 1; next < end; next++) {
      const text = order[next] ?? 0;
      let at = next;
      for (; at > start && compare(order[at - 1] ?? 0, text, depth) > 0; at--)
        order[at] = order[at - 1] ?? 0;
      order[at] = text;
    }
  };
  /** Stretches of `order` whose texts agree in their first `depth` letters. */
  const unsorted = [{ start: 0, end: order.length, depth: 0 }];
  const split = (start: number, end: number, depth: number): void => {
    let [least, most] = [0xffff, ENDED];
    for (let at = start; at < end; at++) {
      const rank = (ranks[at] = rankAt(order[at] ?? 0, depth));
      if (rank < least) least = rank;
      if (rank > most) most = rank;
    }
    const places = new Uint32Array(most - least + 1);
    for (let at = start; at < end; at++) {
      const bucket = (ranks[at] ?? 0) - least;
      places[bucket] = (places[bucket] ?? 0) + 1;
    }
    for (let bucket = 0, place = start; bucket < places.length; bucket++) {
      const size = places[bucket] ?? 0;
      if (size > 1 && least + bucket !== ENDED)
        unsorted.push({ start: place, end: place + size, depth: depth + 1 });
      places[bucket] = place;
      place += size;
    }
    for (let at = start; at < end; at++) {
      const bucket = (ranks[at] ?? 0) - least;
      const place = places[bucket] ?? 0;
      moved[place] = order[at] ?? 0;
      places[bucket] = place + 1;
    }
    order.set(moved.subarray(start, end), start);
  };
  for (let each; (each = unsorted.pop());)
    (each.end - each.start < FEW ? insertionSort : split)(each.start, each.end, each.depth);
  return order;
}
