/** A shortcut as this computer's keyboard labels it. */
export function keys(shortcut: string): string {
  return navigator.userAgent.includes('Mac')
    ? shortcut.replace('Ctrl', '⌘').replace('Alt', '⌥')
    : shortcut;
}
