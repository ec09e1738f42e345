import { useWorkbench } from '../state/workbench.ts';

let last: { readonly version: string; readonly source: string } | undefined;

/** Notes that Run was pressed on the present text, and gave the job this version. */
export function noteRun(version: string): void {
  last = { version, source: useWorkbench.getState().source };
}

/** Whether a request belongs to that Run, which MongoDB itself must answer. */
export function isOfLastRun(version: string): boolean {
  return last?.version === version && last.source === useWorkbench.getState().source;
}
