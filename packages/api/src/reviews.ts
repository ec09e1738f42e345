import { z } from 'zod';
import { download, endpoint } from './endpoint.ts';
import {
  browserSchema,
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
  outsideSize: z.int().nonnegative().optional().describe('How many of the job were outside it.'),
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

const reviewerSchema = z.string().trim().max(200);
const settlesSchema = z
  .boolean()
  .optional()
  .describe("The last word on an id: it counts in place of the reviewers' own verdicts.");

const newVerdictSchema = z.object({
  id: groupIdSchema,
  verdict: z.enum(['case', 'non-case', 'unsure']),
  note: z.string().max(10_000, 'A note can have at most 10,000 characters.').default(''),
  reviewer: reviewerSchema.default(''),
  settles: settlesSchema,
});
export const givenVerdictSchema = newVerdictSchema.extend({
  reviewedAt: z.iso.datetime(),
  fromJob: z.string().optional().describe('The job on which it was given, if it was copied.'),
});
export type GivenVerdict = z.infer<typeof givenVerdictSchema>;
const verdictSchema = givenVerdictSchema.extend({
  sampled: stratumSchema
    .nullable()
    .describe('Its place in the current sample. Null outside it: leave it out of estimates.'),
  disputed: z.boolean().optional().describe('Reviewers differ, and nobody has settled it.'),
});
const reviewersVerdictSchema = verdictSchema.omit({ disputed: true }).extend({
  by: z.string().describe("The reviewer's name, or a stand-in that tells the unnamed apart."),
  own: z.boolean().describe("It is the caller's."),
});
export type ReviewersVerdict = z.infer<typeof reviewersVerdictSchema>;
export type NewVerdict = z.infer<typeof newVerdictSchema>;
export type Verdict = z.infer<typeof verdictSchema>;

export const reviewKeySchema = z.object({
  job: z.string().min(1).max(1000),
  define: z.string().min(1).max(1000),
  context: z.enum(['patient', 'document']),
});

const blindSchema = z.boolean().describe('Each reviewer is sent only their own verdicts.');

const reviewSchema = reviewKeySchema.extend({
  id: recordIdSchema,
  phenotype: z.string().nullable().describe('Null for the untitled phenotype.'),
  formerDefines: z.array(z.string()).describe("The define's earlier names, latest first."),
  blind: blindSchema,
  draw: drawSchema.describe('The current sample.'),
  earlierDraws: z.array(drawSchema.omit({ source: true, sample: true })),
  verdicts: z
    .array(verdictSchema)
    .describe('One for each id, from every draw: the one that settles it, or else the latest.'),
  allVerdicts: z.array(reviewersVerdictSchema).describe("Each reviewer's verdict on each id."),
  reviewers: z
    .array(z.object({ name: z.string(), own: z.boolean(), reviewed: z.int() }))
    .describe('How much of the sample each has reviewed, even in a blind review.'),
  superseded: z
    .array(givenVerdictSchema)
    .describe("Verdicts that were withdrawn, or in whose place `verdicts` has another's."),
  revised: z.array(givenVerdictSchema).describe('Verdicts that their own reviewer has changed.'),
});
export type Review = z.infer<typeof reviewSchema>;

const newReviewSchema = reviewKeySchema.extend({
  phenotype: existingNameSchema.nullable(),
  blind: blindSchema.optional(),
  ...newDrawSchema.shape,
});
export type NewReview = z.infer<typeof newReviewSchema>;

const identified = z.object({ id: recordIdSchema });
/** Who is asking. A sign-in proxy's name for the user takes the place of `reviewer`. */
const caller = z.object({ reviewer: reviewerSchema.optional(), browser: browserSchema });

export const listReviews = endpoint({
  method: 'GET',
  path: '/api/reviews',
  summary: 'List the reviews of a phenotype, or of the untitled one, latest draw first',
  query: caller.extend({ phenotype: existingNameSchema.optional(), job: z.string().optional() }),
  response: z.object({ reviews: z.array(reviewSchema), damaged: z.array(damagedFileSchema) }),
});

export const createReview = endpoint({
  method: 'POST',
  path: '/api/reviews',
  summary: 'Record a sample; the review of the same define, job and context keeps its verdicts',
  query: caller,
  body: newReviewSchema,
  response: reviewSchema,
});

export const getReview = endpoint({
  method: 'GET',
  path: '/api/reviews/:id',
  summary: 'Read a review',
  params: identified,
  query: caller,
  response: reviewSchema,
});

export const updateReview = endpoint({
  method: 'PATCH',
  path: '/api/reviews/:id',
  summary: 'Follow a renamed define, or begin or end blinding',
  params: identified,
  query: caller,
  body: z.object({
    define: reviewKeySchema.shape.define.optional(),
    blind: blindSchema.optional(),
  }),
  response: reviewSchema,
});

export const setVerdict = endpoint({
  method: 'POST',
  path: '/api/reviews/:id/verdict',
  summary: 'Record a verdict on a patient or document, in the sample or not',
  params: identified,
  query: caller,
  body: newVerdictSchema,
  response: reviewSchema,
});

export const clearVerdict = endpoint({
  method: 'POST',
  path: '/api/reviews/:id/clear-verdict',
  summary: "Withdraw the caller's verdict on an id; with no reviewer or browser, everyone's",
  params: identified,
  query: caller,
  body: z.object({ id: groupIdSchema, settles: settlesSchema }),
  response: reviewSchema,
});

export const adoptVerdicts = endpoint({
  method: 'POST',
  path: '/api/reviews/:id/adopt',
  summary: "Copy another review's verdicts on these ids; none that was given here is replaced",
  params: identified,
  query: caller,
  body: z.object({ from: recordIdSchema, ids: z.array(groupIdSchema) }),
  response: reviewSchema,
});

export const deleteReview = endpoint({
  method: 'DELETE',
  path: '/api/reviews/:id',
  summary: 'Move a review and its verdicts to the trash',
  params: identified,
  query: caller,
  response: reviewKeySchema.omit({ context: true }).extend({ trashId: recordIdSchema }),
});

export const exportReview = endpoint({
  method: 'GET',
  path: '/api/reviews/:id/csv',
  summary: 'Download the sample and every verdict as CSV',
  params: identified,
  query: caller,
  response: download('text/csv'),
});
