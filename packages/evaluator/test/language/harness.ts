import type { Catalog } from '../../src/analysis/catalog.ts';
import { compile } from '../../src/plan/compile.ts';
import type { CompileOptions } from '../../src/plan/compile.ts';
import { FieldProfiler } from '../../src/results/profile.ts';
import { applyEdits } from '../../src/syntax/diagnostic.ts';

type Results = Record<string, Record<string, unknown>[]>;

/** The catalog of a job that has these results of each feature. */
export function catalogOf(job: Results, exact = true): Catalog {
  const features = Object.entries(job).map(([name, results]) => ({
    name,
    results: results.length,
    allFields: exact,
    fields: [...new Set(results.flatMap(Object.keys))].map((field) => {
      const profiler = new FieldProfiler();
      for (const result of results) profiler.add(result[field], 1);
      return profiler.profile(field, results.length, exact);
    }),
  }));
  return { features };
}

/** Features whose fields are not known, so that no warning rests on data. */
export const NAMES: Catalog = {
  features: ['A', 'B', 'C', 'T', 'U', 'L', 'Ecog', 'hasRigors', 'hasDyspnea'].map((name) => ({
    name,
    results: 1,
  })),
};

export const RESULTS: Results = {
  Temperature: [{ value: 97 }, { value: '100.4' }, { value: 104 }, { value: null }],
  Lesion: [
    { x: 5, y: 2, z: '', units: 'mm', solid: true },
    { x: 30, y: 'n/a', z: null, units: 'mm' },
    { x: 12, units: 'cm' },
  ],
  Pulse: [{ value: 60 }, { value: 100 }, { value: 140 }],
  hasRigors: [{ term: 'rigors' }],
};

export const JOB = catalogOf(RESULTS);

/** A diagnostic as its severity and code, the text that it marks, and the text that each fix leaves. */
export type Finding = [severityAndCode: string, marked: string, ...fixed: string[]];

export function findings(source: string, options: CompileOptions = {}): Finding[] {
  return compile(source, options).diagnostics.map(({ severity, code, start, end, fixes }) => [
    `${severity} ${code}`,
    source.slice(start, end),
    ...fixes.map(({ edits }) => applyEdits(source, edits)),
  ]);
}

const HEAD = 'define X: where ';

export const defining = (expression: string) => `${HEAD}${expression};`;

/** The findings of one expression. */
export function findingsIn(expression: string, catalog = NAMES): Finding[] {
  return findings(defining(expression), { catalog }).map(([code, marked, ...fixed]) => [
    code,
    marked,
    ...fixed.map((text) => text.slice(HEAD.length, -1)),
  ]);
}

export function messagesIn(expression: string, catalog = NAMES): string[] {
  return compile(defining(expression), { catalog }).diagnostics.map(({ message }) => message);
}

/** Compiles a text in which `|` marks the cursor. */
export function atCursor(marked: string, options: CompileOptions = { catalog: JOB }) {
  const source = marked.replace('|', '');
  return { source, compilation: compile(source, options), offset: marked.indexOf('|') };
}

/** The defines that can run. */
export function running(source: string, options: CompileOptions = {}): string[] {
  return compile(source, options).defines.flatMap(({ name, clause }) => (clause ? [name] : []));
}
