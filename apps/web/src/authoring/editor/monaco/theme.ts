import { useSettings } from '../../../state/settings.ts';
import type { Theme } from '../../../state/theme.ts';
import { editor } from './monaco.ts';

const SYNTAX = {
  '': 'text',
  keyword: 'syntax-keyword',
  logic: 'syntax-keyword',
  operator: 'text-muted',
  number: 'syntax-number',
  string: 'syntax-text',
  comment: 'syntax-comment',
};

/** Each design token, with two digits of opacity after a space, and Monaco's colours that take it. */
const COLOURS = {
  surface: ['editor.background', 'editorGutter.background', 'input.background'],
  'surface-sunken': [
    'editor.lineHighlightBackground',
    'editorHoverWidget.statusBarBackground',
    'peekViewEditor.background',
    'peekViewResult.background',
  ],
  'surface-raised': [
    'editorWidget.background',
    'menu.background',
    'peekViewTitle.background',
    'editorMarkerNavigation.background',
  ],
  'surface-hover': ['list.hoverBackground'],
  border: ['editorIndentGuide.background1', 'menu.separatorBackground'],
  'border-strong': [
    'editorWidget.border',
    'widget.border',
    'input.border',
    'menu.border',
    'editorBracketMatch.border',
  ],
  'border-strong 80': ['scrollbarSlider.background'],
  text: [
    'foreground',
    'editor.foreground',
    'editorCursor.foreground',
    'editorLineNumber.activeForeground',
    'editorWidget.foreground',
    'editorSuggestWidget.selectedForeground',
    'editorSuggestWidget.selectedIconForeground',
    'list.activeSelectionForeground',
    'quickInputList.focusForeground',
    'menu.foreground',
    'menu.selectionForeground',
  ],
  'text-muted': ['editorLineNumber.foreground', 'descriptionForeground'],
  'text-muted 1c': [
    'editor.wordHighlightBackground',
    'editor.wordHighlightStrongBackground',
    'editor.wordHighlightTextBackground',
    'editor.selectionHighlightBackground',
    'editorBracketMatch.background',
  ],
  accent: [
    'focusBorder',
    'textLink.foreground',
    'list.highlightForeground',
    'list.focusHighlightForeground',
    'peekView.border',
  ],
  'accent 38': ['editor.selectionBackground'],
  'accent-soft': [
    'editor.inactiveSelectionBackground',
    'list.activeSelectionBackground',
    'quickInputList.focusBackground',
    'menu.selectionBackground',
  ],
  danger: ['editorError.foreground'],
  warning: ['editorWarning.foreground'],
};

function show(theme: Theme): void {
  const style = getComputedStyle(document.documentElement);
  const colourOf = (spec: string): string => {
    const [token, opacity = ''] = spec.split(' ');
    const hex = style.getPropertyValue(`--${token}`).trim();
    // The build shortens #ffffff to #fff, which Monaco refuses.
    return hex.replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3') + opacity;
  };
  editor.defineTheme('workbench', {
    base: theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: false,
    rules: Object.entries(SYNTAX).map(([token, colour]) => ({
      token,
      foreground: colourOf(colour),
      fontStyle: token === 'logic' ? 'bold' : '',
    })),
    colors: Object.fromEntries(
      Object.entries(COLOURS).flatMap(([spec, ids]) => ids.map((id) => [id, colourOf(spec)])),
    ),
  });
  editor.setTheme('workbench');
}

/** Paints Monaco from the design tokens, now and whenever the theme changes. */
export function followTheme(): void {
  show(useSettings.getState().theme);
  useSettings.subscribe(({ theme }, last) => theme === last.theme || show(theme));
}
