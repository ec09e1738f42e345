import { preferences } from './preferences.ts';
import { type Settings, useSettings } from './settings.ts';

export type Theme = Settings['theme'];

const STORAGE_KEY = 'nlpql-theme';

const systemIsDark = (): MediaQueryList => matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): Theme => (systemIsDark().matches ? 'dark' : 'light');

function show(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useSettings.setState({ theme });
}

function chosenTheme(): Theme | undefined {
  const chosen = preferences.getItem(STORAGE_KEY);
  return chosen === 'light' || chosen === 'dark' ? chosen : undefined;
}

/** Choosing the system's own theme goes back to following the system. */
export function setTheme(theme: Theme): void {
  show(theme);
  preferences.setItem(STORAGE_KEY, theme === systemTheme() ? 'system' : theme);
}

export function startTheme(): void {
  const follow = (): void => show(chosenTheme() ?? systemTheme());
  systemIsDark().addEventListener('change', follow);
  // Paper is white. Only the attribute changes, so that nothing is drawn again while printing.
  addEventListener('beforeprint', () => (document.documentElement.dataset.theme = 'light'));
  addEventListener('afterprint', () => show(useSettings.getState().theme));
  follow();
}
