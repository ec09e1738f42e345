import { definition, folding, outline, references } from '@nlpql/evaluator/language';
import type { OutlineItem } from '@nlpql/evaluator/language';
import { LANGUAGE } from '../hover-markdown.ts';
import { compiled } from './compiled.ts';
import { languages } from './monaco.ts';
import { rangeOf } from './ranges.ts';

const { SymbolKind, DocumentHighlightKind, FoldingRangeKind } = languages;

function symbolKind({ kind }: OutlineItem): languages.SymbolKind {
  if (kind === 'expression') return SymbolKind.Variable;
  return kind === 'task' ? SymbolKind.Function : SymbolKind.Constant;
}

/** Definitions, references, the outline and folding. */
export function registerNavigation(): void {
  languages.registerDefinitionProvider(LANGUAGE, {
    provideDefinition: (model, position) =>
      definition(compiled(model), model.getOffsetAt(position)).map((span) => ({
        uri: model.uri,
        range: rangeOf(model, span),
      })),
  });
  languages.registerReferenceProvider(LANGUAGE, {
    provideReferences: (model, position, { includeDeclaration }) =>
      references(compiled(model), model.getOffsetAt(position))
        .filter(({ declares }) => includeDeclaration || !declares)
        .map((span) => ({ uri: model.uri, range: rangeOf(model, span) })),
  });
  languages.registerDocumentHighlightProvider(LANGUAGE, {
    provideDocumentHighlights: (model, position) =>
      references(compiled(model), model.getOffsetAt(position)).map((span) => ({
        range: rangeOf(model, span),
        kind: span.declares ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
      })),
  });
  languages.registerDocumentSymbolProvider(LANGUAGE, {
    provideDocumentSymbols: (model) =>
      outline(compiled(model)).map((item) => ({
        name: item.name,
        detail: item.detail,
        kind: symbolKind(item),
        tags: [],
        range: rangeOf(model, item),
        selectionRange: rangeOf(model, item.selection),
      })),
  });
  languages.registerFoldingRangeProvider(LANGUAGE, {
    provideFoldingRanges: (model) =>
      folding(compiled(model)).map(({ kind, firstLine, lastLine }) => ({
        start: firstLine,
        end: lastLine,
        kind: kind === 'comment' ? FoldingRangeKind.Comment : undefined,
      })),
  });
}
