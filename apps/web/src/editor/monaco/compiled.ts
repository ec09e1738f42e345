import type { Compilation } from '@nlpql/evaluator';
import { nextTask } from '../../state/in-slices.ts';
import { typedCompilation, useTextAhead } from '../typed-text.ts';
import type { editor } from './monaco.ts';

/** Answers one of Monaco's questions about the model, unless its text changes first. */
export async function whenCompiled<Answer>(
  model: editor.ITextModel,
  answer: (compilation: Compilation) => Answer,
): Promise<Answer | undefined> {
  const version = model.getVersionId();
  const waits = useTextAhead.getState() !== undefined;
  const compilation = await typedCompilation();
  // The task that ends the wait has the page to bring up to date.
  if (waits) await nextTask();
  const isCurrent = !model.isDisposed() && model.getVersionId() === version;
  return compilation && isCurrent ? answer(compilation) : undefined;
}
