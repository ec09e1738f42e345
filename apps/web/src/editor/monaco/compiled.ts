import { compile, type Compilation } from '@nlpql/evaluator';
import { useWorkbench } from '../../state/workbench.ts';
import type { editor } from './monaco.ts';

/** The page's compilation, unless Monaco asks about a change before the page has heard of it. */
export function compiled(model: editor.ITextModel): Compilation {
  const { compilation, catalog } = useWorkbench.getState();
  const source = model.getValue();
  return source === compilation.file.source
    ? compilation
    : compile(source, { catalog, assumeFeatures: !catalog });
}
