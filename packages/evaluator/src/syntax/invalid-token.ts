import { changeTo, error, fix, replace } from './diagnostic.ts';
import type { Diagnostic } from './diagnostic.ts';
import type { Token } from './lexer.ts';

/** For text that runs to the end of its line, or on to the quote that was to open the next. */
export function misquoted(token: Token): Diagnostic {
  const { text, start } = token;
  const curly = text.startsWith('"')
    ? text.search(/[“”]/)
    : text.startsWith("'")
      ? text.indexOf('’')
      : -1;
  if (curly >= 0) {
    const at = { start: start + curly, end: start + curly + 1 };
    const message = 'A curly quote does not close text that a straight quote opened.';
    const repair = fix('Use a straight quote', replace(at, text.charAt(0)));
    return error('curly-quote', at, message, repair);
  }
  const apostrophe = token.kind === 'text' && /^['‘’].*\p{L}.$/u.test(text);
  const message = apostrophe
    ? 'An apostrophe ends this text too early. Put the text in double quotes.'
    : 'This text has no closing quote.';
  return error('unclosed-text', token, message);
}

/** What is wrong with a token of the kind `invalid`. */
export function invalidToken(token: Token): Diagnostic {
  const { text, start } = token;
  if (text.startsWith('/*')) {
    const message = 'This comment is never closed. End it with */.';
    return error('unclosed-comment', { start, end: start + 2 }, message);
  }
  if (text.startsWith('"""')) {
    const message = 'This text is never closed. End it with """.';
    return error('unclosed-text', { start, end: start + 3 }, message);
  }
  if (/^["'“”„‘’]/.test(text)) return misquoted(token);
  const code = (text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const shown = /\p{C}/u.test(text) ? '' : `${text} `;
  const message = `The character ${shown}(U+${code}) is not part of NLPQL.`;
  const plain = text === '—' ? '-' : text.normalize('NFKC');
  const fixes = /^[-+*/%^<>=()[\]{}:;,.]$/.test(plain) ? [changeTo(token, plain)] : [];
  if (shown === '') fixes.push(fix('Remove it', replace(token, '')));
  return error('invalid-character', token, message, ...fixes);
}
