import type { Compilation, Diagnostic } from '@nlpql/evaluator';
import { diagnose } from '@nlpql/evaluator/language';
import { askWorker } from '../../state/compiler-worker.ts';
import { isLarge } from '../../state/compiler.ts';
import { useSettings } from '../../state/settings.ts';
import { useWorkbench } from '../../state/workbench.ts';
import { useProblems } from './problems.ts';

const PAUSE_MS = 150;

type Found = Promise<readonly Diagnostic[] | undefined>;

let last: { compilation: Compilation; portability: boolean; found: Found } | undefined;

/** Undefined if another compilation is asked about first. */
export function problemsOf(compilation: Compilation): Found {
  const { portability } = useSettings.getState();
  if (last?.compilation !== compilation || last.portability !== portability) {
    const { file, catalog } = compilation;
    const isWanted = (): boolean => last?.found === found;
    const here = (): Diagnostic[] => diagnose(compilation, { portability });
    const finding = isLarge(file.source)
      ? askWorker(
          catalog,
          async (worker) => (isWanted() ? worker.diagnose(file.source, portability) : undefined),
          here,
        )
      : Promise.resolve().then(here);
    const found: Found = finding.then((diagnostics) => (isWanted() ? diagnostics : undefined));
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
    useSettings.subscribe((now, before) => now.portability === before.portability || refresh()),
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
