import { z } from './zod.ts';

/** The options of an import that a file can turn out to need, by their names in its query. */
export const importOptionSchema = z.enum([
  'job',
  'encoding',
  'dateOrder',
  'decimalMark',
  'columns',
]);
export type ImportOption = z.infer<typeof importOptionSchema>;

/** The cause of a failure that a program can act on. */
export const failureDetailSchema = z.discriminatedUnion('cause', [
  z.object({ cause: z.literal('job-exists'), job: z.string() }),
  z
    .object({
      cause: z.literal('job-not-ours'),
      job: z.string(),
      freeId: z.string().optional().describe('An id that no job has.'),
    })
    .describe('The job has rows that the workbench did not write.'),
  z.object({
    cause: z.literal('needs-option'),
    option: importOptionSchema,
    question: z.string().describe("The message without the command's flags."),
  }),
]);
export type FailureDetail = z.infer<typeof failureDetailSchema>;
