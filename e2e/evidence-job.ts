import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const temperature = (subject: string, value: unknown, more = {}) => ({
  nlpql_feature: 'Temperature',
  subject,
  report_id: `note-${subject}`,
  value,
  ...more,
});

const RESULTS = [
  temperature('near', 99.1, { report_date: '2018-03-01T00:00:00Z' }),
  temperature('near', ['100.2'], {
    report_date: ['2018-03-03T00:00:00Z'],
    sentence: ['Evening temp 100.2, <b>settled</b>.'],
    start: [8],
    end: [18],
  }),
  temperature('near', null, { report_date: 'last week' }),
  {
    nlpql_feature: 'hasCough',
    subject: 'near',
    report_id: 'note-near',
    report_date: '2018-03-02T00:00:00Z',
    report_type: 'Nursing',
    section: 'FAMILY_HISTORY',
    sentence: 'Her father never had a cough.',
    term: 'cough',
    start: 400,
    end: 405,
    negation: 'Negated',
    temporality: 'Historical',
    experiencer: 'Other',
  },
  // The one fever comes long after the first page.
  ...Array.from({ length: 1000 }, (_, i) =>
    temperature('large', i === 900 ? 103 : 98, { sentence: `Reading ${i + 1}.` }),
  ),
];

/** A file with a patient whose results are untidy, and one who has many. */
export function writeEvidenceJob(): string {
  const folder = mkdtempSync(join(tmpdir(), 'nlpql-evidence-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const file = join(folder, 'job.json');
  writeFileSync(file, JSON.stringify(RESULTS.map((result) => ({ job_id: 5, ...result }))));
  return file;
}
