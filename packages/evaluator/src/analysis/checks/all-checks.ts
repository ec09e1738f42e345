import type { Check } from './check.ts';
import { groupedComparisons } from './grouped-comparisons.ts';
import { knownDeclarations } from './known-declarations.ts';
import { knownFields } from './known-fields.ts';
import { tasksHaveResults } from './tasks-have-results.ts';
import { uniqueDefines } from './unique-defines.ts';

export const ALL_CHECKS: readonly Check[] = [
  uniqueDefines,
  knownDeclarations,
  tasksHaveResults,
  knownFields,
  groupedComparisons,
];
