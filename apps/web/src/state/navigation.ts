import { parseAddress, printAddress } from './address.ts';
import type { Tab } from './address.ts';
import { useComparison } from './comparison.ts';
import { update } from './derive.ts';
import { fromEntry, type Lists, toEntry } from './history-entry.ts';
import { useWorkbench } from './workbench.ts';
import type { Drill, NoteTarget, Workbench } from './workbench.ts';

interface Move {
  /** Adds no step for Back to return to. */
  readonly replace?: boolean;
}

/** Browsers limit how often the address may change, and a held key would pass that limit. */
const ADDRESS_DELAY_MS = 150;

/** What the history's current entry holds. */
let inHistory: Lists | undefined;
let pending: ReturnType<typeof setTimeout> | undefined;

function writeAddress(method: 'pushState' | 'replaceState'): void {
  clearTimeout(pending);
  pending = undefined;
  const state = useWorkbench.getState();
  const lists = { drill: state.drill, comparison: useComparison.getState() };
  const define = state.linked ?? state.define?.name;
  const address = printAddress({ ...state, define });
  const sameLists = inHistory?.drill === lists.drill && inHistory?.comparison === lists.comparison;
  if (address === location.search + location.hash && sameLists) return;
  inHistory = lists;
  history[method](toEntry(lists), '', location.pathname + address);
}

function go(change: Partial<Workbench>, { replace = false }: Move = {}): void {
  if (!replace && pending !== undefined) writeAddress('replaceState');
  update(change);
  if (!replace) writeAddress('pushState');
}

function leavingJob(job: string | undefined): Partial<Workbench> {
  const left = job !== useWorkbench.getState().job;
  return left ? { job, catalog: undefined, question: undefined, note: undefined } : {};
}

/** Keeps the state and the address in step, in both directions. */
export function followAddress(): void {
  const read = (): void => {
    const state = useWorkbench.getState();
    const { define, job = state.job, ...place } = parseAddress(location);
    const linked = state.opened && state.phenotype === place.phenotype ? undefined : define;
    inHistory = fromEntry(history.state);
    const { drill, comparison } = inHistory;
    // An address that was typed in has no entry of ours, and opens no other text by itself.
    if (history.state === null) inHistory = undefined;
    else useComparison.setState(comparison, true);
    update(
      {
        ...place,
        ...leavingJob(job),
        focus: define,
        linked,
        drill,
        result: undefined,
        note: undefined,
      },
      { settle: true },
    );
  };
  read();
  addEventListener('popstate', read);
  const writeSoon = (): void => {
    pending ??= setTimeout(() => writeAddress('replaceState'), ADDRESS_DELAY_MS);
  };
  useWorkbench.subscribe(writeSoon);
  useComparison.subscribe(writeSoon);
}

export function setJob(job: string | undefined, move?: Move): void {
  const current = useWorkbench.getState().job;
  if (job === current) return;
  const forgotten = { patient: undefined, result: undefined, drill: undefined };
  go({ ...leavingJob(job), ...(current !== undefined && forgotten) }, move);
  update({}, { settle: true });
}

export function setPhenotype(phenotype: string | undefined, move?: Move): void {
  go({ phenotype }, move);
}

export function setTab(tab: Tab): void {
  go({ tab });
}

export function setPresenting(presenting: boolean): void {
  go({ presenting });
}

export function setPatient(patient: string | undefined, move?: Move): void {
  go({ patient, result: undefined }, move);
}

/** Opens the Evidence tab on a patient or document, and on one of its results if given. */
export function showPatient(patient: string, result?: string): void {
  go({ tab: 'evidence', presenting: false, patient, result });
}

/** Opens the Evidence tab on just these patients or documents. */
export function drillInto(drill: Drill): void {
  go({ tab: 'evidence', presenting: false, drill, patient: undefined, result: undefined });
}

export function clearDrill(): void {
  go({ drill: undefined, patient: undefined, result: undefined });
}

/** Opens a whole note over the page, or closes it. */
export function showNote(note: NoteTarget | undefined): void {
  useWorkbench.setState({ note });
}
