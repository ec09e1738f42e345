/**
 * Questions about a job. The caller sends NLPQL, never a pipeline: a whole file as `source`, or
 * leaves such as `hasFever`, `Temperature.value >= 100.4` and `hasFever AFTER hasRigors`.
 * A group is a patient or a document.
 */
import { LIMITS } from '@nlpql/evaluator';
import type { Formula } from '@nlpql/evaluator';
import { z } from 'zod';
import { endpoint } from './endpoint.ts';
import { jobParams } from './jobs.ts';
import { MAX_SAMPLE_SIZE } from './reviews.ts';
import { taskSourcesSchema } from './task-sources.ts';

export const MAX_PAGE = 1000;
const MAX_FORMULA_DEPTH = 2 * LIMITS.logicDepth + 8;

const count = z.int().nonnegative();
const groupIdSchema = z.string().max(1000);
export const contextSchema = z.enum(['patient', 'document']);
export const sourceSchema = z
  .string()
  .max(LIMITS.sourceLength, 'The file is too long. The limit is 1,000,000 characters.');
const leafSchema = z.string().max(LIMITS.sourceLength);
const leavesSchema = z.array(leafSchema).max(LIMITS.expandedOperands);
const resultSchema = z.record(z.string(), z.unknown()).describe('As Extended JSON.');

const treeSchema: z.ZodType<Formula<string>, Formula<string>> = z.lazy(() =>
  z.union([
    z.strictObject({ leaf: leafSchema }),
    z.strictObject({ all: z.array(treeSchema) }),
    z.strictObject({ any: z.array(treeSchema) }),
    z.strictObject({ atLeast: count, of: z.array(treeSchema) }),
    z.strictObject({ not: treeSchema }),
  ]),
);

function isWithin(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return true;
  const inner = Object.values(value).flat();
  return depth > 0 && inner.every((each) => isWithin(each, depth - 1));
}

const formulaSchema = z
  .preprocess((value: Formula<string>, { issues }) => {
    if (isWithin(value, MAX_FORMULA_DEPTH)) return value;
    const message = `The formula is nested too deeply. The limit is ${MAX_FORMULA_DEPTH} levels.`;
    issues.push({ code: 'custom', message, input: undefined });
    return z.NEVER;
  }, treeSchema)
  .describe('Which leaves a group must have. `{"all": []}` is every group of the job.');

const page = { offset: count.default(0), limit: count.max(MAX_PAGE).default(100) };

const fromDatabase = z
  .boolean()
  .optional()
  .describe('Has MongoDB count, even where the server holds a copy of the job in memory.');
const answeredBy = z
  .enum(['database', 'copy'])
  .optional()
  .describe('Given for a job that MongoDB counts: MongoDB itself, or the copy in memory.');

export const getCounts = endpoint({
  method: 'POST',
  path: '/api/jobs/:job/counts',
  summary: 'Count the groups and rows of every define that can run, in one pass',
  params: jobParams,
  body: z.object({
    source: sourceSchema,
    context: contextSchema.optional(),
    undated: z
      .string()
      .max(1000)
      .optional()
      .describe('A define whose results with no day to count.'),
    fromDatabase,
  }),
  response: z.object({
    answeredBy,
    context: contextSchema,
    defines: z.array(
      z.object({
        name: z.string(),
        groups: count,
        rows: count,
        undated: count
          .optional()
          .describe('If asked: results whose day it needs, and that have none.'),
      }),
    ),
  }),
});

export const getOverlaps = endpoint({
  method: 'POST',
  path: '/api/jobs/:job/overlaps',
  summary:
    'For each set of these leaves that groups have, count the groups that have just that set',
  params: jobParams,
  body: z.object({
    context: contextSchema,
    leaves: leavesSchema,
    tasks: taskSourcesSchema,
    fromDatabase,
  }),
  response: z.object({
    answeredBy,
    leaves: z.array(z.string()).readonly(),
    patterns: z
      .array(z.object({ leaves: z.array(count).readonly(), groups: count }))
      .readonly()
      .describe('Largest first. A pattern names its leaves by position.'),
  }),
});

export const listGroups = endpoint({
  method: 'POST',
  path: '/api/jobs/:job/groups',
  summary: 'Count and list the patients or documents that pass a formula',
  params: jobParams,
  body: z.object({
    context: contextSchema,
    where: formulaSchema,
    tasks: taskSourcesSchema,
    among: z.array(groupIdSchema).max(MAX_SAMPLE_SIZE).optional().describe('Only these ids.'),
    search: z.string().max(200).optional().describe('Only ids that hold this text.'),
    sort: z.enum(['id', 'results']).default('id').describe('`results` puts the most first.'),
    leaves: leavesSchema.default([]).describe("Count each listed group's results of these."),
    ...page,
  }),
  response: z.object({
    total: count,
    groups: z.array(z.object({ id: z.string(), counts: z.array(count) })),
  }),
});

export const drawSample = endpoint({
  method: 'POST',
  path: '/api/jobs/:job/sample',
  summary: 'Draw groups at random; one seed gives one sample, and a larger size extends it',
  params: jobParams,
  body: z.object({
    context: contextSchema,
    where: formulaSchema,
    tasks: taskSourcesSchema,
    seed: z.int(),
    size: count.max(MAX_SAMPLE_SIZE),
  }),
  response: z.object({ total: count, ids: z.array(z.string()) }),
});

const timeSchema = z
  .object({
    partners: z
      .array(resultSchema.nullable())
      .readonly()
      .describe("For each of `results`, its partner's first result."),
    days: count.describe('On how many different days the left side has rows.'),
    closest: z
      .object({
        feature: z.string(),
        partner: z.string().optional(),
        apart: z.int().describe('How many days the partner is after the row.'),
      })
      .optional()
      .describe('The pair that comes closest to the window.'),
    used: z.array(z.string()).readonly().describe('The `_id` of each result in any of its rows.'),
  })
  .describe('For a time relation or `ON AT LEAST`, whose `results` are the first of each row.');

export const getEvidence = endpoint({
  method: 'POST',
  path: '/api/jobs/:job/evidence',
  summary: "One patient's or document's results of each leaf, in `_id` order",
  params: jobParams,
  body: z.object({
    context: contextSchema,
    group: groupIdSchema,
    leaves: leavesSchema,
    tasks: taskSourcesSchema,
    ...page,
  }),
  response: z.object({
    leaves: z
      .array(
        z.object({ total: count, results: z.array(resultSchema), time: timeSchema.optional() }),
      )
      .describe('In the order asked. `offset` and `limit` apply to each.'),
  }),
});

const rowsCursorSchema = z.object({ group: count, row: count });

const groupRowsSchema = z.object({
  id: z.string(),
  total: count.describe('All its rows, on this page or not.'),
  maximal: z.string().describe('How many all combinations would be, in digits.'),
  words: z.string().describe('Such as "11 rows; all combinations would be 3 x (5 + 6) = 33".'),
  first: count.describe('The position of `rows[0]` among its rows.'),
  rows: z.array(
    z.array(
      z.object({
        feature: z.string().describe('The feature or define that the expression names for it.'),
        tiled: z.boolean().describe("It repeats an earlier row's entry."),
        result: count.describe('A position in `results`.'),
      }),
    ),
  ),
});
export type GroupRowsPage = z.infer<typeof groupRowsSchema>;

export const listRows = endpoint({
  method: 'POST',
  path: '/api/jobs/:job/rows',
  summary: "A page of a define's minimal rows, group after group",
  params: jobParams,
  body: z.object({
    source: sourceSchema,
    define: z.string().max(1000),
    context: contextSchema.optional(),
    group: groupIdSchema.optional().describe("Only this group's rows."),
    from: rowsCursorSchema.default({ group: 0, row: 0 }).describe("The last page's `next`."),
    limit: count.min(1).max(MAX_PAGE).default(100),
  }),
  response: z.object({
    groups: z.array(groupRowsSchema),
    results: z.array(resultSchema),
    next: rowsCursorSchema.nullable(),
  }),
});
