import { compile, formulaOf, leavesOf } from '@nlpql/evaluator';
import type { Clause, Compilation } from '@nlpql/evaluator';
import { clauseNamed } from '../src/engine/compile.ts';
import type { CachedJob } from '../src/engine/cached-job.ts';
import { listGroups } from '../src/engine/groups.ts';

export interface Case {
  readonly name: string;
  readonly source: string;
  readonly compilation: Compilation;
  /** Of the define `result`. */
  readonly clause: Clause;
}

export function caseOf(name: string, source: string): Case {
  const compilation = compile(source, { assumeFeatures: true });
  return { name, source, compilation, clause: clauseNamed(compilation, 'result') };
}

const FEVER = 'Temperature.value >= 100.4';

export const MIXED = caseOf(
  'mixed',
  `define result: where ${FEVER} AND (hasDyspnea OR hasTachycardia);`,
);
export const LOGIC = caseOf(
  'logic',
  'define result: where (hasShock OR hasDyspnea) AND (hasTachycardia OR hasNausea);',
);
export const WIDE_OR = caseOf(
  'OR of four',
  'define result: where hasDyspnea OR hasTachycardia OR hasNausea OR hasShock;',
);

export const CASES: readonly Case[] = [
  caseOf('math', `define result: where ${FEVER};`),
  LOGIC,
  MIXED,
  caseOf(
    'define on a define',
    `define fever: where ${FEVER}; define gi: where hasNausea OR hasVomiting;
     define sick: where fever AND gi; define result: where sick NOT hasRigors;`,
  ),
  WIDE_OR,
];

const SHAPES = [
  '# AND (hasDyspnea OR hasTachycardia)',
  '# OR hasDyspnea OR hasTachycardia',
  '(hasDyspnea AND hasTachycardia) NOT #',
  '# AND hasDyspnea NOT hasTachycardia',
];

/** Defines over the three features of `MIXED`. Each fourth one brings a new threshold. */
export function manyDefines(count: number): Case {
  const defines = Array.from({ length: count }, (_, i) => {
    const threshold = (100.4 + Math.floor(i / SHAPES.length) / 10).toFixed(1);
    const expression = SHAPES[i % SHAPES.length]?.replace('#', `Temperature.value >= ${threshold}`);
    return `define ${i === 0 ? 'result' : `d${i}`}: where ${expression};`;
  });
  return caseOf(`${count} defines`, defines.join('\n'));
}

export const PAGE = 100;

/** What the page shows first on a MongoDB with no index: the number of patients, and a page of them. */
export function firstIdsOf(job: CachedJob, { clause }: Case): ReturnType<typeof listGroups> {
  return listGroups(job, {
    context: 'patient',
    where: formulaOf(clause),
    leaves: [],
    offset: 0,
    limit: PAGE,
  });
}

/** The number of patients, and a page with each one's counts of results. */
export function pageOf(
  job: CachedJob,
  { clause }: Case,
  offset = 0,
): ReturnType<typeof listGroups> {
  return listGroups(job, {
    context: 'patient',
    where: formulaOf(clause),
    leaves: leavesOf(clause),
    offset,
    limit: PAGE,
  });
}
