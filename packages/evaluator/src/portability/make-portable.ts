import type { DiagnosticCode } from '../codes/diagnostic-code.ts';
import { compile } from '../plan/compile.ts';
import type { Compilation, CompileOptions } from '../plan/compile.ts';
import { applyEdits } from '../syntax/diagnostic.ts';
import type { Diagnostic, Span } from '../syntax/diagnostic.ts';
import type { Difference } from './check.ts';
import type { Rewrite } from './rewrites/rewrite.ts';
import { PORTABILITY_CHECKS } from './checks/all-checks.ts';
import { diagnosticOf, portabilityDiagnostics } from './diagnose.ts';
import { hasNewDiagnosticCode } from './rewrites/new-warnings.ts';
import { checkedFileOf } from './checked-file.ts';
import type { CheckedFile } from './checked-file.ts';

export interface PortableFile {
  readonly source: string;
  /** The warnings whose fixes were applied, in turn. Each one's offsets are of the text before its fix. */
  readonly applied: readonly Diagnostic[];
  /** The `claritynlp-` warnings of `source`. */
  readonly remaining: readonly Diagnostic[];
}

/** A file needs a few rounds for each check. This only rules out an endless loop. */
const MOST_ROUNDS = 1000;

type Fixable = Difference & { readonly code: DiagnosticCode; readonly rewrite: Rewrite };

const keyOf = ({ code, message, rewrite }: Fixable): string =>
  JSON.stringify([code, message, rewrite.edits.map(({ text }) => text)]);

const overlap = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

/** As many as can be applied together, earlier ones first. */
function compatible(differences: readonly Fixable[]): Fixable[] {
  const edited: Span[] = [];
  const claimed = new Set<string>();
  return differences.filter(({ rewrite: { edits, claims = [] } }) => {
    if (claims.some((name) => claimed.has(name))) return false;
    if (edits.some((edit) => edited.some((other) => overlap(edit, other)))) return false;
    for (const name of claims) claimed.add(name);
    for (const edit of edits) edited.push(edit);
    return true;
  });
}

/** The parser warns of these, since they are doubtful here too. */
const CURLY_QUOTES = {
  code: 'curly-quote',
  find: ({ compilation }: CheckedFile): Difference[] =>
    compilation.diagnostics
      .filter(({ code }) => code === 'curly-quote')
      .map((at) => ({ at, message: at.message, rewrite: at.fixes[0] })),
} as const;

/** A round takes the fixes of one check, since those of another may rest on what they change. */
function nextRound(compilation: Compilation, refused: ReadonlySet<string>): Fixable[] {
  const checked = checkedFileOf(compilation);
  for (const { code, find } of [CURLY_QUOTES, ...PORTABILITY_CHECKS]) {
    const fixable = find(checked)
      .flatMap(({ rewrite, ...difference }) => (rewrite ? [{ ...difference, code, rewrite }] : []))
      .filter((each) => refused.size === 0 || !refused.has(keyOf(each)));
    if (fixable.length > 0) return compatible(fixable);
  }
  return [];
}

/** The options that the compilation was made with. */
function optionsOf(compilation: Compilation): CompileOptions {
  const { catalog, context, symbols } = compilation;
  const { expressions, extended } = checkedFileOf(compilation);
  const assumeFeatures = [...expressions, ...extended].some(({ nodes }) =>
    nodes.some((node) => 'feature' in node && !symbols.features.has(node.feature.text)),
  );
  return { catalog, context, assumeFeatures };
}

const errorsOf = ({ diagnostics }: Compilation): number =>
  diagnostics.filter(({ severity }) => severity === 'error').length;

/**
 * Applies the fixes of `portabilityDiagnostics`, and checks the outcome again, until none is left. One
 * that would take the file
 * past a limit, or draw a new kind of warning, is left out.
 */
export function makePortable(compilation: Compilation): PortableFile {
  const options = optionsOf(compilation);
  const applied: Diagnostic[] = [];
  const refused = new Set<string>();
  let current = compilation;

  const apply = (round: readonly Fixable[]): boolean => {
    const edits = round.flatMap(({ rewrite }) => rewrite.edits);
    const next = compile(applyEdits(current.file.source, edits), options);
    if (errorsOf(next) > errorsOf(current) || hasNewDiagnosticCode(compilation, next)) return false;
    current = next;
    for (const each of round) applied.push(diagnosticOf(each.code, each));
    return true;
  };

  for (let rounds = 0; rounds < MOST_ROUNDS; rounds++) {
    let round = nextRound(current, refused);
    const [first] = round;
    if (!first) break;
    while (round.length > 0 && !apply(round)) round = round.slice(0, round.length >> 1);
    if (round.length === 0) refused.add(keyOf(first));
  }
  return { source: current.file.source, applied, remaining: portabilityDiagnostics(current) };
}
