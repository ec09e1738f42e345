import type { Context } from '@nlpql/evaluator';

export const UNIT_TITLES: Readonly<Record<Context, string>> = {
  patient: 'Patient',
  document: 'Document',
};
