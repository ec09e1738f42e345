import type { Compilation } from '@nlpql/evaluator';
import { type CountLabel, countLabels, type Counts } from '../count-labels.ts';
import styles from '../editor.module.css';
import type { editor } from './monaco.ts';

const HEIGHT = 17;

interface CountLine {
  readonly id: string;
  readonly zone: editor.IViewZone;
  /** The offset of its define. */
  start: number;
  text?: string;
}

function write(line: CountLine, labels: readonly CountLabel[]): void {
  const text = labels
    .map((label) => (labels.length > 1 ? `${label.name}: ${label.text}` : label.text))
    .join(' · ');
  if (text === line.text) return;
  line.text = text;
  line.zone.domNode.textContent = text;
  line.zone.domNode.toggleAttribute(
    'data-counted',
    labels.some(({ counted }) => counted),
  );
}

/**
 * The line above each define that holds its count. It is there from the define's first keystroke,
 * whatever it says, so the text stays put as counts come and go; a code lens would come late.
 */
export class CountLines {
  readonly #view: editor.ICodeEditor;
  readonly #model: editor.ITextModel;
  readonly #lines: CountLine[] = [];

  constructor(view: editor.ICodeEditor, model: editor.ITextModel) {
    this.#view = view;
    this.#model = model;
    view.onDidChangeModelContent(({ changes }) => this.#follow(changes));
  }

  show(compilation: Compilation, counts: Counts): void {
    const byLine = new Map<number, CountLabel[]>();
    for (const label of countLabels(compilation, counts)) {
      const { lineNumber } = this.#model.getPositionAt(label.start);
      const labels = byLine.get(lineNumber);
      if (labels) labels.push(label);
      else byLine.set(lineNumber, [label]);
    }
    const restoreScroll = byLine.size === this.#lines.length ? undefined : this.#holdScroll();
    this.#view.changeViewZones((zones) => {
      for (const { id } of this.#lines.splice(byLine.size)) zones.removeZone(id);
      for (const [index, [lineNumber, labels]] of [...byLine].entries()) {
        const line = (this.#lines[index] ??= this.#add(zones, lineNumber));
        line.start = labels[0]?.start ?? 0;
        this.#place(zones, line);
        write(line, labels);
      }
    });
    restoreScroll?.();
  }

  /** Moves the lines with the text, whose compilation may be a moment away. */
  #follow(changes: readonly editor.IModelContentChange[]): void {
    // Changes come last first, so each one's offsets still hold.
    for (const { rangeOffset, rangeLength, text } of changes) {
      for (const line of this.#lines) {
        if (line.start >= rangeOffset + rangeLength) line.start += text.length - rangeLength;
      }
    }
    const onOneLine = ({ range, text }: editor.IModelContentChange): boolean =>
      range.startLineNumber === range.endLineNumber && !text.includes('\n');
    if (changes.every(onOneLine)) return;
    this.#view.changeViewZones((zones) => {
      for (const line of this.#lines) this.#place(zones, line, true);
    });
  }

  /** Monaco moves a zone when lines are added or removed, but not its number; `force` lays it out anyway. */
  #place(zones: editor.IViewZoneChangeAccessor, line: CountLine, force = false): void {
    const afterLineNumber = this.#model.getPositionAt(line.start).lineNumber - 1;
    if (afterLineNumber === line.zone.afterLineNumber && !force) return;
    line.zone.afterLineNumber = afterLineNumber;
    zones.layoutZone(line.id);
  }

  #add(zones: editor.IViewZoneChangeAccessor, lineNumber: number): CountLine {
    const domNode = document.createElement('div');
    domNode.className = styles.count ?? '';
    domNode.dataset.testid = 'define-count';
    const zone = { afterLineNumber: lineNumber - 1, heightInPx: HEIGHT, domNode };
    return { id: zones.addZone(zone), zone, start: 0 };
  }

  /** Lines that come or go above the view must not move what is in it. */
  #holdScroll(): (() => void) | undefined {
    const view = this.#view;
    const first = view.getVisibleRanges()[0]?.startLineNumber;
    if (first === undefined || view.getScrollTop() === 0) return undefined;
    const offset = view.getScrollTop() - view.getTopForLineNumber(first);
    return () => view.setScrollTop(view.getTopForLineNumber(first) + offset);
  }
}
