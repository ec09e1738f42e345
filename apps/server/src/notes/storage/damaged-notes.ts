import { Failure } from '../../errors.ts';

export function damagedNotes(place: string, cause?: unknown): Failure {
  const message = `${place} is damaged or cannot be read. Import the notes again, replacing them.`;
  return new Failure('unavailable', message, { cause });
}
