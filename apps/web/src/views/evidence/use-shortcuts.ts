import { useEffect, useEffectEvent } from 'react';
import { useWorkbench } from '../../state/workbench.ts';

const TAKES_KEYS = 'input, textarea, select, .monaco-editor, [role=dialog], [role=menu]';

/** Letter keys that work anywhere on the page but where text is typed. */
export function useShortcuts(
  actions: Readonly<Record<string, (event: KeyboardEvent) => void>>,
): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const { key, target, ctrlKey, metaKey, altKey, defaultPrevented } = event;
    const action = key.length === 1 ? actions[key.toLowerCase()] : undefined;
    if (!action || ctrlKey || metaKey || altKey || defaultPrevented) return;
    if (target instanceof Element && target.closest(TAKES_KEYS)) return;
    if (useWorkbench.getState().presenting) return;
    event.preventDefault();
    action(event);
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    document.addEventListener('keydown', listener);
    return () => document.removeEventListener('keydown', listener);
  }, []);
}
