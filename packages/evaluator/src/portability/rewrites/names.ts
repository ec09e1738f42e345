import { capitalised, numberedName } from '../../analysis/descriptive-name.ts';
import type { Compilation } from '../../plan/compile.ts';
import { isPortableName } from '../vocabulary.ts';

/** The nearest name that ClarityNLP can read: `orthopnea` gives `hasOrthopnea`. */
function portableName(name: string): string {
  const plain = name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w$]/g, '_')
    .replace(/^\$+(?=[^$])/, '');
  if (isPortableName(plain)) return plain;
  return (/^[Nn]ot[A-Z_]/.test(plain) ? 'is' : 'has') + capitalised(plain);
}

/** Gives out names that neither the file nor the job uses. */
export class NameMaker {
  private readonly compilation: Compilation;
  private readonly given = new Map<string, string>();
  private readonly suffixes = new Map<string, number>();
  private taken: Set<string> | undefined;

  constructor(compilation: Compilation) {
    this.compilation = compilation;
  }

  /** A portable name like the wanted one. The same `purpose` gets the same name. */
  fresh(wanted: string, purpose: string): string {
    const known = this.given.get(purpose);
    if (known !== undefined) return known;
    const { file, symbols } = this.compilation;
    this.taken ??= new Set([...symbols.features, ...file.tokens.map(({ text }) => text)]);
    const base = portableName(wanted);
    let suffix = this.suffixes.get(base) ?? 1;
    let name = base;
    while (this.taken.has(name)) name = numberedName(base, ++suffix);
    this.suffixes.set(base, suffix);
    this.taken.add(name);
    this.given.set(purpose, name);
    return name;
  }
}
