import type { Compilation } from '../plan/compile.ts';
import type { Occurrence } from './occurrences.ts';
import { references } from './references.ts';

/** Where the name at the offset is defined: nowhere for a feature that only the job has. */
export function definition(compilation: Compilation, offset: number): Occurrence[] {
  return references(compilation, offset).filter(({ declares }) => declares);
}
