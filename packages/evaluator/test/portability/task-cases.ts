import type { Case } from './cases.ts';

const task = (name: string, entries: string, terms = '"a"') =>
  `termset Words: [${terms}]; define X: Clarity.${name}({${entries}});`;

const withSets = (first: string, second: string) =>
  `documentset D: Clarity.${first}; documentset E: Clarity.${second}; ${task('TermFinder', 'documentset: [D, E]')}`;

const TYPES = 'createReportTypeList(["ECG"])';

/** The warnings that need a job with notes have their cases in `language/tasks.test.ts`. */
export const TASK_CASES: Record<string, Case[]> = {
  macro: [
    ['termset Words: ["a", Clarity.Plurals("b")];', 'Clarity.Plurals'],
    ['termset Words: ["a"];'],
  ],
  term: [
    [task('TermFinder', 'termset: [Words]', '"q.d.", "2+"'), '"2+"'],
    [task('ValueExtraction', 'termset: [Words]', '"température"'), '"température"'],
    [task('TermProximityTask', '"termset1": "a, b", "termset2": "c, d e"'), '"c, d e"'],
    [task('ValueExtraction', 'termset: [Words], enum_list: ["a"]', '"2+"')],
    [task('TermFinder', 'termset: [Words]', '"N/V", "chest pain"')],
  ],
  sections: [
    [task('TermFinder', '"sections": ["HPI"]'), '"sections"'],
    [task('TermFinder', '"sections": []')],
  ],
  'excluded-terms': [
    [task('MeasurementFinder', 'excluded_termset: [Words]'), 'excluded_termset'],
    [task('Other', 'excluded_termset: [Words]')],
  ],
  'document-sets': [
    [withSets(TYPES, 'createDocumentSet({source: "a"})'), '[D, E]'],
    [withSets(TYPES, TYPES)],
    ['documentset D: Clarity.createDocumentSet({query: ["a"]});', '["a"]'],
  ],
  'negative-values': [[task('ValueExtraction', 'minimum_value: 0')]],
  limit: [[`limit 5; ${task('TermFinder', 'termset: [Words]')}`]],
};
