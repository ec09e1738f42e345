import type { Check } from './check.ts';
import { groupedComparisons } from './grouped-comparisons.ts';
import { keptZeros } from './kept-zeros.ts';
import { knownArguments } from './known-arguments.ts';
import { knownDeclarations } from './known-declarations.ts';
import { knownFields } from './known-fields.ts';
import { knownReportTypes } from './known-report-types.ts';
import { literalTerms } from './literal-terms.ts';
import { noDates } from './no-dates.ts';
import { notOnOneResult } from './not-on-one-result.ts';
import { numericFields } from './numeric-fields.ts';
import { sameDayMentions } from './same-day-mentions.ts';
import { satisfiableConditions } from './satisfiable-conditions.ts';
import { taskFields } from './task-fields.ts';
import { tasksHaveResults } from './tasks-have-results.ts';
import { thresholdsInRange } from './thresholds-in-range.ts';
import { timeBetweenDocuments } from './time-between-documents.ts';
import { uniqueDefines } from './unique-defines.ts';

export const ALL_CHECKS: readonly Check[] = [
  uniqueDefines,
  knownDeclarations,
  tasksHaveResults,
  knownArguments,
  knownReportTypes,
  literalTerms,
  knownFields,
  taskFields,
  noDates,
  numericFields,
  keptZeros,
  thresholdsInRange,
  groupedComparisons,
  notOnOneResult,
  satisfiableConditions,
  sameDayMentions,
  timeBetweenDocuments,
];
