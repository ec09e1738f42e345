import { z } from 'zod';
import { download, endpoint } from './endpoint.ts';

export const MAX_STORED_SOURCE_LENGTH = 1_000_000;

export const storedSourceSchema = z
  .string()
  .max(MAX_STORED_SOURCE_LENGTH, 'A phenotype can have at most 1,000,000 characters.');

const savedSourceSchema = storedSourceSchema.refine(
  (source) => !source.includes('\0'),
  'A phenotype cannot hold the NUL character.',
);

/** A name being given. Punctuation is fine: the server escapes what a file name cannot hold. */
export const phenotypeNameSchema = z
  .string()
  .trim()
  .normalize('NFC')
  .min(1, 'Give the phenotype a name.')
  .max(100, 'A name can have at most 100 characters.')
  .refine((name) => !/[\p{Cc}\p{Cs}]/u.test(name), 'A name cannot hold control characters.')
  .refine((name) => !/^\.+$/.test(name), 'A name needs more than dots.');

/** The name of a phenotype that exists, which may be any file's. */
export const existingNameSchema = z.string().min(1).max(255);

/** Made by the workbench; safe as a file name on every system. */
export const recordIdSchema = z.string().regex(/^[0-9a-f]{24}$/, 'Not an id of this workbench.');

/** A fresh id, as an editor needs for its draft. Works on pages without TLS too. */
export function newRecordId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(12));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

export const browserSchema = recordIdSchema
  .optional()
  .describe('A random id that one browser keeps, to tell its work from that of others.');

const authorSchema = z.string().optional().describe('The user whom the sign-in proxy named.');

/** Equal texts have equal revisions. */
const revisionSchema = z.string().max(64);

/** A file that could not be read, by its path inside the workspace. */
export const damagedFileSchema = z.object({ file: z.string(), problem: z.string() });
export type DamagedFile = z.infer<typeof damagedFileSchema>;

const summarySchema = z.object({
  name: z.string(),
  revision: revisionSchema,
  savedAt: z.iso.datetime(),
});
const phenotypeSchema = summarySchema.extend({ source: z.string() });
export type PhenotypeSummary = z.infer<typeof summarySchema>;
export type Phenotype = z.infer<typeof phenotypeSchema>;

const versionSummarySchema = summarySchema
  .omit({ name: true })
  .extend({ version: z.int(), author: authorSchema });
const versionSchema = versionSummarySchema.extend({ source: z.string() });
export type VersionSummary = z.infer<typeof versionSummarySchema>;
export type Version = z.infer<typeof versionSchema>;

const continuesSchema = z
  .object({ id: recordIdSchema, revision: revisionSchema })
  .describe(
    'The draft that the editor opened with. It is dropped if it is unchanged and from this browser and user.',
  );

const editorSchema = z
  .object({ id: recordIdSchema, continues: continuesSchema.optional(), browser: browserSchema })
  .describe("The saving editor's draft, which the save replaces.");
export type EditorDraft = z.infer<typeof editorSchema>;

const named = z.object({ name: existingNameSchema });

export const listPhenotypes = endpoint({
  method: 'GET',
  path: '/api/phenotypes',
  summary: 'List the saved phenotypes by name',
  response: z.object({ phenotypes: z.array(summarySchema), damaged: z.array(damagedFileSchema) }),
});

export const createPhenotype = endpoint({
  method: 'POST',
  path: '/api/phenotypes',
  summary: 'Save a new phenotype; a name in use is a conflict',
  body: z.object({
    name: phenotypeNameSchema,
    source: savedSourceSchema,
    draft: editorSchema.optional(),
    fromUntitled: z.boolean().optional().describe("Take over the untitled phenotype's reviews."),
    reviewsFrom: existingNameSchema.optional().describe("Copy this phenotype's reviews."),
  }),
  response: phenotypeSchema,
});

export const getPhenotype = endpoint({
  method: 'GET',
  path: '/api/phenotypes/:name',
  summary: 'Read a phenotype',
  params: named,
  response: phenotypeSchema,
});

export const savePhenotype = endpoint({
  method: 'PUT',
  path: '/api/phenotypes/:name',
  summary: 'Save new text; a conflict if the phenotype has changed since baseRevision',
  params: named,
  body: z.object({
    source: savedSourceSchema,
    baseRevision: revisionSchema,
    draft: editorSchema.optional(),
  }),
  response: phenotypeSchema,
});

export const duplicatePhenotype = endpoint({
  method: 'POST',
  path: '/api/phenotypes/:name/duplicate',
  summary: 'Copy the saved text and the reviews under a new name, "NAME (copy)" by default',
  params: named,
  body: z.object({ name: phenotypeNameSchema.optional() }),
  response: phenotypeSchema,
});

export const renamePhenotype = endpoint({
  method: 'POST',
  path: '/api/phenotypes/:name/rename',
  summary: 'Rename a phenotype; its versions, drafts and reviews follow',
  params: named,
  body: z.object({ name: phenotypeNameSchema }),
  response: phenotypeSchema,
});

export const deletePhenotype = endpoint({
  method: 'DELETE',
  path: '/api/phenotypes/:name',
  summary: 'Move a phenotype to the trash, with its versions, drafts and reviews',
  params: named,
  response: z.object({ trashId: recordIdSchema }),
});

export const undeletePhenotype = endpoint({
  method: 'POST',
  path: '/api/trash/:trashId/restore',
  summary: 'Undo a deletion, as "NAME (restored)" if the name has been taken',
  params: z.object({ trashId: recordIdSchema }),
  response: phenotypeSchema,
});

export const downloadPhenotype = endpoint({
  method: 'GET',
  path: '/api/phenotypes/:name/download',
  summary: 'Download the saved text as an .nlpql file',
  params: named,
  response: download('text/plain'),
});

export const listVersions = endpoint({
  method: 'GET',
  path: '/api/phenotypes/:name/versions',
  summary: "List a phenotype's versions, newest first",
  params: named,
  response: z.object({
    versions: z.array(versionSummarySchema),
    damaged: z.array(damagedFileSchema),
  }),
});

export const getVersion = endpoint({
  method: 'GET',
  path: '/api/phenotypes/:name/versions/:version',
  summary: 'Read a version; save its text to restore it',
  params: named.extend({ version: z.coerce.number().int().positive() }),
  response: versionSchema,
});

/*
 * Drafts. An editor takes a `newRecordId()` whenever it opens a phenotype, and writes only that
 * draft, so two tabs never overwrite each other. It opens with the newest draft, names that one as
 * `continues`, and offers the others.
 */

export const draftSchema = z.object({
  id: recordIdSchema,
  phenotype: z.string().nullable().describe('Null for the untitled phenotype.'),
  source: z.string(),
  revision: revisionSchema,
  baseRevision: revisionSchema.nullable().describe('The saved revision that was being edited.'),
  updatedAt: z.iso.datetime(),
  author: authorSchema,
  own: z.boolean().describe('It is from the browser and the user that ask.'),
});
export type Draft = z.infer<typeof draftSchema>;

const draftChangeSchema = z.object({
  phenotype: existingNameSchema.nullable(),
  source: storedSourceSchema,
  baseRevision: revisionSchema.nullable(),
  continues: continuesSchema.optional(),
  browser: browserSchema,
  sequence: z.int().optional().describe('Rises with each write; one that comes late is ignored.'),
});
export type DraftChange = z.infer<typeof draftChangeSchema>;

export const listDrafts = endpoint({
  method: 'GET',
  path: '/api/drafts',
  summary: 'List the unsaved texts of a phenotype, or of the untitled one, newest first',
  query: z.object({ phenotype: existingNameSchema.optional(), browser: browserSchema }),
  response: z.object({ drafts: z.array(draftSchema), damaged: z.array(damagedFileSchema) }),
});

export const putDraft = endpoint({
  method: 'PUT',
  path: '/api/drafts/:id',
  summary: 'Keep unsaved text; if its phenotype is gone, the answer says where the text went',
  params: z.object({ id: recordIdSchema }),
  body: draftChangeSchema,
  response: draftSchema.omit({ source: true }),
});

export const discardDraft = endpoint({
  method: 'DELETE',
  path: '/api/drafts/:id',
  summary: 'Move a draft to the trash; with a revision, a conflict if it has changed since',
  params: z.object({ id: recordIdSchema }),
  query: z.object({
    revision: revisionSchema.optional(),
    browser: browserSchema,
    skipTrash: z
      .stringbool()
      .optional()
      .describe("Skip the trash, if the draft is the caller's own."),
  }),
  response: z.object({ trashId: recordIdSchema.optional() }),
});
