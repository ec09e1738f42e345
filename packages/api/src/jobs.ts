import { z } from 'zod';
import { doneSchema, endpoint, jsonLines, upload } from './endpoint.ts';
import { importOptionSchema } from './failure-detail.ts';
import { taskSourcesSchema } from './task-sources.ts';

export const jobIdSchema = z.string().min(1).max(200);
export const jobParams = z.object({ job: jobIdSchema });

const count = z.int().nonnegative();

const jobSchema = z.object({
  id: z.string(),
  name: z.string().optional(),
  notes: count.optional().describe('How many notes it holds, if any.'),
  origin: z
    .enum(['database', 'imported', 'demo', 'file'])
    .describe('Only an imported job can be renamed or deleted.'),
  unmarked: z
    .boolean()
    .optional()
    .describe(
      'Its rows do not say who stored them, so replacing or deleting it removes every row under its id.',
    ),
});
export type Job = z.infer<typeof jobSchema>;

export const getServer = endpoint({
  method: 'GET',
  path: '/api/server',
  summary: 'Describe the store and what this server allows',
  response: z.object({
    version: z.string(),
    store: z.enum(['embedded', 'mongodb']),
    namespace: z.object({ database: z.string(), collection: z.string() }),
    allowWrite: z.boolean().describe('Whether results may be written into a job.'),
  }),
});

export const listJobs = endpoint({
  method: 'GET',
  path: '/api/jobs',
  summary: 'List the jobs, newest first',
  response: z.object({
    jobs: z.array(jobSchema),
    damaged: z.array(z.string()).describe('A message for each job that cannot be opened.'),
  }),
});

const notesByNameSchema = z.array(z.object({ name: z.string(), notes: count })).readonly();

const notesProfileSchema = z
  .object({
    count,
    patients: count,
    reportTypes: notesByNameSchema.describe('Commonest first. Notes with no type are under "".'),
    sources: notesByNameSchema,
    stored: z
      .array(z.string())
      .readonly()
      .describe('The features whose stored results stand in for a task of their name.'),
    missingCohorts: z
      .array(z.object({ job: z.string(), feature: z.string().optional() }))
      .readonly()
      .optional()
      .describe("What a file's `getJobResults` asks for and the store lacks: a job, or a feature."),
  })
  .optional()
  .describe('Absent if the job has no notes.');

const overviewSchema = z.object({
  results: count,
  patients: count,
  documents: count,
  ungrouped: z
    .object({ patient: count, document: count })
    .describe('Results left out in each context, because they have no single id there.'),
  features: z.array(
    z.object({ name: z.string(), results: count, patients: count, documents: count }),
  ),
  notes: notesProfileSchema,
});
export type JobOverview = z.infer<typeof overviewSchema>;

export const getJob = endpoint({
  method: 'GET',
  path: '/api/jobs/:job',
  summary: "Count a job's results, patients, documents and features",
  params: jobParams,
  response: overviewSchema,
});

export const getJobVersion = endpoint({
  method: 'GET',
  path: '/api/jobs/:job/version',
  summary: "A token that changes when the job's results do; cheap enough to poll",
  params: jobParams,
  response: z.object({ version: z.string() }),
});

export const refreshJob = endpoint({
  method: 'POST',
  path: '/api/jobs/:job/refresh',
  summary: 'Forget what is cached about a job, so that the next answers are computed afresh',
  params: jobParams,
  response: z.object({ version: z.string() }),
});

const fieldProfileSchema = z.object({
  name: z.string(),
  exact: z.boolean().describe('From every result of the feature, not a sample.'),
  examined: count,
  present: count,
  filled: count,
  numbers: count,
  spelledNumbers: count,
  zeros: count,
  texts: count,
  emptyTexts: count,
  booleans: count,
  range: z.object({ min: z.number(), median: z.number(), max: z.number() }).optional(),
  commonTexts: z.array(z.object({ text: z.string(), count })).readonly(),
  commonSpelledNumbers: z
    .array(z.object({ text: z.string(), count }))
    .readonly()
    .optional(),
});

export const catalogSchema = z.object({
  features: z
    .array(
      z.object({
        name: z.string(),
        results: count,
        patients: count.optional(),
        documents: count.optional(),
        fields: z.array(fieldProfileSchema).readonly().optional(),
        allFields: z.boolean().optional(),
        sentence: z.string().optional(),
      }),
    )
    .readonly(),
  notes: notesProfileSchema,
});

export const getCatalog = endpoint({
  method: 'GET',
  path: '/api/jobs/:job/catalog',
  summary: "Describe each feature's fields, from a sample where the feature is large",
  params: jobParams,
  response: catalogSchema,
});

export const getField = endpoint({
  method: 'POST',
  path: '/api/jobs/:job/field',
  summary: 'Describe one field from every result of its feature',
  params: jobParams,
  body: z.object({
    feature: z.string().max(1000),
    field: z
      .string()
      .max(1000)
      .regex(/^[^.\p{Cc}]+$/u, 'A field is named without dots.'),
    tasks: taskSourcesSchema,
  }),
  response: z.object({
    profile: fieldProfileSchema,
    distribution: z
      .array(z.tuple([z.number(), count]).readonly())
      .readonly()
      .describe('Each number in rising order, with how many results hold it.'),
    thinned: z
      .boolean()
      .describe('There were over 5,000 numbers, so each entry also counts those just above it.'),
  }),
});

export const renameJob = endpoint({
  method: 'PATCH',
  path: '/api/jobs/:job',
  summary: 'Give an imported job another name; its id stays',
  params: jobParams,
  body: z.object({ name: z.string().trim().min(1).max(100) }),
  response: doneSchema,
});

export const deleteJob = endpoint({
  method: 'DELETE',
  path: '/api/jobs/:job',
  summary: 'Delete an imported job for good',
  params: jobParams,
  response: doneSchema,
});

export const getIndex = endpoint({
  method: 'GET',
  path: '/api/jobs/:job/index',
  summary: 'Say whether the job would gain from an index, and how to create it',
  params: jobParams,
  response: z.object({ advised: z.boolean(), command: z.string().optional() }),
});

export const createIndex = endpoint({
  method: 'POST',
  path: '/api/index',
  summary: 'Create the indexes in MongoDB; a read-only account gets the command instead',
  response: z.object({ created: z.boolean(), command: z.string() }),
});

export const MAX_UPLOAD_BYTES = 32 * 1024 ** 3;

export const leftOutSchema = z
  .array(
    z.object({
      reason: z.string(),
      count,
      lines: z.array(count).readonly(),
      files: z
        .array(z.string())
        .readonly()
        .optional()
        .describe('Of several: the file that has those lines, or the first few left out whole.'),
    }),
  )
  .readonly();

export const doubtsSchema = z
  .array(importOptionSchema)
  .readonly()
  .optional()
  .describe('The options that would overrule an assumption that may well be wrong.');

const importSummarySchema = z.object({
  format: z.string(),
  jobs: z
    .array(
      z.object({
        id: z.string(),
        results: count,
        patients: count,
        documents: count,
        features: z.array(z.object({ name: z.string(), count })).readonly(),
        repeats: count.optional().describe('With `add`: those of `results` that the job had.'),
      }),
    )
    .readonly(),
  leftOut: leftOutSchema,
  notes: z.array(z.string()).readonly(),
  doubts: doubtsSchema,
});

/** How to read an uploaded file, of results or of notes. */
export const readingOptions = {
  encoding: z.string().max(50).optional(),
  dateOrder: z.enum(['mdy', 'dmy']).optional(),
  decimalMark: z.enum(['point', 'comma']).optional(),
};

export const importJobs = endpoint({
  method: 'POST',
  path: '/api/imports',
  summary:
    'Import a file of results, or several as form data, all or nothing; progress lines come before the summary',
  query: z.object({
    fileName: z.string().max(300).default('upload'),
    job: jobIdSchema.optional(),
    replace: z
      .stringbool()
      .optional()
      .describe('Without it or `add`, a job that exists is a conflict.'),
    add: z.stringbool().optional().describe('Add the results that the job does not have yet.'),
    ...readingOptions,
  }),
  body: upload(MAX_UPLOAD_BYTES),
  response: jsonLines(
    z.union([
      z.object({ progress: z.object({ bytes: count, totalBytes: count, results: count }) }),
      z.object({ summary: importSummarySchema }),
    ]),
  ),
});
