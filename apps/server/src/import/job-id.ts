import { createHash } from 'node:crypto';

/** A job's id as ClarityNLP stores it: an integer, where the text spells one exactly. */
export function storedJobId(id: string): number | string {
  return /^(?:0|[1-9]\d{0,14})$/.test(id) ? Number(id) : id;
}

/** Hex digits that stand for a job in made-up ObjectIds, since jobs can share a collection. */
export function jobDigits(id: string, length: number): string {
  return createHash('sha256').update(id).digest('hex').slice(0, length);
}
