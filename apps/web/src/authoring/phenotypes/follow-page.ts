import { useEffect } from 'react';
import { toastError } from '../../components/toast.tsx';
import { isOutage } from '../../components/errors.ts';
import { useWorkbench } from '../../state/workbench.ts';
import { saveNow } from './commands.ts';
import { refreshLists } from './lists.ts';
import { openPhenotype, refreshStarter } from './open.ts';
import { workingCopy } from './page-working-copy.ts';

const RETRY_MS = 2000;

/** Opens the phenotype that the address names, or else puts the address right. */
async function followAddress(): Promise<void> {
  // A change of address that the working copy itself is making is complete by its next turn.
  const name = await workingCopy.inTurn(async () => useWorkbench.getState().phenotype ?? null);
  try {
    await openPhenotype(workingCopy, name, 'replace');
    await refreshStarter(workingCopy);
  } catch (error) {
    const showsNothing = workingCopy.state.getState().opened === 0;
    if (showsNothing && isOutage(error)) {
      setTimeout(() => void followAddress(), RETRY_MS);
      return;
    }
    toastError(error);
    if (showsNothing && name === null) {
      workingCopy.show({ saved: null, text: workingCopy.host.starter(), isStarter: true });
    } else workingCopy.host.setAddress(workingCopy.name, 'replace');
  }
}

function onKeyDown(event: KeyboardEvent): void {
  const { ctrlKey, metaKey, altKey, shiftKey, key } = event;
  if (!(ctrlKey || metaKey) || altKey || shiftKey || key?.toLowerCase() !== 's') return;
  event.preventDefault();
  if (!event.repeat && !document.querySelector('[role=dialog][data-state=open]')) void saveNow();
}

function followPage(): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  addEventListener('keydown', onKeyDown, { signal, capture: true });
  addEventListener('beforeunload', (event) => workingCopy.keepOnExit() || event.preventDefault(), {
    signal,
  });
  // A browser may discard a hidden tab without warning.
  document.addEventListener('visibilitychange', () => document.hidden && workingCopy.edited(0), {
    signal,
  });
  const stops = [
    useWorkbench.subscribe((state, last) => {
      if (state.source !== last.source || state.uncompiled !== last.uncompiled)
        workingCopy.edited();
      if (state.phenotype !== last.phenotype) void followAddress();
      if (state.catalog !== last.catalog) void refreshStarter(workingCopy);
    }),
    workingCopy.state.subscribe(({ opened, saved }, last) => {
      if (opened !== last.opened || saved !== last.saved) refreshLists();
    }),
  ];
  void followAddress();
  return () => {
    listening.abort();
    for (const stop of stops) stop();
  };
}

/** Opens the first document, then follows the address and keeps the draft. Use it once. */
export function useOpening(): void {
  useEffect(followPage, []);
}
