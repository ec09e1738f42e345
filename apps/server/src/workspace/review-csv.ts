import type { GivenVerdict, Review, Verdict } from '@nlpql/api';
import { stringify } from 'csv-stringify/sync';

const COLUMNS = ['sampled', 'verdict', 'note', 'reviewer', 'reviewed_at', 'superseded_verdicts'];
const LATER_COLUMNS = ['agreement', 'revised_verdicts', 'from_job', 'outside_size'];
const DRAW_COLUMNS = ['phenotype', 'job', 'define', 'seed', 'cohort_size', 'drawn_at'];

/** A row for each member of the sample, reviewed or not, then one for each other verdict. */
export function reviewCsv(review: Review): string {
  const { draw } = review;
  const verdicts = new Map(review.verdicts.map((verdict) => [verdict.id, verdict]));
  const strata = new Map(draw.sample.map(({ id, from }) => [id, from]));
  const ids = new Set([...strata.keys(), ...verdicts.keys()]);
  const rows = Array.from(ids, (id) => {
    const { verdict, note, reviewer, reviewedAt, fromJob } = verdicts.get(id) ?? {};
    return [
      id,
      strata.get(id) ?? 'no',
      verdict,
      note,
      reviewer,
      reviewedAt,
      linesOf(review.superseded, id),
      review.phenotype,
      review.job,
      review.define,
      draw.seed,
      draw.cohortSize,
      draw.drawnAt,
      agreementOn(review, verdicts.get(id)),
      linesOf(review.revised, id),
      fromJob,
      draw.outsideSize,
    ];
  });
  const idColumn = review.context === 'patient' ? 'subject' : 'report_id';
  // Excel needs the byte order mark to read UTF-8, and would run text that looks like a formula.
  return stringify([[idColumn, ...COLUMNS, ...DRAW_COLUMNS, ...LATER_COLUMNS], ...rows], {
    bom: true,
    record_delimiter: 'windows',
    quoted_match: /[\r\n;\t]/,
    cast: { string: (text) => (/^\s*[=+\-@＝＋－＠]/.test(text) ? `'${text}` : text) },
  });
}

function agreementOn({ allVerdicts }: Review, standing: Verdict | undefined): string {
  if (standing?.settles) return 'settled';
  if (standing?.disputed) return 'disputed';
  return allVerdicts.filter(({ id }) => id === standing?.id).length > 1 ? 'agreed' : '';
}

function linesOf(verdicts: readonly GivenVerdict[], id: string): string {
  return verdicts
    .filter((each) => each.id === id)
    .map(({ verdict, reviewer, note }) => `${verdict} (${reviewer || 'unnamed'}) ${note}`.trim())
    .join('\n');
}
