import type { Declaration, DefineStatement, SourceFile } from '../syntax/tree.ts';
import type { Catalog, FeatureProfile } from './catalog.ts';

/** Every name that a file and its job give a meaning to. */
export interface Symbols {
  /** In the order of first definition. A define whose keyword is mistyped has no statements. */
  readonly defines: ReadonlyMap<string, readonly DefineStatement[]>;
  /** Termsets, document sets, cohorts and the like. */
  readonly declarations: ReadonlyMap<string, Declaration>;
  readonly stored: ReadonlyMap<string, FeatureProfile>;
  /** The names that an expression may use. */
  readonly features: ReadonlySet<string>;
}

export function collectSymbols(file: SourceFile, catalog: Catalog | undefined): Symbols {
  const defines = new Map<string, DefineStatement[]>();
  const declarations = new Map<string, Declaration>();
  for (const statement of file.statements) {
    const name = statement.name?.text;
    if (name === undefined) continue;
    if (statement.kind === 'define' || statement.kind === 'unknown') {
      const statements = defines.get(name) ?? [];
      if (statement.kind === 'define') statements.push(statement);
      defines.set(name, statements);
    } else if (statement.kind !== 'context' && statement.value) declarations.set(name, statement);
  }
  const stored = new Map(catalog?.features.map((feature) => [feature.name, feature]));
  const features = new Set([...defines.keys(), ...stored.keys()]);
  return { defines, declarations, stored, features };
}
