/** Running a file's tasks on a job's notes, and what they found. */
import { z } from 'zod';
import { endpoint, jsonLines } from './endpoint.ts';
import { catalogSchema, jobParams } from './jobs.ts';
import { noteHeaderSchema, spanSchema } from './notes.ts';
import { MAX_PAGE, sourceSchema } from './queries.ts';

const count = z.int().nonnegative();
const defineSchema = z.string().max(1000);

const termCountsSchema = z.object({
  term: z.string().describe('As the file writes it. The forms that a macro adds count with it.'),
  mentions: count.describe('Its results.'),
  patients: count,
  leftOut: count.describe('Its matches that are not results.'),
});

const fixSchema = z.object({
  title: z.string(),
  edits: z.array(spanSchema.extend({ text: z.string() })).readonly(),
});

const taskReportSchema = z.discriminatedUnion('state', [
  z.object({
    name: z.string(),
    state: z.literal('stored').describe("It takes the job's stored results of its name."),
    results: count,
  }),
  z.object({
    name: z.string(),
    state: z.literal('run'),
    cached: z.boolean().describe('Its results were known already, so no note was read.'),
    results: count,
    patients: count,
    documents: count,
    notes: count.describe('The notes that it covers, after document sets, cohort and `limit`.'),
    cutFrom: count.optional().describe('`limit` cut it short: it would cover this many notes.'),
    terms: z.array(termCountsSchema),
  }),
  z.object({
    name: z.string(),
    state: z.literal('not-run'),
    cause: z.string(),
    fixes: z.array(fixSchema).readonly().describe('Edits of `source` that remove the cause.'),
  }),
]);
export type TaskReport = z.infer<typeof taskReportSchema>;

export const runTasks = endpoint({
  method: 'POST',
  path: '/api/jobs/:job/tasks',
  summary: "Run a file's tasks on the job's notes; progress lines come first, and leaving cancels",
  params: jobParams,
  body: z.object({ source: sourceSchema }),
  response: jsonLines(
    z.union([
      z.object({ progress: z.object({ notes: count, totalNotes: count }) }),
      z.object({
        tasks: z.array(taskReportSchema).describe('In the order of the file.'),
        catalog: catalogSchema.describe("The job's catalog, with the tasks that were run."),
      }),
    ]),
  ),
});

export const LEFT_OUT_REASONS = [
  'negated',
  'family',
  'hypothetical',
  'out-of-bounds',
  'no-value',
  'excluded',
  'other-section',
] as const;
const reasonSchema = z.enum(LEFT_OUT_REASONS);

const mentionSchema = z.object({
  note: noteHeaderSchema,
  sentence: z.string(),
  sentenceStart: count.describe('Where the sentence starts in the note.'),
  match: spanSchema.describe('In the sentence.'),
  terms: z.array(z.string()).describe('The terms that matched, as the file writes them.'),
  leftOut: reasonSchema.optional(),
  cues: z
    .array(spanSchema.extend({ text: z.string() }))
    .describe('The words that decided, counted from the sentence. A heading lies before it.'),
  fields: z.record(z.string(), z.unknown()).optional().describe("The task's fields of a result."),
});
export type MentionInContext = z.infer<typeof mentionSchema>;

export const listMentions = endpoint({
  method: 'POST',
  path: '/api/jobs/:job/mentions',
  summary: "A page of a task's matches in their sentences, with those that it left out",
  params: jobParams,
  body: z.object({
    source: sourceSchema,
    define: defineSchema,
    show: z.enum(['all', 'kept', 'left-out', ...LEFT_OUT_REASONS]).default('kept'),
    term: z.string().max(10_000).optional().describe('Only this term, as the file writes it.'),
    offset: count.default(0),
    limit: count.max(MAX_PAGE).default(100),
  }),
  response: z.object({
    kept: count.describe('Of the term if one is named, whatever `show` is. So is `leftOut`.'),
    leftOut: z.array(z.object({ reason: reasonSchema, mentions: count })),
    total: count.describe('The mentions that `show` selects.'),
    mentions: z.array(mentionSchema),
  }),
});

export const suggestTerms = endpoint({
  method: 'POST',
  path: '/api/jobs/:job/suggestions',
  summary: "Terms in the job's notes that a task may want to add or exclude",
  params: jobParams,
  body: z.object({ source: sourceSchema, define: defineSchema }),
  response: z.object({
    suggestions: z.array(
      z.object({
        term: z.string(),
        kind: z.enum(['inflection', 'misspelling', 'abbreviation', 'phrase']),
        basedOn: z.string().describe('The term of the task that it goes with.'),
        mentions: count,
        patients: count,
        example: z.string(),
      }),
    ),
    notesRead: count.describe('The counts are of these notes: a sample, if fewer than `notes`.'),
    notes: count,
  }),
});
