import { createHash } from 'node:crypto';

/** Hex digits that stand for plain data. */
export function digestOf(value: unknown, length = 32): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, length);
}
