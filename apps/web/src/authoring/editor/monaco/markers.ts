import type { Diagnostic } from '@nlpql/evaluator';
import { openHelp } from '../../../state/help.ts';
import { errorsFirst, useProblems } from '../../problems/problems.ts';
import { LANGUAGE } from '../hover-markdown.ts';
import { editor, MarkerSeverity, Uri } from './monaco.ts';
import { rangeOf } from './ranges.ts';

/** Monaco draws no more than this; the problems list has them all. */
const MAX_MARKERS = 500;
const HELP_SCHEME = 'help';

/** Makes the code in a problem's hover open its entry in Help. */
export function registerHelpLinks(): void {
  editor.registerLinkOpener({
    open: ({ scheme, path }) => {
      if (scheme === HELP_SCHEME) openHelp({ code: path });
      return scheme === HELP_SCHEME;
    },
  });
}

export function markerOf(model: editor.ITextModel, problem: Diagnostic): editor.IMarkerData {
  const { startLineNumber, startColumn, endLineNumber, endColumn } = rangeOf(model, problem);
  const severity = problem.severity === 'error' ? MarkerSeverity.Error : MarkerSeverity.Warning;
  const { message } = problem;
  const code = {
    value: problem.code,
    target: Uri.from({ scheme: HELP_SCHEME, path: problem.code }),
  };
  return { severity, message, code, startLineNumber, startColumn, endLineNumber, endColumn };
}

/** Underlines the problems. Returns how to stop. */
export function showMarkers(model: editor.ITextModel): () => void {
  const show = (): void => {
    const { source, diagnostics } = useProblems.getState();
    if (source !== model.getValue()) return;
    const markers = errorsFirst(diagnostics)
      .slice(0, MAX_MARKERS)
      .map((problem) => markerOf(model, problem));
    editor.setModelMarkers(model, LANGUAGE, markers);
  };
  show();
  return useProblems.subscribe(show);
}
