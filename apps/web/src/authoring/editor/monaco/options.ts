import { LIMITS } from '@nlpql/evaluator';
import type { editor } from './monaco.ts';

export const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  ariaLabel: 'NLPQL source. To leave the editor, press Escape and then Tab.',
  automaticLayout: true,
  // Lists and hovers may reach beyond the pane.
  fixedOverflowWidgets: true,

  fontSize: 13,
  lineHeight: 20,
  fontLigatures: false,
  padding: { top: 8, bottom: 8 },
  lineNumbersMinChars: 3,
  lineDecorationsWidth: 6,
  wordWrap: 'on',
  wrappingIndent: 'indent',
  scrollBeyondLastLine: false,
  // In a small window the page scrolls too, once the editor has reached its end.
  scrollbar: { verticalScrollbarSize: 10, useShadows: false, alwaysConsumeMouseWheel: false },
  minimap: { enabled: false },
  // Else Monaco scrolls to keep five lines clear around the cursor.
  stickyScroll: { enabled: false },
  overviewRulerBorder: false,
  overviewRulerLanes: 2,
  hideCursorInOverviewRuler: true,
  guides: { indentation: false },
  renderLineHighlightOnlyWhenFocus: true,
  renderFinalNewline: 'on',
  renderValidationDecorations: 'on',
  maxTokenizationLineLength: LIMITS.sourceLength,

  wordBasedSuggestions: 'off',
  quickSuggestions: { other: 'on', strings: 'on', comments: 'off' },
  acceptSuggestionOnEnter: 'smart',
  suggest: { snippetsPreventQuickSuggestions: false },
  // `$` is part of a name.
  wordSeparators: '`~!@#%^&*()-=+[{]}\\|;:\'",.<>/?',
  dropIntoEditor: { enabled: false },
  find: { addExtraSpaceOnTop: false },
};
