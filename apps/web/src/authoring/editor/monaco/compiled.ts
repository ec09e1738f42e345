import type { Compilation } from '@nlpql/evaluator';
import { typedCompilation } from '../typed-text.ts';
import type { editor } from './monaco.ts';

/** Answers one of Monaco's questions about the model, unless its text changes first. */
export async function whenCompiled<Answer>(
  model: editor.ITextModel,
  answer: (compilation: Compilation) => Answer,
): Promise<Answer | undefined> {
  const version = model.getVersionId();
  const compilation = await typedCompilation();
  const isCurrent = !model.isDisposed() && model.getVersionId() === version;
  return compilation && isCurrent ? answer(compilation) : undefined;
}
