import type { Diagnostic, TextEdit } from '@nlpql/evaluator';
import { format, prepareRename, renameSymbol } from '@nlpql/evaluator/language';
import { toast } from '../../../components/toast.tsx';
import { problemsOf } from '../../problems/find-problems.ts';
import { LANGUAGE } from '../hover-markdown.ts';
import { whenCompiled } from './compiled.ts';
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

function quickFixes(model: editor.ITextModel, problem: Diagnostic): languages.CodeAction[] {
  return problem.fixes.map(({ title, edits }) => ({
    title,
    kind: 'quickfix',
    diagnostics: [markerOf(model, problem)],
    edit: workspaceEdit(model, edits),
  }));
}

/** Quick fixes, rename and format. */
export function registerRewriting(): void {
  languages.registerCodeActionProvider(
    LANGUAGE,
    {
      provideCodeActions: async (model, range) => {
        const version = model.getVersionId();
        const { start, end } = spanOf(model, range);
        const problems = await whenCompiled(model, problemsOf);
        if (!problems || model.getVersionId() !== version) return undefined;
        const actions = problems
          .filter((problem) => problem.start <= end && start <= problem.end)
          .flatMap((problem) => quickFixes(model, problem));
        return { actions, dispose: () => undefined };
      },
    },
    { providedCodeActionKinds: ['quickfix'] },
  );
  languages.registerRenameProvider(LANGUAGE, {
    resolveRenameLocation: (model, position) =>
      whenCompiled(model, (compilation) => {
        const found = prepareRename(compilation, model.getOffsetAt(position));
        return 'refusal' in found
          ? { range: Range.fromPositions(position), text: '', rejectReason: found.refusal }
          : { range: rangeOf(model, found), text: found.name };
      }),
    provideRenameEdits: (model, position, name) =>
      whenCompiled(model, (compilation) => {
        const renaming = renameSymbol(compilation, model.getOffsetAt(position), name.trim());
        // Monaco would send a refusal at this stage only to the console.
        if ('refusal' in renaming) {
          toast(renaming.refusal, { tone: 'warning' });
          return { edits: [] };
        }
        if (renaming.note) toast(renaming.note, { tone: 'warning' });
        return workspaceEdit(model, renaming.edits);
      }),
  });
  languages.registerDocumentFormattingEditProvider(LANGUAGE, {
    provideDocumentFormattingEdits: (model) =>
      whenCompiled(model, (compilation) => format(compilation).map((edit) => editOf(model, edit))),
  });
}
