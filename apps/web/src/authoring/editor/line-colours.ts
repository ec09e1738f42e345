import { type Token, tokenize } from '@nlpql/evaluator';

export type Colour = 'plain' | 'keyword' | 'logic' | 'operator' | 'number' | 'string' | 'comment';

/** What is still open where a line begins. */
export type Opener = '' | '/*' | '"""';

interface ColouredLine {
  /** Each lasts until the next begins. */
  readonly runs: readonly { readonly start: number; readonly colour: Colour }[];
  readonly open: Opener;
}

/** These are keywords only where a statement begins; elsewhere they are names. */
const STATEMENT_WORD =
  /^(?:define|context|default|phenotype|description|datamodel|include|codesystem|valueset|termset|documentset|cohort|population|code|limit|debug)$/i;
const INNER_WORD = /^(?:final|where|tuple|version|called)$/i;

function openerOf(token: Token | undefined): Opener {
  if (token?.kind !== 'invalid') return '';
  return (['/*', '"""'] as const).find((opener) => token.text.startsWith(opener)) ?? '';
}

function colourOfName(text: string, before = ';', after = ''): Colour {
  if (before === '.' || after === '.' || after === ':') return 'plain';
  if (/^(?:true|false)$/i.test(text)) return 'number';
  const beginsStatement = before === ';' || before.toLowerCase() === 'default';
  return INNER_WORD.test(text) || (beginsStatement && STATEMENT_WORD.test(text))
    ? 'keyword'
    : 'plain';
}

function colourOf(token: Token, before: Token | undefined, after: Token | undefined): Colour {
  switch (token.kind) {
    case 'name':
      return colourOfName(token.text, before?.text, after?.text);
    case 'invalid':
      if (token.text.startsWith('/*')) return 'comment';
      return /^["']/.test(token.text) ? 'string' : 'plain';
    case 'text':
      return 'string';
    case 'punctuation':
      return 'operator';
    case 'end':
      return 'plain';
    case 'comment':
    case 'logic':
    case 'number':
    case 'operator':
      return token.kind;
  }
}

/** Colours one line with the compiler's own lexer. */
export function colourLine(line: string, open: Opener): ColouredLine {
  const tokens = tokenize(open + line);
  const runs = tokens.map((token, index) => ({
    start: index === 0 ? 0 : token.start - open.length,
    colour: colourOf(token, tokens[index - 1], tokens[index + 1]),
  }));
  return { runs, open: openerOf(tokens.at(-1)) };
}
