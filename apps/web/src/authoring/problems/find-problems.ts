import type { Compilation, Diagnostic } from '@nlpql/evaluator';
import { diagnoseInSteps } from '@nlpql/evaluator/language';
import { inSlices } from '../../state/in-slices.ts';
import { useWorkbench } from '../../state/workbench.ts';
import { usePortability, useProblems } from './problems.ts';

const PAUSE_MS = 150;

type Found = Promise<readonly Diagnostic[] | undefined>;

let last: { compilation: Compilation; portability: boolean; found: Found } | undefined;

/** Undefined if another compilation is asked about first. */
export function problemsOf(compilation: Compilation): Found {
  const portability = usePortability.getState();
  if (last?.compilation !== compilation || last.portability !== portability) {
    const steps = diagnoseInSteps(compilation, { portability });
    const found: Found = inSlices(steps, () => last?.found === found);
    last = { compilation, portability, found };
  }
  return last.found;
}

function refresh(): void {
  const { compilation, source, opened } = useWorkbench.getState();
  if (!opened) return;
  void problemsOf(compilation).then(
    (diagnostics) => diagnostics && useProblems.setState({ source, diagnostics }),
  );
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
