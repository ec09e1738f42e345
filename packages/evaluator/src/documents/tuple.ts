import type { Value } from '../syntax/tree.ts';
import { fieldOf, numberOf, single } from '../values.ts';
import type { StoredResult } from '../values.ts';

/** The names whose fields a tuple reads, once each. */
export function tupleFeatures(tuple: Value): string[] {
  const inside = (values: readonly Value[]): string[] => [
    ...new Set(values.flatMap(tupleFeatures)),
  ];
  if (tuple.kind === 'object') return inside(tuple.entries.map(({ value }) => value));
  if ('items' in tuple) return inside(tuple.items);
  const [feature, field] = tuple.kind === 'path' ? tuple.names : [];
  return feature && field ? [feature.text] : [];
}

/** Plain JSON for a stored value, without the wrappers of BSON's types. */
function plain(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value ?? null;
  if (Array.isArray(value)) return value.map(plain);
  const { $date, $oid } = value as StoredResult;
  return numberOf(value) ?? $oid ?? ($date === undefined ? value : plain($date));
}

/** A tuple as text, each `Feature.field` filled in from `resultOf(Feature)`, or else null. */
export function fillTuple(
  tuple: Value,
  resultOf: (feature: string) => StoredResult | undefined,
): string {
  const print = (value: Value): string => {
    if (value.kind === 'number' || value.kind === 'text') return JSON.stringify(value.value);
    if (value.kind === 'object') {
      const entries = value.entries.map(
        (entry) => `${JSON.stringify(entry.key.text)}: ${print(entry.value)}`,
      );
      return `${value.tagged ? 'Tuple ' : ''}{${entries.join(', ')}}`;
    }
    if (value.kind === 'list') return `[${value.items.map(print).join(', ')}]`;
    if (value.kind === 'join') return JSON.stringify(value.items.map(inText).join(''));
    const names = value.names.map(({ text }) => text);
    if (value.kind === 'call') return `${names.join('.')}(${value.items.map(print).join(', ')})`;
    const [feature = '', ...path] = names;
    if (path.length === 0) return feature;
    const found = path.reduce<unknown>(
      (at, field) => (at instanceof Object ? single(fieldOf(at as StoredResult, field)) : null),
      resultOf(feature),
    );
    return JSON.stringify(found === '' ? null : plain(found));
  };
  const inText = (value: Value): string => {
    const printed = print(value);
    if (printed === 'null') return '';
    return printed.startsWith('"') ? String(JSON.parse(printed)) : printed;
  };
  return `Tuple ${print(tuple)}`;
}
