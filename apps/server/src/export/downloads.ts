import { type ExportFormat, XLSX_TYPE } from '@nlpql/api';
import { Failure } from '../errors.ts';
import { prepareCsv } from './csv.ts';
import type { Evaluation } from './evaluation.ts';
import { cohortDefine, prepareIds } from './ids.ts';
import { resultsAsJson } from './json.ts';
import { prepareOmop } from './omop.ts';
import { patientTable } from './patient-table.ts';
import { type Prepared, prepareText } from './prepared.ts';
import { sheetAsCsv } from './sheet-csv.ts';
import { sheetAsXlsx } from './sheet-xlsx.ts';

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
  { define: name, cohortId }: { define?: string; cohortId?: number } = {},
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
  if (format === 'omop') {
    const define = cohortDefine(compilation, name);
    const prepare = (): Promise<Prepared> => prepareOmop(evaluation, define, cohortId);
    return { ending: `${define.name} OMOP cohort.csv`, mediaType: 'text/csv', prepare };
  }
  const defines = compilation.defines.filter(({ final }) => final || format !== 'main');
  if (!defines.some(({ clause }) => clause)) {
    const which = format === 'main' ? 'final define' : 'define';
    const why = defines.length > 0 ? `No ${which} can run` : `The file has no ${which}`;
    throw new Failure(
      'invalid-input',
      `${why}, so the ${format === 'xlsx' ? 'workbook' : `${format} CSV`} would be empty.`,
    );
  }
  if (format === 'xlsx') {
    const prepare = async (): Promise<Prepared> => sheetAsXlsx(await patientTable(evaluation));
    return { ending: 'patients.xlsx', mediaType: XLSX_TYPE, prepare };
  }
  const prepare = async (): Promise<Prepared> =>
    format === 'patients'
      ? sheetAsCsv(await patientTable(evaluation), 'Excel')
      : prepareCsv(evaluation, format);
  return { ending: `${format}.csv`, mediaType: 'text/csv', prepare };
}
