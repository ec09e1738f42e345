/** Results out: files to download, and result documents written into a job. */
import { z } from 'zod';
import { download, endpoint } from './endpoint.ts';
import { jobParams } from './jobs.ts';
import { contextSchema, listGroups, sourceSchema } from './queries.ts';

export const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

const count = z.int().nonnegative();
const defineSchema = z.string().max(1000);
const skippedSchema = z
  .array(z.string())
  .describe('The defines that were left out because they cannot run.');

const exportFormatSchema = z.enum([
  'main',
  'intermediate',
  'ids',
  'json',
  'patients',
  'xlsx',
  'omop',
]);
export type ExportFormat = z.infer<typeof exportFormatSchema>;

const tupleFormatSchema = z
  .enum(['workbench', 'claritynlp'])
  .describe(
    'How the text of a Tuple is written: `Tuple {"t": 101.8}` (the default), or `"t" : "101.8"`.',
  );
export type TupleFormat = z.infer<typeof tupleFormatSchema>;

export const createExport = endpoint({
  method: 'POST',
  path: '/api/jobs/:job/exports',
  summary: 'Evaluate a file and prepare a download; what can go wrong does so here',
  params: jobParams,
  body: z.object({
    source: sourceSchema,
    context: contextSchema.optional(),
    format: exportFormatSchema.describe(
      "ClarityNLP's main or intermediate CSV, one define's ids, the JSON of `nlpql run`, the table of patients as CSV or xlsx, or one define as OMOP's `cohort` table.",
    ),
    define: defineSchema
      .optional()
      .describe('For `ids` and `omop`; by default the last final define, else the last define.'),
    cohortId: z
      .int()
      .nonnegative()
      .optional()
      .describe("OMOP's `cohort_definition_id`; 1 by default."),
    tuples: tupleFormatSchema.optional(),
    name: z.string().max(200).optional().describe("The phenotype's name, for the file's."),
  }),
  response: z.object({
    url: z.string().describe('Where to GET the file, within a minute.'),
    fileName: z.string(),
    rows: count.optional().describe("A CSV's rows below the header, or the number of ids."),
    skipped: skippedSchema,
    warnings: z.array(z.string()).readonly().optional(),
  }),
});

export const createListExport = endpoint({
  method: 'POST',
  path: '/api/jobs/:job/groups/exports',
  summary: 'Prepare a CSV of the patients or documents that pass a formula',
  params: jobParams,
  body: listGroups.body.omit({ leaves: true, offset: true, limit: true }).extend({
    name: z.string().max(200).optional().describe("What the list is, for the file's name."),
  }),
  response: z.object({ url: z.string(), fileName: z.string(), rows: count }),
});

export const getExport = endpoint({
  method: 'GET',
  path: '/api/exports/:ticket',
  summary: 'Download a prepared file',
  params: z.object({ ticket: z.string().max(100) }),
  response: download('text/csv', 'text/plain', 'application/json', XLSX_TYPE),
});

export const getStoredMainCsv = endpoint({
  method: 'GET',
  path: '/job_results/:job/phenotype',
  summary: "A job's stored results whose `phenotype_final` is true, as CSV",
  params: jobParams,
  response: download('text/csv'),
});

export const getStoredIntermediateCsv = endpoint({
  method: 'GET',
  path: '/job_results/:job/phenotype_intermediate',
  summary: "A job's other stored results, as CSV",
  params: jobParams,
  response: download('text/csv'),
});

export const writeResults = endpoint({
  method: 'POST',
  path: '/api/jobs/:job/results',
  summary: "Write each expression define's rows into the job; needs `serve --allow-write`",
  params: jobParams,
  body: z.object({
    source: sourceSchema,
    context: contextSchema.optional(),
    tuples: tupleFormatSchema.optional(),
  }),
  response: z.object({
    defines: z.array(
      z.object({
        name: z.string(),
        written: count,
        replaced: count.describe('Documents that the workbench wrote for it before.'),
        others: count.describe('Documents of that name that someone else wrote. They stay.'),
      }),
    ),
    skipped: skippedSchema,
  }),
});
