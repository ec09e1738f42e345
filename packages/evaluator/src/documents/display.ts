import { fieldOf } from '../values.ts';
import type { StoredResult } from '../values.ts';
import { itemsOf } from './row-result.ts';
import type { RowResult } from './row-result.ts';

function highlightsOf(result: StoredResult): unknown[] {
  const display = fieldOf(result, 'result_display');
  const own = display instanceof Object ? itemsOf(display as StoredResult, 'highlights') : [];
  if (own.length > 0) return own;
  const texts = itemsOf(result, 'text');
  return texts.length > 0 ? texts : itemsOf(result, 'term');
}

function shared(items: readonly unknown[]): unknown {
  const [first = ''] = items;
  const text = JSON.stringify(first);
  return items.every((item) => item === first || JSON.stringify(item) === text) ? first : '';
}

/** What ClarityNLP's results viewer shows for a row. */
export function resultDisplay(row: readonly RowResult[]): StoredResult {
  const all = (field: string): unknown[] => row.flatMap(({ result }) => itemsOf(result, field));
  const sentences = all('sentence').filter((sentence) => typeof sentence === 'string');
  return {
    date: shared(all('report_date')),
    result_content: [...new Set(sentences)].join('\n'),
    sentence: shared(sentences),
    highlights: row.flatMap(({ result }) => highlightsOf(result)),
    start: all('start'),
    end: all('end'),
  };
}
