import type { Fields } from '../types.ts';

function gather(result: Fields, field: string, first: string): boolean {
  if (result[first] === undefined || (result[field] ?? '') !== '') return false;
  const ids: unknown[] = [];
  for (let n = 1; `${field}_${n}` in result; n++) ids.push(result[`${field}_${n}`]);
  result[field] = ids.filter((id) => id !== null && id !== '');
  return true;
}

/** A final result spreads its ids over `report_id_1`, `report_id_2` and so on. True if it did. */
export function gatherSpreadIds(result: Fields): boolean {
  const subjects = gather(result, 'subject', 'subject_1');
  return gather(result, 'report_id', 'report_id_1') || subjects;
}
