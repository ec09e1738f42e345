import { Failure } from '../../errors.ts';
import type { Conventions } from '../cells/cell.ts';
import { orderShownBy } from '../cells/dates.ts';
import { markShownBy } from '../cells/numbers.ts';
import type { Remarks } from '../remarks.ts';
import type { DateOrder, DecimalMark, ImportOptions } from '../types.ts';
import type { Column } from './header.ts';

/** Raised by the first cell that only the rest of the table can explain. */
export class SurveyNeeded extends Error {}

/** What the unambiguous cells of a table show. */
export class Survey {
  readonly marks = new Set<DecimalMark | undefined>();
  readonly orders = new Set<DateOrder | undefined>();

  look(cells: readonly string[], columns: readonly Column[]): void {
    for (const { index, kind } of columns) {
      const text = cells[index]?.trim() ?? '';
      if (kind === 'any' || kind === 'id') this.marks.add(markShownBy(text));
      if (kind === 'date' || kind === 'dateText') this.orders.add(orderShownBy(text));
    }
  }
}

function unanimous<T>(shown: ReadonlySet<T | undefined>): T | undefined {
  const values = [...shown].filter((value) => value !== undefined);
  return values.length === 1 ? values[0] : undefined;
}

/** A table's way with numbers and dates: from the user, else from its other cells, never a guess. */
export class TableConventions implements Conventions {
  survey: Survey | undefined;
  /** The cell being read. */
  line = 0;
  column: Column | undefined;
  readonly #mark: DecimalMark | undefined;
  readonly #order: DateOrder | undefined;
  readonly #remarks: Remarks;

  constructor({ decimalMark, dateOrder }: ImportOptions, remarks: Remarks) {
    this.#mark = decimalMark;
    this.#order = dateOrder;
    this.#remarks = remarks;
  }

  readonly decimalMark = (text: string): DecimalMark => {
    const mark = this.#mark ?? unanimous(this.#surveyed().marks);
    if (mark) return mark;
    // An id may be a patient's, and messages get logged.
    const shown = this.column?.kind === 'id' ? text.replace(/\d/g, '9') : text;
    throw this.#ambiguous(
      `a number such as ${shown} may have a decimal mark or a thousands separator. Give the decimal mark (--decimal-mark point or comma)`,
    );
  };

  readonly dateOrder = (text: string): DateOrder => {
    const order = this.#order ?? unanimous(this.#surveyed().orders);
    if (order) return order;
    // No country puts the month first between dots.
    if (text.includes('.')) return 'dmy';
    throw this.#ambiguous(
      `${text} may have its month or its day first. Give the date order (--date-order mdy or dmy)`,
    );
  };

  readonly note = (sentence: string): void => this.#remarks.note(sentence, this.line);

  #surveyed(): Survey {
    if (!this.survey) throw new SurveyNeeded();
    return this.survey;
  }

  #ambiguous(why: string): Failure {
    return new Failure('invalid-input', `Line ${this.line}, column ${this.column?.field}: ${why}.`);
  }
}
