import type { Compilation, Diagnostic } from '@nlpql/evaluator';
import { diagnose } from '@nlpql/evaluator/language';
import { useWorkbench } from '../state/workbench.ts';
import { usePortability, useProblems } from './problems.ts';

const PAUSE_MS = 150;

let last: { compilation: Compilation; portability: boolean; found: Diagnostic[] } | undefined;

export function problemsOf(compilation: Compilation): readonly Diagnostic[] {
  const portability = usePortability.getState();
  if (last?.compilation !== compilation || last.portability !== portability) {
    last = { compilation, portability, found: diagnose(compilation, { portability }) };
  }
  return last.found;
}

function refresh(): void {
  const { compilation, source, opened } = useWorkbench.getState();
  if (opened) useProblems.setState({ source, diagnostics: problemsOf(compilation) });
}

/** Looks for problems at each pause in typing. Returns how to stop. */
export function watchProblems(): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stops = [
    usePortability.subscribe(refresh),
    useWorkbench.subscribe(({ compilation, opened }, before) => {
      if (compilation === before.compilation && opened === before.opened) return;
      clearTimeout(timer);
      timer = setTimeout(refresh, PAUSE_MS);
    }),
  ];
  refresh();
  return () => {
    clearTimeout(timer);
    for (const stop of stops) stop();
  };
}
