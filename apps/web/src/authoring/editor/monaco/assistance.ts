import { complete, type Completion, hover } from '@nlpql/evaluator/language';
import { hoverMarkdown, LANGUAGE } from '../hover-markdown.ts';
import { typedCompilation } from '../typed-text.ts';
import { whenCompiled } from './compiled.ts';
import { type IPosition, languages, Range } from './monaco.ts';
import { rangeOf } from './ranges.ts';

const { CompletionItemKind: Kind, CompletionItemInsertTextRule: Rule } = languages;

const KINDS: Readonly<Record<Completion['kind'], languages.CompletionItemKind>> = {
  feature: Kind.Variable,
  field: Kind.Field,
  value: Kind.Value,
  keyword: Kind.Keyword,
  operator: Kind.Operator,
  declaration: Kind.Constant,
  argument: Kind.Property,
  snippet: Kind.Snippet,
};

/** The range is worked out from the cursor's place at the time, since typing may have gone on. */
function itemOf(
  item: Completion,
  rank: number,
  cursor: IPosition,
  offset: number,
): languages.CompletionItem {
  const { lineNumber, column } = cursor;
  return {
    label: { label: item.label, description: item.detail },
    kind: KINDS[item.kind],
    insertText: item.text,
    insertTextRules: item.kind === 'snippet' ? Rule.InsertAsSnippet : Rule.None,
    filterText: item.filter,
    sortText: String(rank).padStart(6, '0'),
    range: new Range(
      lineNumber,
      column + item.start - offset,
      lineNumber,
      column + item.end - offset,
    ),
  };
}

/** Completion and hover. */
export function registerAssistance(): void {
  languages.registerCompletionItemProvider(LANGUAGE, {
    triggerCharacters: ['.', '"', '[', ' '],
    provideCompletionItems: async (model, position, { triggerCharacter }) => {
      const offset = model.getOffsetAt(position);
      // After a space only a field's values come unasked; a list at every space would be in the way.
      const spaced = triggerCharacter === ' ';
      const before = rangeOf(model, { start: Math.max(0, offset - 3), end: offset });
      if (spaced && !/[=!]= /.test(model.getValueInRange(before))) return undefined;
      const compilation = await typedCompilation(true);
      const suggestions = (compilation ? complete(compilation, offset) : [])
        .filter(({ kind }) => !spaced || kind === 'value')
        .map((item, rank) => itemOf(item, rank, position, offset));
      return { suggestions };
    },
  });
  languages.registerHoverProvider(LANGUAGE, {
    provideHover: (model, position) =>
      whenCompiled(model, (compilation) => {
        const found = hover(compilation, model.getOffsetAt(position));
        if (!found) return undefined;
        const contents = hoverMarkdown(found).map((value) => ({ value }));
        return { range: rangeOf(model, found), contents };
      }),
  });
}
