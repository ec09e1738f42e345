import { resultLeavesOf } from '../../plan/clause.ts';
import { compile } from '../../plan/compile.ts';
import type { Compilation, FieldUse } from '../../plan/compile.ts';
import { formulaOf } from '../../plan/formula.ts';
import type { Formula } from '../../plan/formula.ts';
import type { Define } from '../../plan/plan-defines.ts';
import { applyEdits, replace } from '../../syntax/diagnostic.ts';
import type { Span } from '../../syntax/diagnostic.ts';
import { DOUBTS } from './doubts.ts';
import type { Doubt } from './doubts.ts';
import { definesUnder } from '../narrow-uses.ts';
import { leaveOut } from './leave-out.ts';
import type { LeavingOut } from './leave-out.ts';

/** Each caveat compiles the define again, between two keystrokes. */
const MOST_CHARACTERS = 20_000;

/**
 * What would change if results in doubt did not count. It is worked out by making the edit and
 * compiling it, so it holds whatever operators the define uses.
 */
export interface Caveat extends LeavingOut {
  /** Absent in the caveat for all the doubts together. */
  readonly doubt?: Doubt;
  /** Who is in only because of such results. */
  readonly lost: Formula;
  /** Who is out only because of them, by way of an exclusion. */
  readonly gained: Formula;
  /** The defines outside this one that the edit would change too. */
  readonly others: readonly string[];
}

/** The fields under the define that can raise a doubt. `caveatsOf` needs their exact profiles. */
export function doubtFields({ symbols }: Compilation, { clause }: Define): FieldUse[] {
  const features = new Set((clause ? resultLeavesOf(clause) : []).map(({ feature }) => feature));
  return [...features].flatMap((feature) =>
    (symbols.stored.get(feature)?.fields ?? [])
      .filter(({ name }) => DOUBTS.some(({ field }) => field === name))
      .map(({ name }) => ({ feature, field: name })),
  );
}

/** The defines that rest on any of these, other than those in `except`. */
function usersOf(
  { defines }: Compilation,
  names: readonly string[],
  except: ReadonlySet<Define>,
): string[] {
  const changed = new Set(names);
  for (const name of changed)
    for (const each of defines) if (each.uses.includes(name)) changed.add(each.name);
  return defines.flatMap((each) =>
    changed.has(each.name) && !except.has(each) ? [each.name] : [],
  );
}

/**
 * A caveat for each doubt that some result under the define raises, and one for all of them if
 * there are several. Undefined if the define is too long to work them out.
 */
export function caveatsOf(compilation: Compilation, define: Define): Caveat[] | undefined {
  const { file, catalog, context } = compilation;
  const under = new Set(definesUnder(compilation, define));
  const expressionsOf = (defines: Iterable<Define>): Span[] =>
    [...defines].flatMap(({ analyses }) => analyses.map(({ statement }) => statement));
  const length = expressionsOf(under).reduce((sum, { start, end }) => sum + end - start, 0);
  if (!define.clause || length > MOST_CHARACTERS) return undefined;
  const now = formulaOf(define.clause);
  const unrelated = expressionsOf(compilation.defines.filter((each) => !under.has(each))).map(
    (statement) => replace(statement, ''),
  );

  const caveatFor = (doubts: readonly Doubt[]): Caveat[] => {
    const leaving = leaveOut(compilation, define, doubts);
    if (!leaving) return [];
    const edited = compile(applyEdits(file.source, [...leaving.edits, ...unrelated]), {
      catalog,
      context,
    });
    const clause = edited.defines.find(({ name }) => name === leaving.define)?.clause;
    if (!clause) return [];
    const then = formulaOf(clause);
    return [
      {
        ...leaving,
        doubt: doubts.length === 1 ? doubts[0] : undefined,
        lost: { all: [now, { not: then }] },
        gained: { all: [then, { not: now }] },
        others: usersOf(compilation, leaving.edited, under),
      },
    ];
  };
  const each = DOUBTS.flatMap((doubt) => caveatFor([doubt]));
  return each.length > 1 ? [...each, ...caveatFor(each.flatMap(({ doubt }) => doubt ?? []))] : each;
}
