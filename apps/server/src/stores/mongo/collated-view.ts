/**
 * A view allows no collation but its own, under which `p1` and `P1` may be one patient. So a view that
 * has one is read through its collection, if its stages mean the same whatever the collation.
 */
import type { Document } from 'mongodb';
import type { Connection, ViewSource } from './connection.ts';

function everyEntry(value: unknown, test: (key: string, value: unknown) => boolean): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return Object.entries(value).every(([key, inner]) => test(key, inner) && everyEntry(inner, test));
}

function comparesNoText(stage: Document): boolean {
  if ('$match' in stage)
    return everyEntry(stage.$match, (key, value) => key === '$type' || typeof value !== 'string');
  const fields: unknown = stage.$project ?? stage.$set ?? stage.$addFields ?? stage.$unset;
  return fields !== undefined && everyEntry(fields, (key) => !key.startsWith('$'));
}

/** `undefined` for anything but such a view. MongoDB refuses the queries of a view that remains. */
export async function collatedViewSource(connection: Connection): Promise<ViewSource | undefined> {
  let name = connection.results.collectionName;
  const stages: Document[] = [];
  for (;;) {
    const options: Document = (await connection.describe(name))?.options ?? {};
    if (!options.viewOn || (options.collation?.locale ?? 'simple') === 'simple') break;
    name = options.viewOn;
    stages.unshift(...options.pipeline);
  }
  const isUsable = name !== connection.results.collectionName && stages.every(comparesNoText);
  return isUsable ? { collection: connection.db.collection(name), stages } : undefined;
}
