import { definition, folding, outline, references } from '@nlpql/evaluator/language';
import type { OutlineItem } from '@nlpql/evaluator/language';
import { LANGUAGE } from '../hover-markdown.ts';
import { whenCompiled } from './compiled.ts';
import { languages } from './monaco.ts';
import { rangeOf } from './ranges.ts';

const { SymbolKind, DocumentHighlightKind, FoldingRangeKind } = languages;

/** A name that stands in more places than this is not lit up in each when the cursor is on it. */
const MAX_HIGHLIGHTS = 100;

function symbolKind({ kind }: OutlineItem): languages.SymbolKind {
  if (kind === 'expression') return SymbolKind.Variable;
  return kind === 'task' ? SymbolKind.Function : SymbolKind.Constant;
}

/** Definitions, references, the outline and folding. */
export function registerNavigation(): void {
  languages.registerDefinitionProvider(LANGUAGE, {
    provideDefinition: (model, position) =>
      whenCompiled(model, (compilation) =>
        definition(compilation, model.getOffsetAt(position)).map((span) => ({
          uri: model.uri,
          range: rangeOf(model, span),
        })),
      ),
  });
  languages.registerReferenceProvider(LANGUAGE, {
    provideReferences: (model, position, { includeDeclaration }) =>
      whenCompiled(model, (compilation) =>
        references(compilation, model.getOffsetAt(position))
          .filter(({ declares }) => includeDeclaration || !declares)
          .map((span) => ({ uri: model.uri, range: rangeOf(model, span) })),
      ),
  });
  languages.registerDocumentHighlightProvider(LANGUAGE, {
    provideDocumentHighlights: (model, position) =>
      whenCompiled(model, (compilation) => {
        const places = references(compilation, model.getOffsetAt(position));
        return (places.length > MAX_HIGHLIGHTS ? [] : places).map((span) => ({
          range: rangeOf(model, span),
          kind: span.declares ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
        }));
      }),
  });
  languages.registerDocumentSymbolProvider(LANGUAGE, {
    provideDocumentSymbols: (model) =>
      whenCompiled(model, (compilation) =>
        outline(compilation).map((item) => ({
          name: item.name,
          detail: item.detail,
          kind: symbolKind(item),
          tags: [],
          range: rangeOf(model, item),
          selectionRange: rangeOf(model, item.selection),
        })),
      ),
  });
  languages.registerFoldingRangeProvider(LANGUAGE, {
    provideFoldingRanges: (model) =>
      whenCompiled(model, (compilation) =>
        folding(compilation).map(({ kind, firstLine, lastLine }) => ({
          start: firstLine,
          end: lastLine,
          kind: kind === 'comment' ? FoldingRangeKind.Comment : undefined,
        })),
      ),
  });
}
