import type { Clause } from '../plan/clause.ts';
import { counted, formatCount } from '../wording.ts';
import type { GroupRows } from './rows.ts';

/** `11 rows; all combinations would be 3 x (5 + 6) = 33` */
export function rowsInWords(rows: GroupRows, clause: Clause): string {
  const count = counted(rows.count(clause), 'row');
  const arithmetic = rows.arithmetic(clause);
  if (arithmetic.includes('x')) {
    return `${count}; all combinations would be ${arithmetic} = ${formatCount(rows.maximal(clause))}`;
  }
  if (rows.count(clause) === 0) return count;
  return `${count}, one for each result${arithmetic.includes('+') ? `: ${arithmetic}` : ''}`;
}
