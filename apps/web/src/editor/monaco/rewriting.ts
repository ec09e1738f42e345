import type { TextEdit } from '@nlpql/evaluator';
import { format, prepareRename, rename } from '@nlpql/evaluator/language';
import { toast } from '../../components/toast.tsx';
import { problemsOf } from '../../problems/find-problems.ts';
import { LANGUAGE } from '../hover-markdown.ts';
import { compiled } from './compiled.ts';
import { markerOf } from './markers.ts';
import { type editor, languages, Range } from './monaco.ts';
import { editOf, rangeOf, spanOf } from './ranges.ts';

/** Monaco refuses it if the text has changed since. */
function workspaceEdit(
  model: editor.ITextModel,
  edits: readonly TextEdit[],
): languages.WorkspaceEdit {
  const target = { resource: model.uri, versionId: model.getVersionId() };
  return { edits: edits.map((edit) => ({ ...target, textEdit: editOf(model, edit) })) };
}

/** Quick fixes, rename and format. */
export function registerRewriting(): void {
  languages.registerCodeActionProvider(
    LANGUAGE,
    {
      provideCodeActions: (model, range) => {
        const { start, end } = spanOf(model, range);
        const actions = problemsOf(compiled(model))
          .filter((problem) => problem.start <= end && start <= problem.end)
          .flatMap((problem) =>
            problem.fixes.map(({ title, edits }, rank) => ({
              title,
              kind: 'quickfix',
              isPreferred: rank === 0,
              diagnostics: [markerOf(model, problem)],
              edit: workspaceEdit(model, edits),
            })),
          );
        return { actions, dispose: () => undefined };
      },
    },
    { providedCodeActionKinds: ['quickfix'] },
  );
  languages.registerRenameProvider(LANGUAGE, {
    resolveRenameLocation: (model, position) => {
      const found = prepareRename(compiled(model), model.getOffsetAt(position));
      return 'refusal' in found
        ? { range: Range.fromPositions(position), text: '', rejectReason: found.refusal }
        : { range: rangeOf(model, found), text: found.name };
    },
    provideRenameEdits: (model, position, name) => {
      const renaming = rename(compiled(model), model.getOffsetAt(position), name.trim());
      // Monaco would send a refusal at this stage only to the console.
      if ('refusal' in renaming) {
        toast(renaming.refusal, { tone: 'warning' });
        return { edits: [] };
      }
      if (renaming.note) toast(renaming.note, { tone: 'warning' });
      return workspaceEdit(model, renaming.edits);
    },
  });
  languages.registerDocumentFormattingEditProvider(LANGUAGE, {
    provideDocumentFormattingEdits: (model) =>
      format(compiled(model)).map((edit) => editOf(model, edit)),
  });
}
