import type { Compilation, Context, TextEdit } from '@nlpql/evaluator';

const WORDS = { patient: 'Patient', document: 'Document' } as const;

/** Changes the `context` statement that counts, or adds one. */
export function contextEdit({ file }: Compilation, context: Context): TextEdit {
  const { statements, tokens, source } = file;
  const word = WORDS[context];
  const stated = statements.filter((statement) => statement.kind === 'context');
  const name = (stated.findLast((statement) => statement.context) ?? stated.at(-1))?.name;
  if (name) return { start: name.start, end: name.end, text: word };

  // It goes above the first define and the comments that introduce it.
  const define = statements.find(({ kind }) => kind === 'define');
  const unclosed = tokens.findLast(({ text }) =>
    /^(?:\/\*(?![^]*\*\/$)|"""(?![^]*"""$))/.test(text),
  );
  const before = define?.start ?? unclosed?.start ?? source.length;
  let at = before;
  for (const token of tokens.filter(({ start }) => define && start < before).reverse()) {
    const ownLine = /^[ \t]*$/.test(
      source.slice(source.lastIndexOf('\n', token.start) + 1, token.start),
    );
    if (token.kind !== 'comment' || !ownLine || /\n\s*\n/.test(source.slice(token.end, at))) break;
    at = token.start;
  }
  const lead = at === 0 || source[at - 1] === '\n' ? '' : '\n';
  return { start: at, end: at, text: `${lead}context ${word};\n${define ? '\n' : ''}` };
}
