/** The fields that it takes to check a result, route it to its job and index it, and what each value means. */
import { idOf, numberOf } from '@nlpql/evaluator';
import { DAY_COLUMN } from '@nlpql/evaluator/memory';
import { COMPARED_FIELDS, ReadyValues } from '../../stores/embedded/ready-fields.ts';
import { MARK } from '../../stores/mark.ts';
import { kindOf } from '../cells/columns.ts';
import { isPlainValue } from '../cells/json-value.ts';
import { isUsableId } from '../job-intake.ts';
import { hashText } from '../../key-table.ts';

export class FieldValue {
  /** What the job's index keeps of it. */
  readonly kept: unknown;
  /** An import stores it as it stands, and has nothing to say of it. */
  readonly isPlain: boolean;
  /** Its part of a result's fingerprint. */
  readonly print: number;
  /** The last column that it was put in, and its code there. */
  column: object | undefined;
  code = 0;

  constructor(kept: unknown, isPlain = true, print = 0) {
    this.kept = kept;
    this.isPlain = isPlain;
    this.print = print;
  }
}

type Interpreter = (value: unknown) => FieldValue;

function id(field: string): Interpreter {
  const kind = kindOf(field);
  return (value) => new FieldValue(idOf(value), isPlainValue(value, kind));
}

const ready = new ReadyValues();

function date(field: string): Interpreter {
  const kind = kindOf(field);
  return (value) =>
    new FieldValue(ready.of({ report_date: value }, DAY_COLUMN), isPlainValue(value, kind));
}

const feature: Interpreter = (value) => {
  const name = idOf(value)?.trim();
  const isPlain = !!name && name === value && name !== 'tuple_definition';
  return new FieldValue(name, isPlain, hashText(name));
};

const measured: Interpreter = (value) => new FieldValue(value, true, numberOf(value));

export const INTERPRETERS = {
  _id: (value) => new FieldValue(idOf(value), isUsableId(value) && idOf(value) !== undefined),
  job_id: (value) => new FieldValue(value, isPlainValue(value, kindOf('job_id'))),
  nlpql_feature: feature,
  subject: id('subject'),
  report_id: id('report_id'),
  report_date: date('report_date'),
  date_time: date('date_time'),
  inserted_date: date('inserted_date'),
  job_date: date('job_date'),
  start: measured,
  value: measured,
  dimension_X: measured,
  dimension_Y: measured,
  dimension_Z: measured,
} satisfies Record<string, Interpreter> & Record<(typeof COMPARED_FIELDS)[number], Interpreter>;

export type KeyField = keyof typeof INTERPRETERS;

/** A result with one of these may have to be rewritten. */
export const REWRITTEN_FIELDS = ['subject_1', 'report_id_1', 'report_date_1', MARK];
