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

export function scopeOf(compilation: Compilation): Scope {
  const sites = compilation.defines
    .flatMap((define) =>
      define.clause ? define.analyses.map((each) => new Site(define, each)) : [],
    )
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
