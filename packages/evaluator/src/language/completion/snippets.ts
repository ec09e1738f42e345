import type { Suggestion } from './suggestion.ts';

export const snippet = (label: string, detail: string, text: string): Suggestion => ({
  kind: 'snippet',
  label,
  detail,
  text,
});

export const STATEMENT_SNIPPETS: readonly Suggestion[] = [
  snippet('define', 'a condition', 'define ${1:name}:\n\twhere $0;'),
  snippet(
    'define final',
    'a condition for the main results',
    'define final ${1:name}:\n\twhere $0;',
  ),
  snippet(
    'define task',
    'an NLP task',
    'define ${1:name}:\n\tClarity.${2:ProviderAssertion}({\n\t\ttermset: [$0]\n\t});',
  ),
  snippet('context', 'group by patient or by document', 'context ${1|Patient,Document|};'),
  snippet('termset', 'terms for a task to look for', 'termset ${1:Terms}: ["${2:term}"];'),
  snippet(
    'documentset',
    'notes for a task to read',
    'documentset ${1:Notes}:\n\tClarity.createReportTagList(["${2:Physician}"]);',
  ),
  snippet(
    'cohort',
    'patients for a task to read',
    'cohort ${1:Patients}: OHDSI.getCohort(${2:1});',
  ),
  snippet('phenotype', 'the title', 'phenotype "${1:Title}" version "${2:1}";'),
  snippet('description', 'what the phenotype is for', 'description "${1:Text}";'),
  snippet('include', 'the library of tasks', 'include ClarityCore version "1.0" called Clarity;'),
  snippet('datamodel', 'the structured data model', 'datamodel ${1:OMOP} version "${2:5.3}";'),
  snippet('codesystem', 'a vocabulary', 'codesystem ${1:OMOP}: "${2:http://omop.org}";'),
  snippet(
    'valueset',
    'a set of codes',
    'valueset ${1:Codes}: OHDSI.getConceptSet("${2:set.json}");',
  ),
  snippet('population', 'the population', 'population ${1:All};'),
  snippet('limit', 'how many notes each task reads', 'limit ${1:100};'),
  snippet('debug', 'in ClarityNLP, read only 1,000 notes', 'debug;'),
];

const TASKS = {
  ProviderAssertion: 'terms that are about the patient, and neither denied nor hypothetical',
  TermFinder: 'every mention of the terms',
  ValueExtraction: 'the value that follows a term',
  MeasurementFinder: 'sizes in one to three dimensions',
};

const PROXIMITY =
  'TermProximityTask({\n\t"termset1": [$1],\n\t"termset2": [$2],\n\t"word_distance": ${3:5}\n})';

/** The five tasks, each written after `prefix`. */
export function taskSnippets(prefix: string): Suggestion[] {
  return [
    ...Object.entries(TASKS).map(([task, detail]) =>
      snippet(prefix + task, detail, `${prefix}${task}({\n\ttermset: [$0]\n})`),
    ),
    snippet(`${prefix}TermProximityTask`, 'two terms near each other', prefix + PROXIMITY),
  ];
}

export function documentSetSnippets(prefix: string): Suggestion[] {
  return [
    ['createReportTagList', 'notes of these kinds', '[$0]'],
    ['createReportTypeList', 'notes of exactly these report types', '[$0]'],
    ['createDocumentSet', 'notes by type, source or query', '{\n\t$0\n}'],
  ].map(([maker, detail = '', inside]) =>
    snippet(`${prefix}${maker}`, detail, `${prefix}${maker}(${inside})`),
  );
}

export const TUPLE_SNIPPET = snippet(
  'Tuple',
  'a record for each row',
  'Tuple {\n\t"${1:key}": $2\n}\nwhere $0',
);
