/**
 * Where results lie in a file of JSON: the offset and then the length of each. Those that wait for a
 * thread are a typed array, since a plain one would stay as garbage until the heap is several times its size.
 */
export type Places = readonly number[] | Float64Array;

/** Every thread of this process can read the file through its descriptor. */
export interface OpenFile {
  readonly path: string;
  readonly descriptor: number;
}

export const countPlaces = (places: Places): number => places.length / 2;

export function bytesIn(places: Places): number {
  let bytes = 0;
  for (let at = 1; at < places.length; at += 2) bytes += places[at] ?? 0;
  return bytes;
}
