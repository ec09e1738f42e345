import type { ExportFormat } from '@nlpql/api';
import { Failure } from '../errors.ts';
import { prepareCsv } from './csv.ts';
import type { Evaluation } from './evaluation.ts';
import { cohortDefine, prepareIds } from './ids.ts';
import { resultsAsJson } from './json.ts';
import { type Prepared, prepareText } from './prepared.ts';

export interface ExportFile {
  /** The end of the file's name. */
  readonly ending: string;
  readonly mediaType: string;
  readonly prepare: () => Promise<Prepared>;
}

/** What a format means for this file, or a failure that says why it would be of no use. */
export function downloadOf(
  evaluation: Evaluation,
  format: ExportFormat,
  name?: string,
): ExportFile {
  const { compilation } = evaluation;
  if (format === 'json') {
    const prepare = (): Promise<Prepared> => prepareText(resultsAsJson(evaluation));
    return { ending: 'results.json', mediaType: 'application/json', prepare };
  }
  if (format === 'ids') {
    const define = cohortDefine(compilation, name);
    const ending = `${define.name} ${compilation.context} ids.txt`;
    return { ending, mediaType: 'text/plain', prepare: () => prepareIds(evaluation, define) };
  }
  const defines = compilation.defines.filter(({ final }) => final || format === 'intermediate');
  if (!defines.some(({ clause }) => clause)) {
    const which = format === 'main' ? 'final define' : 'define';
    const why = defines.length > 0 ? `No ${which} can run` : `The file has no ${which}`;
    throw new Failure('invalid-input', `${why}, so the ${format} CSV would be empty.`);
  }
  const prepare = (): Promise<Prepared> => prepareCsv(evaluation, format);
  return { ending: `${format}.csv`, mediaType: 'text/csv', prepare };
}
