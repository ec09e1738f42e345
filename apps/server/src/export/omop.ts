import { compareText, counted, type Define } from '@nlpql/evaluator';
import type { Evaluation } from './evaluation.ts';
import { membershipsOf } from './patient-table.ts';
import type { Prepared } from './prepared.ts';
import { sheetAsCsv } from './sheet-csv.ts';
import { dayCell } from './sheet.ts';

const HEADER = ['cohort_definition_id', 'subject_id', 'cohort_start_date', 'cohort_end_date'];

/** A define's patients as OMOP's `cohort` table. One that the table cannot hold stays, with a warning. */
export async function prepareOmop(
  evaluation: Evaluation,
  define: Define,
  cohortId = 1,
): Promise<Prepared> {
  const members = [...(await membershipsOf(evaluation, define))];
  members.sort(([a], [b]) => compareText(a, b));
  for (const [id] of members) evaluation.disclosure?.addGroup('patient', id);
  const lines = members.map(([id, { firstDay, lastDay }]) => [
    cohortId,
    id,
    dayCell(firstDay),
    dayCell(lastDay),
  ]);
  const undated = members.filter(([, { firstDay }]) => Number.isNaN(firstDay)).length;
  const unnumbered = members.filter(([id]) => !/^(?:0|-?[1-9]\d*)$/.test(id)).length;
  const warnings = [
    undated > 0 &&
      `OMOP requires both dates. They are empty for ${counted(undated, 'patient')} with no dated result.`,
    unnumbered > 0 &&
      `OMOP's subject_id is a plain whole number. Map the other ids to person_id: ${counted(unnumbered, 'patient')}.`,
  ].filter((warning) => warning !== false);
  return { ...sheetAsCsv({ header: HEADER, size: lines.length, lines }, 'database'), warnings };
}
