import type { Span, TextEdit } from '@nlpql/evaluator';
import { type editor, type IRange, Range } from './monaco.ts';

export function rangeOf(model: editor.ITextModel, { start, end }: Span): Range {
  return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

export function spanOf(model: editor.ITextModel, range: IRange): Span {
  return {
    start: model.getOffsetAt(Range.getStartPosition(range)),
    end: model.getOffsetAt(Range.getEndPosition(range)),
  };
}

export function editOf(model: editor.ITextModel, edit: TextEdit): { range: Range; text: string } {
  return { range: rangeOf(model, edit), text: edit.text };
}
