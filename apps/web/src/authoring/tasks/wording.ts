import { counted } from '@nlpql/evaluator';
import type { DocumentSetTypes } from '@nlpql/evaluator/language';

export const typeName = (name: string): string => name || 'No type';

export function notesIn(types: DocumentSetTypes['taken']): number {
  return types.reduce((sum, { notes }) => sum + notes, 0);
}

/** `takes 300 notes (Nursing, Physician), leaves 20 (Radiology)` */
export function documentSetSummary({ taken, left, narrowed, problem }: DocumentSetTypes): string {
  if (problem !== undefined) return `cannot be applied: ${problem}`;
  const part = (types: typeof taken): string =>
    types.length === 0
      ? 'no notes'
      : `${counted(notesIn(types), 'note')} (${types.map(({ name }) => typeName(name)).join(', ')})`;
  return `takes ${narrowed && taken.length > 0 ? 'some of ' : ''}${part(taken)}, leaves ${narrowed && left.length === 0 ? 'no whole type' : part(left)}`;
}
