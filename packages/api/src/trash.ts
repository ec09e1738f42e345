import { z } from 'zod';
import { endpoint } from './endpoint.ts';
import { damagedFileSchema, recordIdSchema } from './phenotypes.ts';

const trashItemSchema = z.object({
  trashId: recordIdSchema,
  kind: z
    .enum(['phenotype', 'draft', 'review', 'records'])
    .describe('`records` were left by a phenotype file that was removed by hand.'),
  phenotype: z.string().nullable().describe('Null for the untitled phenotype.'),
  deletedAt: z.iso.datetime(),
  deletedBy: z.string().optional(),
  draft: z.object({ start: z.string(), author: z.string().optional() }).optional(),
  review: z.object({ job: z.string(), define: z.string(), verdicts: z.int() }).optional(),
});
export type TrashItem = z.infer<typeof trashItemSchema>;

export const listTrash = endpoint({
  method: 'GET',
  path: '/api/trash',
  summary: 'List the deleted phenotypes, drafts and reviews, latest first',
  response: z.object({ items: z.array(trashItemSchema), damaged: z.array(damagedFileSchema) }),
});

const restoredSchema = z.object({
  kind: z.enum(['phenotype', 'draft', 'review']),
  phenotype: z.string().nullable().describe('Its name, or that of the phenotype it went back to.'),
  id: recordIdSchema.optional().describe("The draft's or review's id."),
});
export type Restored = z.infer<typeof restoredSchema>;

export const restoreFromTrash = endpoint({
  method: 'POST',
  path: '/api/trash/:trashId/put-back',
  summary: 'Undo the deletion of a phenotype, draft or review; nothing is overwritten',
  params: z.object({ trashId: recordIdSchema }),
  response: restoredSchema,
});

export const emptyTrash = endpoint({
  method: 'POST',
  path: '/api/trash/empty',
  summary: 'Delete items of the trash for good',
  body: z.object({
    trashIds: z
      .array(recordIdSchema)
      .describe(
        'They are named, so that nothing goes that was deleted since the trash was listed.',
      ),
  }),
  response: z.object({ deleted: z.int().nonnegative() }),
});
