import { plainWords } from '../../src/insight/index.ts';
import * as language from '../../src/language/index.ts';
import type { Compilation } from '../../src/plan/compile.ts';
import { stagesOf } from '../../src/results/stages.ts';
import type { Span } from '../../src/syntax/diagnostic.ts';

/** Calls all that an editor calls, and gives every span that came back. */
export function callEveryFeature(compilation: Compilation, offsets: readonly number[]): Span[] {
  const { file, defines, context } = compilation;
  for (const define of defines) {
    plainWords(define, { context, open: true });
    for (const analysis of define.analyses) stagesOf(file, analysis, { job: '1', context });
  }
  language.folding(compilation);
  const diagnostics = language.diagnose(compilation);
  const atCursor = offsets.flatMap((offset) => {
    const renamed = language.renameSymbol(compilation, offset, 'Renamed');
    return [
      language.complete(compilation, offset),
      language.hover(compilation, offset) ?? [],
      language.definition(compilation, offset),
      'edits' in renamed ? renamed.edits : [],
    ].flat();
  });
  return [
    diagnostics,
    diagnostics.flatMap(({ fixes }) => fixes.flatMap(({ edits }) => edits)),
    language.highlightTokens(compilation),
    language.outline(compilation),
    language.format(compilation),
    atCursor,
  ].flat();
}
