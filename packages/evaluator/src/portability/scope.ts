import type { Compilation } from '../plan/compile.ts';
import type { Define } from '../plan/plan-defines.ts';
import { JobFacts } from './job-facts.ts';
import { Hoister } from './rewrites/hoister.ts';
import { NameMaker } from './rewrites/names.ts';
import { SourceText } from './rewrites/source-text.ts';
import { Site } from './site.ts';

/** What the checks of one file share. */
export interface Scope {
  readonly compilation: Compilation;
  readonly defines: ReadonlyMap<string, Define>;
  /** In file order. A define with an error has none: the error comes first. */
  readonly sites: readonly Site[];
  readonly facts: JobFacts;
  readonly text: SourceText;
  readonly names: NameMaker;
  readonly hoister: Hoister;
}

function sitesOf(define: Define): Site[] {
  const { clause, statements, analyses } = define;
  if (!clause) return [];
  if (statements.length === 1) return analyses.map((each) => new Site(define, each, clause));
  // The clause is the `OR` of the statements' own, in file order, with one for all the tasks.
  const task = statements.find((each) => each.task);
  const planned = statements.filter((each) => each === task || each.expression);
  const operands = 'operands' in clause ? clause.operands : [];
  const clauses = new Map(planned.map((statement, i) => [statement, operands[i]]));
  return analyses.map((each) => new Site(define, each, clauses.get(each.statement) ?? clause));
}

export function scopeOf(compilation: Compilation): Scope {
  const sites = compilation.defines
    .flatMap(sitesOf)
    .sort((a, b) => a.statement.start - b.statement.start);
  const text = new SourceText(compilation.file);
  const names = new NameMaker(compilation);
  return {
    compilation,
    defines: new Map(compilation.defines.map((define) => [define.name, define])),
    sites,
    facts: new JobFacts(compilation),
    text,
    names,
    hoister: new Hoister(sites, text, names),
  };
}
