import { z } from 'zod';
import { endpoint, upload } from './endpoint.ts';
import { MAX_UPLOAD_BYTES, readingOptions } from './jobs.ts';

export const NOTE_FIELDS = [
  'subject',
  'report_id',
  'report_date',
  'report_type',
  'source',
  'report_text',
] as const;
export type NoteField = (typeof NOTE_FIELDS)[number];

const importPreviewSchema = z.object({
  holds: z.enum(['results', 'notes']).describe('A guess, where `layout` is absent.'),
  layout: z.string().optional().describe('For notes in a known layout, its name.'),
  columns: z.array(z.string()).readonly().describe('Empty where there are none to choose from.'),
  chosen: z
    .partialRecord(z.enum(NOTE_FIELDS), z.string())
    .describe("The column of each of a note's fields: the layout's, or else a guess."),
  rows: z
    .array(z.record(z.string(), z.string()))
    .readonly()
    .describe('The first few, shortened, by the names that `chosen` uses.'),
});
export type ImportPreview = z.infer<typeof importPreviewSchema>;

export const previewImport = endpoint({
  method: 'POST',
  path: '/api/imports/preview',
  summary: 'Tell from the start of a file whether it holds results or notes; nothing is stored',
  query: z.object({
    fileName: z.string().max(300).default('upload'),
    encoding: readingOptions.encoding,
  }),
  body: upload(MAX_UPLOAD_BYTES),
  response: importPreviewSchema,
});
