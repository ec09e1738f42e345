import { useEffect, useEffectEvent } from 'react';
import { useWorkbench } from '../../state/workbench.ts';

const TAKES_KEYS = 'input, textarea, select, .monaco-editor, [role=dialog], [role=menu]';

/** The character pressed, in lower case, unless it is being typed into something. */
export function shortcutOf(event: KeyboardEvent): string | undefined {
  const { key, target, ctrlKey, metaKey, altKey, defaultPrevented } = event;
  if (key?.length !== 1 || ctrlKey || metaKey || altKey || defaultPrevented) return undefined;
  if (target instanceof Element && target.closest(TAKES_KEYS)) return undefined;
  return useWorkbench.getState().presenting ? undefined : key.toLowerCase();
}

/** Letter keys that work anywhere on the page but where text is typed. */
export function useShortcuts(
  actions: Readonly<Record<string, (event: KeyboardEvent) => void>>,
): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const action = actions[shortcutOf(event) ?? ''];
    if (!action) return;
    event.preventDefault();
    action(event);
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    document.addEventListener('keydown', listener);
    return () => document.removeEventListener('keydown', listener);
  }, []);
}
