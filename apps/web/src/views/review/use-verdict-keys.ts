import { useEffect, useEffectEvent, useState } from 'react';
import { shortcutOf } from '../evidence/use-shortcuts.ts';
import { TypingGuard } from './typing-guard.ts';

interface VerdictKeys {
  /** Keys that change a verdict. */
  readonly guarded: Readonly<Record<string, () => void>>;
  readonly harmless: Readonly<Record<string, (() => void) | null>>;
  /** Must not change between renders. */
  readonly onTyping: (acted: number) => void;
}

/** Like `useShortcuts`, but the letters of a word give no verdict. */
export function useVerdictKeys({ guarded, harmless, onTyping }: VerdictKeys): void {
  const [guard] = useState(() => new TypingGuard(onTyping));
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const key = shortcutOf(event);
    // A held key must not judge the next in line unseen.
    if (key === undefined || key === ' ' || event.repeat) return;
    const [act, time] = [guarded[key], event.timeStamp];
    if (act) guard.guarded(time, act);
    else if (!(key in harmless)) guard.stray(time);
    else if (guard.harmless(time) && harmless[key]) {
      event.preventDefault();
      harmless[key]();
    }
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    document.addEventListener('keydown', listener, { capture: true });
    return () => document.removeEventListener('keydown', listener, { capture: true });
  }, []);
}
