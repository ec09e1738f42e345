import { call, createReview, drawSample, type Review } from '@nlpql/api';
import { formulaKeys, formulaOf } from '@nlpql/evaluator';
import { workingCopy } from '../../authoring/phenotypes/page-working-copy.ts';
import { tasksOf } from '../../data/tasks.ts';
import type { Question } from '../../state/workbench.ts';
import { reviewFingerprint } from './fingerprint.ts';
import { callerOf } from './reviewer.ts';
import { changeReview, remember } from './reviews.ts';

export interface DrawRequest {
  readonly inside: number;
  readonly outside: number;
  readonly seed: number;
  readonly blind: boolean;
}

/** Draws a sample and records it. A review of the same define keeps its verdicts. */
export async function draw(
  question: Question,
  request: DrawRequest,
  existing?: Review,
): Promise<Review> {
  const { job, context, source, define, clause } = question;
  const { seed, blind } = request;
  const phenotype = workingCopy.name;
  const cohort = formulaKeys(formulaOf(clause));
  const strata = await Promise.all(
    (['inside', 'outside'] as const).map(async (from) => {
      const where = from === 'inside' ? cohort : { not: cohort };
      const body = {
        context,
        where,
        seed,
        size: request[from],
        tasks: tasksOf(question.compilation),
      };
      const { total, ids } = await call(drawSample, { params: { job }, body });
      return { total, members: ids.map((id) => ({ id, from })) };
    }),
  );
  const sample = strata.flatMap(({ members }) => members);
  if (sample.length === 0) throw new Error(`There is no ${context} to draw.`);
  const body = {
    phenotype,
    job,
    define: define.name,
    context,
    seed,
    source,
    fingerprint: reviewFingerprint(question),
    cohortSize: strata[0]?.total ?? 0,
    outsideSize: strata[1]?.total ?? 0,
    blind,
    sample,
  };
  // The server may still know the review by another of its define's names.
  if (existing) await changeReview(existing, { define: define.name });
  const query = callerOf();
  const review = await call(createReview, { query, body });
  await remember(review, query.reviewer);
  return review;
}
