import type { Compilation } from '../plan/compile.ts';
import { occurrenceAt, occurrencesIn } from './occurrences.ts';
import type { Occurrence } from './occurrences.ts';

/** Every place where the name at the offset stands with the same meaning, in file order. */
export function references(compilation: Compilation, offset: number): Occurrence[] {
  const at = occurrenceAt(compilation, offset);
  return occurrencesIn(compilation).filter(
    ({ name, space }) => name === at?.name && space === at.space,
  );
}
