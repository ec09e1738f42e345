import { z } from 'zod';
import { doneSchema, download, endpoint } from './endpoint.ts';
import {
  damagedFileSchema,
  existingNameSchema,
  MAX_STORED_SOURCE_LENGTH,
  recordIdSchema,
  storedSourceSchema,
} from './phenotypes.ts';

export const MAX_SAMPLE_SIZE = 10_000;

/** A patient's id, or a document's in document context. */
const groupIdSchema = z.string().max(1000);
const stratumSchema = z.enum(['inside', 'outside']);

const newDrawSchema = z.object({
  seed: z.int(),
  source: storedSourceSchema.describe('The text at the time of the draw.'),
  fingerprint: z
    .string()
    .max(MAX_STORED_SOURCE_LENGTH)
    .describe("The caller's token for the definition, to notice that it has changed."),
  cohortSize: z.int().nonnegative(),
  sample: z
    .array(z.object({ id: groupIdSchema, from: stratumSchema }))
    .max(MAX_SAMPLE_SIZE, 'A sample can have at most 10,000 members.')
    .refine(
      (sample) => new Set(sample.map(({ id }) => id)).size === sample.length,
      'An id appears twice in the sample.',
    ),
});
export const drawSchema = newDrawSchema.extend({ drawnAt: z.iso.datetime() });
export type Draw = z.infer<typeof drawSchema>;

const newVerdictSchema = z.object({
  id: groupIdSchema,
  verdict: z.enum(['case', 'non-case', 'unsure']),
  note: z.string().max(10_000, 'A note can have at most 10,000 characters.').default(''),
  reviewer: z.string().trim().max(200).default(''),
});
export const givenVerdictSchema = newVerdictSchema.extend({ reviewedAt: z.iso.datetime() });
const verdictSchema = givenVerdictSchema.extend({
  sampled: stratumSchema
    .nullable()
    .describe('Its place in the current sample. Null outside it: leave it out of estimates.'),
});
export type NewVerdict = z.infer<typeof newVerdictSchema>;
export type Verdict = z.infer<typeof verdictSchema>;

export const reviewKeySchema = z.object({
  job: z.string().min(1).max(1000),
  define: z.string().min(1).max(1000),
  context: z.enum(['patient', 'document']),
});

const reviewSchema = reviewKeySchema.extend({
  id: recordIdSchema,
  phenotype: z.string().nullable().describe('Null for the untitled phenotype.'),
  draw: drawSchema.describe('The current sample.'),
  earlierDraws: z.array(drawSchema.omit({ source: true, sample: true })),
  verdicts: z.array(verdictSchema).describe('At most one for each id, from every draw.'),
  superseded: z
    .array(givenVerdictSchema)
    .describe('Verdicts that were cleared, or replaced by another reviewer.'),
});
export type Review = z.infer<typeof reviewSchema>;

const newReviewSchema = reviewKeySchema.extend({
  phenotype: existingNameSchema.nullable(),
  ...newDrawSchema.shape,
});
export type NewReview = z.infer<typeof newReviewSchema>;

const identified = z.object({ id: recordIdSchema });

export const listReviews = endpoint({
  method: 'GET',
  path: '/api/reviews',
  summary: 'List the reviews of a phenotype, or of the untitled one, latest draw first',
  query: z.object({ phenotype: existingNameSchema.optional(), job: z.string().optional() }),
  response: z.object({ reviews: z.array(reviewSchema), damaged: z.array(damagedFileSchema) }),
});

export const createReview = endpoint({
  method: 'POST',
  path: '/api/reviews',
  summary: 'Record a sample; the review of the same define, job and context keeps its verdicts',
  body: newReviewSchema,
  response: reviewSchema,
});

export const getReview = endpoint({
  method: 'GET',
  path: '/api/reviews/:id',
  summary: 'Read a review',
  params: identified,
  response: reviewSchema,
});

export const setVerdict = endpoint({
  method: 'POST',
  path: '/api/reviews/:id/verdict',
  summary: 'Record a verdict on a patient or document, in the sample or not',
  params: identified,
  body: newVerdictSchema,
  response: reviewSchema,
});

export const clearVerdict = endpoint({
  method: 'POST',
  path: '/api/reviews/:id/clear-verdict',
  summary: 'Withdraw the verdict on a patient or document',
  params: identified,
  body: z.object({ id: groupIdSchema }),
  response: reviewSchema,
});

export const deleteReview = endpoint({
  method: 'DELETE',
  path: '/api/reviews/:id',
  summary: 'Delete a review and its verdicts for good',
  params: identified,
  response: doneSchema,
});

export const exportReview = endpoint({
  method: 'GET',
  path: '/api/reviews/:id/csv',
  summary: 'Download the sample and every verdict as CSV',
  params: identified,
  response: download('text/csv'),
});
