import { LANGUAGE } from '../hover-markdown.ts';
import { colourLine, type Opener } from '../line-colours.ts';
import { languages } from './monaco.ts';

class LineState implements languages.IState {
  readonly open: Opener;

  constructor(open: Opener) {
    this.open = open;
  }

  clone(): LineState {
    return this;
  }

  equals(other: languages.IState): boolean {
    return other instanceof LineState && other.open === this.open;
  }
}

const BRACKETS: languages.CharacterPair[] = [
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
];

/** What Monaco knows of NLPQL from a line alone: its colours, comments, brackets and indents. */
export function registerLanguage(): void {
  languages.register({ id: LANGUAGE });
  languages.setTokensProvider(LANGUAGE, {
    getInitialState: () => new LineState(''),
    tokenize: (line, state) => {
      const { runs, open } = colourLine(line, state instanceof LineState ? state.open : '');
      const tokens = runs.map(({ start, colour }) => ({ startIndex: start, scopes: colour }));
      return { tokens, endState: new LineState(open) };
    },
  });
  const { Indent, Outdent } = languages.IndentAction;
  languages.setLanguageConfiguration(LANGUAGE, {
    comments: { lineComment: '//', blockComment: ['/*', '*/'] },
    brackets: BRACKETS,
    // Colour means a feature.
    colorizedBracketPairs: [],
    autoClosingPairs: [
      ...BRACKETS.map(([open, close]) => ({ open, close })),
      { open: '"', close: '"', notIn: ['string', 'comment'] },
    ],
    wordPattern: /\d+\.\d+|[\p{L}\p{M}\p{Nd}_$]+/gu,
    onEnterRules: [
      { beforeText: /^\s*define\s[^:]*:\s*$/i, action: { indentAction: Indent } },
      { beforeText: /;\s*$/, action: { indentAction: Outdent } },
    ],
  });
}
