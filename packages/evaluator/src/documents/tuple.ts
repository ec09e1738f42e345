import type { Value } from '../syntax/tree.ts';
import { fieldOf, numberOf, single } from '../values.ts';
import type { StoredResult } from '../values.ts';
import { visit } from '../visit.ts';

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

type ResultOf = (feature: string) => StoredResult | undefined;

function print(root: Value, resultOf: ResultOf): string {
  const printAll = (items: readonly Value[]): string =>
    items.map((item) => print(item, resultOf)).join(', ');
  return visit<Value, string>(root, {
    number: ({ value }) => JSON.stringify(value),
    text: ({ value }) => JSON.stringify(value),
    object: ({ entries, tagged }) => {
      const printed = entries.map(
        ({ key, value }) => `${JSON.stringify(key.text)}: ${print(value, resultOf)}`,
      );
      return `${tagged ? 'Tuple ' : ''}{${printed.join(', ')}}`;
    },
    list: ({ items }) => `[${printAll(items)}]`,
    join: ({ items }) =>
      JSON.stringify(items.map((item) => tupleValueText(item, resultOf)).join('')),
    call: ({ names, items }) => `${names.map(({ text }) => text).join('.')}(${printAll(items)})`,
    path: ({ names }) => {
      const [feature = '', ...path] = names.map(({ text }) => text);
      if (path.length === 0) return feature;
      const found = path.reduce<unknown>(
        (at, field) => (at instanceof Object ? single(fieldOf(at as StoredResult, field)) : null),
        resultOf(feature),
      );
      return JSON.stringify(found === '' ? null : plain(found));
    },
  });
}

/** One of a tuple's values as plain text, without quotes. Null is empty. */
export function tupleValueText(value: Value, resultOf: ResultOf): string {
  const printed = print(value, resultOf);
  if (printed === 'null') return '';
  return printed.startsWith('"') ? String(JSON.parse(printed)) : printed;
}

/** A tuple as text, each `Feature.field` filled in from `resultOf(Feature)`, or else null. */
export function fillTuple(tuple: Value, resultOf: ResultOf): string {
  return `Tuple ${print(tuple, resultOf)}`;
}
