/** ClarityNLP's field layout: for the results of its three tasks, and for an expression's result. */
import type { StoredResult } from '@nlpql/evaluator';
import { FEVER, type Finding, type Note } from './findings.ts';

type Fields = Record<string, unknown>;

const RUN_DATE = { $date: '2019-01-04T00:12:40.118Z' };
const PIPELINE_IDS = {
  hasRigors: 501,
  hasDyspnea: 502,
  hasNausea: 503,
  hasVomiting: 504,
  hasShock: 505,
  hasTachycardia: 506,
  Temperature: 507,
  Lesion: 508,
  LesionMeasurement: 509,
  Meas: 510,
};

function taskFields(id: string, finding: Finding): Fields {
  const { sentence, match, start, end } = finding;
  const _id = { $oid: id };
  if (finding.task === 'ProviderAssertion') {
    return {
      _id,
      sentence,
      section: finding.section,
      term: match,
      start,
      end,
      negation: 'Affirmed',
      temporality: finding.temporality,
      experiencer: 'Patient',
    };
  }
  const isSize = finding.task === 'MeasurementFinder';
  const sizes = isSize ? finding.millimetres : [finding.value];
  const fields: Fields = {
    _id,
    sentence,
    text: isSize ? match : finding.word,
    start,
    value: sizes[0],
    end,
    term: isSize ? finding.term : '',
    dimension_X: sizes[0],
    dimension_Y: sizes[1] ?? null,
    dimension_Z: isSize ? (sizes[2] ?? null) : '',
    units: isSize ? 'MILLIMETERS' : '',
    location: isSize ? [finding.location].filter(Boolean) : '',
    condition: 'EQUAL',
    value1: isSize ? null : '',
    value2: '',
    temporality: isSize ? 'CURRENT' : '',
  };
  if (isSize) {
    fields.min_value = Math.min(...sizes);
    fields.max_value = Math.max(...sizes);
  }
  return fields;
}

export function taskResult(
  id: string,
  jobId: number | string,
  note: Note,
  finding: Finding,
): StoredResult {
  const feature = finding.task === 'ValueExtractor' ? 'Temperature' : finding.feature;
  // Assigned one by one: spreading is several times slower, and there may be millions.
  const result = taskFields(id, finding);
  result.pipeline_type = finding.task;
  result.pipeline_id = PIPELINE_IDS[feature];
  result.job_id = jobId;
  result.batch = 0;
  result.owner = 'demo';
  result.nlpql_feature = feature;
  result.inserted_date = RUN_DATE;
  result.concept_code = -1;
  result.phenotype_final = false;
  result.report_id = note.id;
  result.subject = note.subject;
  result.report_date = note.date;
  result.report_type = note.type;
  result.source = 'Synthetic';
  result.solr_id = note.id;
  return result;
}

/** What an earlier run of `define hasFever` stored for one temperature: its fields as lists of one. */
export function feverResult(id: string, source: StoredResult): StoredResult {
  const { sentence, subject, value, report_id, report_date, start, end, text } = source;
  return {
    _id: { $oid: id },
    sentence: [sentence],
    text: [text],
    start: [start],
    value: [value],
    end: [end],
    term: null,
    dimension_X: [value],
    dimension_Y: null,
    dimension_Z: null,
    units: null,
    location: null,
    condition: [source.condition],
    value1: null,
    value2: null,
    temporality: null,
    pipeline_type: 'EvalMathExpr',
    pipeline_id: [source.pipeline_id],
    job_id: source.job_id,
    batch: [source.batch],
    owner: source.owner,
    nlpql_feature: 'hasFever',
    inserted_date: [source.inserted_date],
    concept_code: [source.concept_code],
    phenotype_final: false,
    report_id: [report_id],
    subject,
    report_date: [report_date],
    report_type: [source.report_type],
    source: [source.source],
    solr_id: [source.solr_id],
    phenotype_id: 42,
    job_date: RUN_DATE,
    context_type: 'subject',
    raw_definition_text: `Temperature.value >= ${FEVER}`,
    history: [[source._id, source.pipeline_type, source.nlpql_feature, value, subject, report_id]],
    result_display: {
      date: report_date,
      result_content: sentence,
      sentence,
      highlights: [text],
      start: [start],
      end: [end],
    },
  };
}
