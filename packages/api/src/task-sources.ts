import { LIMITS } from '@nlpql/evaluator';
import { z } from 'zod';

const source = z.string().max(LIMITS.sourceLength);
const name = z.string().max(1000);

/** For requests that name features and send no file. A job without notes ignores it. */
export const taskSourcesSchema = z
  .object({
    source: source.describe('NLPQL. A feature that one of its tasks defines means that task.'),
    earlier: z
      .object({
        source,
        names: z.record(name, name).describe('For each name used here, the define in that file.'),
      })
      .optional()
      .describe('Tasks of another version, under other names, to compare with in one formula.'),
  })
  .optional()
  .describe('In a job with notes, the tasks that the features stand for. They run if need be.');
export type TaskSources = NonNullable<z.infer<typeof taskSourcesSchema>>;
