import type { Context } from '@nlpql/evaluator';

export const UNIT_TITLES: Readonly<Record<Context, string>> = {
  patient: 'Patient',
  document: 'Document',
};

/** When something was done in the workbench, in the reader's time zone: `3 Mar 2025, 14:20`. */
export function formatMoment(iso: string): string {
  return new Date(iso).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
}
