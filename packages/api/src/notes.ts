/** A job's notes. Spans count UTF-16 units, as JavaScript does, and `end` is exclusive. */
import { z } from 'zod';
import { doneSchema, endpoint, jsonLines, upload } from './endpoint.ts';
import {
  doubtsSchema,
  jobIdSchema,
  jobParams,
  leftOutSchema,
  MAX_UPLOAD_BYTES,
  readingOptions,
} from './jobs.ts';
import { contextSchema, MAX_PAGE } from './queries.ts';
import { taskSourcesSchema } from './task-sources.ts';

const count = z.int().nonnegative();
const idSchema = z.string().max(1000);

export const spanSchema = z.object({ start: z.int(), end: z.int() });

export const noteHeaderSchema = z.object({
  position: count.describe("Its place among the job's notes, from 0."),
  subject: z.string(),
  report_id: z.string(),
  report_date: z.string().describe('ISO 8601. Like the type and the source, empty if unknown.'),
  report_type: z.string(),
  source: z.string(),
});
export type NoteHeader = z.infer<typeof noteHeaderSchema>;

export const listNotes = endpoint({
  method: 'POST',
  path: '/api/jobs/:job/notes',
  summary: "List a patient's notes, or those of one `report_id`, oldest first",
  params: jobParams,
  body: z.object({
    context: contextSchema.default('patient'),
    group: idSchema,
    offset: count.default(0),
    limit: count.max(MAX_PAGE).default(100),
  }),
  response: z.object({
    total: count,
    notes: z.array(noteHeaderSchema.extend({ opening: z.string().describe('Its first words.') })),
  }),
});

export const getNote = endpoint({
  method: 'POST',
  path: '/api/jobs/:job/note',
  summary: 'Read a whole note, with the place of each of its results',
  params: jobParams,
  body: z.object({
    report_id: idSchema,
    subject: idSchema.optional().describe('Tells apart notes that share a `report_id`.'),
    position: count.optional().describe('So does this, exactly.'),
    tasks: taskSourcesSchema,
    features: z.array(z.string().max(1000)).max(1000).default([]).describe('Whose results.'),
  }),
  response: z.object({
    note: noteHeaderSchema.extend({ report_text: z.string() }),
    results: z.array(
      z.object({
        feature: z.string(),
        id: z.string().describe("The result's `_id`."),
        span: spanSchema.optional().describe('Absent if the note lacks its sentence.'),
        result: z.record(z.string(), z.unknown()),
      }),
    ),
  }),
});

export const deleteNotes = endpoint({
  method: 'DELETE',
  path: '/api/jobs/:job/notes',
  summary: "Delete a job's imported notes for good; its results stay",
  params: jobParams,
  response: doneSchema,
});

export const importNotes = endpoint({
  method: 'POST',
  path: '/api/imports/notes',
  summary: 'Import notes into a job, all or nothing; progress lines come before the summary',
  query: z.object({
    fileName: z.string().max(300).default('notes'),
    job: jobIdSchema.optional(),
    add: z.stringbool().optional().describe('Add them to a job that exists.'),
    replace: z.stringbool().optional().describe("Replace the job's notes. Its results stay."),
    columns: z
      .string()
      .max(4000)
      .optional()
      .describe('The column of each field, as JSON such as `{"subject":"MRN"}`.'),
    ...readingOptions,
  }),
  body: upload(MAX_UPLOAD_BYTES),
  response: jsonLines(
    z.union([
      z.object({ progress: z.object({ bytes: count, totalBytes: count, notes: count }) }),
      z.object({
        summary: z.object({
          job: z.string(),
          layout: z.string(),
          notes: count.describe('Those that this import stored.'),
          patients: count.describe('Of those notes.'),
          reportTypes: z.array(z.object({ name: z.string(), notes: count })).readonly(),
          leftOut: leftOutSchema,
          doubts: doubtsSchema,
          remarks: z.array(z.string()).readonly().describe('What was assumed, kept or mended.'),
        }),
      }),
    ]),
  ),
});
