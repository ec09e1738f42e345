import { nearestNames } from '../nearest.ts';
import type { Declaration, DefineStatement, SourceFile } from '../syntax/tree.ts';
import type { Catalog, FeatureProfile } from './catalog.ts';

/** Every name that a file and its job give a meaning to. */
export interface Symbols {
  /** In the order of first definition. */
  readonly defines: ReadonlyMap<string, readonly DefineStatement[]>;
  /** Termsets, document sets, cohorts and the like. */
  readonly declarations: ReadonlyMap<string, Declaration>;
  readonly stored: ReadonlyMap<string, FeatureProfile>;
  /** The names that an expression may use. */
  readonly features: ReadonlySet<string>;
}

/** Each search reads every name, so a file with thousands of slips gets hints for the first few. */
const HINTS_PER_FILE = 100;
const hintsGiven = new WeakMap<Symbols, number>();

/** The candidates that an unknown name in this file could be a slip for. */
export function hintsFor(
  symbols: Symbols,
  name: string,
  candidates: () => Iterable<string>,
): string[] {
  const given = hintsGiven.get(symbols) ?? 0;
  hintsGiven.set(symbols, given + 1);
  return given < HINTS_PER_FILE ? nearestNames(name, candidates()) : [];
}

export function collectSymbols(file: SourceFile, catalog: Catalog | undefined): Symbols {
  const defines = new Map<string, DefineStatement[]>();
  const declarations = new Map<string, Declaration>();
  for (const statement of file.statements) {
    const name = statement.name?.text;
    if (name === undefined) continue;
    if (statement.kind === 'define') {
      const statements = defines.get(name) ?? [];
      statements.push(statement);
      defines.set(name, statements);
    } else if ('value' in statement && statement.value) declarations.set(name, statement);
  }
  const stored = new Map(catalog?.features.map((feature) => [feature.name, feature]));
  const features = new Set([...defines.keys(), ...stored.keys()]);
  return { defines, declarations, stored, features };
}
