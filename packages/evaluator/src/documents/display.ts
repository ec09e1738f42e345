import { fieldOf } from '../values.ts';
import type { StoredResult } from '../values.ts';
import { collect, itemsIn, itemsOf } from './row-result.ts';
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
  const isFirst = (item: unknown): boolean =>
    item === first || (typeof item === 'object' && JSON.stringify(item) === JSON.stringify(first));
  return items.every(isFirst) ? first : '';
}

/** What ClarityNLP's results viewer shows for a row. */
export function resultDisplay(row: readonly RowResult[]): StoredResult {
  const all = (field: string): unknown[] => itemsIn(row, field);
  const sentences = all('sentence').filter((sentence) => typeof sentence === 'string');
  return {
    date: shared(all('report_date')),
    result_content: sentences.length === 1 ? sentences[0] : [...new Set(sentences)].join('\n'),
    sentence: shared(sentences),
    highlights: collect(row, highlightsOf),
    start: all('start'),
    end: all('end'),
  };
}
