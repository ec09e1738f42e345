import { useWorkbench } from '../../../state/workbench.ts';
import { flushSync } from 'react-dom';
import { setEditorHidden } from '../../../state/settings.ts';
import type { Counts } from '../count-labels.ts';
import type { EditorHandle } from '../handle.ts';
import { LANGUAGE } from '../hover-markdown.ts';
import { termLabels } from '../term-labels.ts';
import { onCompiled } from '../typed-text.ts';
import { registerAssistance } from './assistance.ts';
import { CountLines } from './count-lines.ts';
import { registerLanguage } from './language.ts';
import { registerHelpLinks, showMarkers } from './markers.ts';
import { editor, KeyCode, KeyMod } from './monaco.ts';
import { colourNames } from './name-colours.ts';
import { registerNavigation } from './navigation.ts';
import { OPTIONS } from './options.ts';
import { showPointing } from './pointing.ts';
import { rangeOf, spanOf } from './ranges.ts';
import { registerRewriting } from './rewriting.ts';
import { linkSource } from './source-link.ts';
import { termCounts } from './term-counts.ts';
import { followTheme } from './theme.ts';

followTheme();
registerLanguage();
registerAssistance();
registerNavigation();
registerRewriting();
registerHelpLinks();
// On Linux Monaco's own key for this opens the browser's developer tools.
editor.addKeybindingRule({
  keybinding: KeyMod.Shift | KeyMod.Alt | KeyCode.KeyF,
  command: 'editor.action.formatDocument',
});

/** Escape makes the next Tab leave the editor, where it would indent. */
function allowLeaving(view: editor.ICodeEditor): void {
  const setLeaving = (tabFocusMode: boolean): void => {
    if (view.getOption(editor.EditorOption.tabFocusMode) !== tabFocusMode) {
      view.updateOptions({ tabFocusMode });
    }
  };
  view.onKeyDown(({ keyCode }) => {
    if (keyCode !== KeyCode.Tab && keyCode !== KeyCode.Shift)
      setLeaving(keyCode === KeyCode.Escape);
  });
  view.onDidBlurEditorText(() => setLeaving(false));
}

function createModel(source: string): editor.ITextModel {
  const model = editor.createModel(source, LANGUAGE);
  model.setEOL(editor.EndOfLineSequence.LF);
  return model;
}

/** Puts Monaco in `host`, showing the page's source. */
export function createEditor(host: HTMLElement): EditorHandle {
  const fontFamily = getComputedStyle(host).getPropertyValue('--font-mono');
  const model = createModel(useWorkbench.getState().source);
  const view = editor.create(host, { ...OPTIONS, fontFamily, model });
  const remeasure = (): void => editor.remeasureFonts();
  document.fonts.addEventListener('loadingdone', remeasure);
  allowLeaving(view);

  let counts: Counts = {};
  const countLines = new CountLines(view, model);
  const showTerms = termCounts(view, model);
  const showCounts = (): void => {
    const { compilation, define, uncompiled } = useWorkbench.getState();
    if (uncompiled !== undefined) return;
    countLines.show(compilation, counts);
    showTerms(termLabels(compilation, counts.tasks ?? [], define?.name));
  };
  showCounts();

  const link = linkSource(view, model);
  const stops = [
    link.dispose,
    showMarkers(model),
    colourNames(view, model),
    showPointing(view, model),
    onCompiled(showCounts),
    useWorkbench.subscribe(({ compilation, define }, last) => {
      if (counts.tasks && compilation === last.compilation && define !== last.define) showCounts();
    }),
  ];

  return {
    load: (text, open) => {
      link.load(text, open);
      showCounts();
    },
    goTo: (span) => {
      flushSync(() => setEditorHidden(false));
      view.layout();
      view.setSelection(rangeOf(model, span));
      view.revealRangeInCenterIfOutsideViewport(rangeOf(model, span));
      view.focus();
    },
    selection: () => {
      const range = view.getSelection();
      return range ? spanOf(model, range) : { start: 0, end: 0 };
    },
    focus: () => view.focus(),
    run: (command) => {
      view.focus();
      view.trigger('menu', command, undefined);
    },
    showCounts: (next) => {
      counts = next;
      showCounts();
    },
    dispose: () => {
      document.fonts.removeEventListener('loadingdone', remeasure);
      for (const stop of stops) stop();
      view.dispose();
      model.dispose();
    },
  };
}
