import { createHash } from 'node:crypto';

/** A job's id as ClarityNLP stores it: an integer, where the text spells one exactly. */
export function storedJobId(id: string): number | string {
  return /^(?:0|[1-9]\d{0,14})$/.test(id) ? Number(id) : id;
}

/** Hex digits that stand for a job in made-up ObjectIds, since jobs can share a collection. */
export function jobDigits(id: string, length: number): string {
  return createHash('sha256').update(id).digest('hex').slice(0, length);
}

/** The id of a job whose file gives none. */
export function jobIdFromName(fileName: string): string {
  const stem = fileName.replace(/(?:\.\w{2,6})?(?:\.gz)?$/i, '');
  const words = stem.match(/[A-Za-z0-9_]+/g);
  return words?.join('-').slice(0, 60) ?? 'imported';
}
