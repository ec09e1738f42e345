import { dayOf, type Define, fieldOf, idOf, resultDate } from '@nlpql/evaluator';
import { clauseNamed } from '../engine/compile.ts';
import { walkCohort } from '../engine/walk.ts';
import type { Evaluation } from './evaluation.ts';
import { type Cell, dayCell, type Sheet } from './sheet.ts';

/** One patient's rows of one define. Days are NaN where no result has one. */
export interface Membership {
  rows: number;
  firstDay: number;
  lastDay: number;
}

/** By patient. In Document context, a patient has the rows of all their documents that are in. */
export async function membershipsOf(
  { job, compilation, signal }: Evaluation,
  define: Define,
): Promise<Map<string, Membership>> {
  const { context } = compilation;
  const clause = clauseNamed(compilation, define.name);
  const members = new Map<string, Membership>();
  for await (const { id, rows } of walkCohort(job, context, clause, { signal })) {
    signal?.throwIfAborted();
    for (const row of rows) {
      const patient =
        context === 'patient'
          ? id
          : row.flatMap(({ result }) => idOf(fieldOf(result, 'subject')) ?? [])[0];
      if (patient === undefined) continue;
      const member = members.get(patient) ?? { rows: 0, firstDay: NaN, lastDay: NaN };
      if (member.rows++ === 0) members.set(patient, member);
      for (const { result } of row) widen(member, dayOf(resultDate(result)));
    }
  }
  return members;
}

function widen(member: Membership, day: number): void {
  if (Number.isNaN(day)) return;
  const isFirst = Number.isNaN(member.firstDay);
  if (isFirst || day < member.firstDay) member.firstDay = day;
  if (isFirst || day > member.lastDay) member.lastDay = day;
}

const COLUMNS = ['in', 'rows', 'first_day', 'last_day'];

/** A line for every patient of the job, and four columns for each define that can run. */
export async function patientTable(evaluation: Evaluation): Promise<Sheet> {
  const { job, compilation, signal, disclosure } = evaluation;
  const defines = compilation.defines.filter(({ clause }) => clause);
  const memberships: Map<string, Membership>[] = [];
  for (const define of defines) memberships.push(await membershipsOf(evaluation, define));
  const everyone = await job.cohort('patient', { where: { all: [] } }, signal);
  const patients = await everyone.ids({ offset: 0, limit: everyone.total }, signal);
  for (const id of patients) disclosure?.addGroup('patient', id);
  function* lines(): Generator<Cell[]> {
    for (const id of patients) {
      const cells = memberships.flatMap((members) => {
        const { rows = 0, firstDay, lastDay } = members.get(id) ?? {};
        return [rows > 0 ? 1 : 0, rows, dayCell(firstDay), dayCell(lastDay)];
      });
      yield [id, ...cells];
    }
  }
  return {
    header: ['subject', ...defines.flatMap(({ name }) => COLUMNS.map((each) => `${name}_${each}`))],
    size: patients.length,
    lines: { [Symbol.iterator]: lines },
  };
}
