import { assignColours } from './colours.ts';
import { compileNow } from './compiler.ts';
import { defineInFocus } from './define-in-focus.ts';
import { useWorkbench } from './workbench.ts';
import type { Question, Workbench } from './workbench.ts';

function recompiled(state: Workbench): Workbench {
  const { source, catalog } = state;
  if (source === state.compilation.file.source && catalog === state.compilation.catalog) {
    return state;
  }
  const compilation = compileNow(source, catalog);
  const { features } = compilation.symbols;
  const names = new Set<string>();
  for (const { text } of compilation.file.tokens) if (features.has(text)) names.add(text);
  // Charts and timelines show stored features, so those get the most distinct colours.
  const computed = new Set(
    compilation.defines.flatMap(({ name, kind }) => (kind === 'expression' ? name : [])),
  );
  const written = new Set([...[...names].filter((name) => !computed.has(name)), ...names]);
  return { ...state, compilation, ...assignColours(state, written, features) };
}

function questionOf(state: Workbench): Question | undefined {
  const { job, compilation, define, question: last } = state;
  if (job === undefined || !compilation.catalog || !define) return undefined;
  if (last?.define === define && last.job === job) return last;
  const { context, file } = compilation;
  const { clause } = define;
  if (clause) return { job, context, source: file.source, compilation, define, clause };
  return last?.define.name === define.name && last.context === context ? last : undefined;
}

/** The state with all that follows from its source, catalog and focus brought up to date. */
export function derive(changed: Workbench, settle: boolean): Workbench {
  const compiled = recompiled(changed);
  const { compilation } = compiled;
  const define = defineInFocus(compilation, compiled.focus, changed.define?.name);
  const settled = settle ? compilation : compiled.settled;
  const state = { ...compiled, define, settled };
  const question = settled === compilation ? questionOf(state) : state.question;
  // A patient's id means nothing among documents.
  const regrouped = settled.context !== changed.settled.context && changed.question !== undefined;
  return {
    ...state,
    ...(regrouped && { patient: undefined, result: undefined, drill: undefined }),
    question,
    stale: question !== undefined && question.define !== define,
  };
}

export function update(change: Partial<Workbench>, { settle = false } = {}): void {
  useWorkbench.setState((state) => derive({ ...state, ...change }, settle));
}
