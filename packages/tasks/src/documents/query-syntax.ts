import type { Note } from '../note.ts';

/** The part of Solr's syntax that we apply. Anything else is refused, never guessed at. */
export type Query =
  | { readonly kind: 'and' | 'or'; readonly parts: readonly Query[] }
  | { readonly kind: 'not'; readonly part: Query }
  | { readonly kind: 'value'; readonly field: keyof Note; readonly value: string }
  | { readonly kind: 'present'; readonly field: keyof Note }
  | {
      readonly kind: 'range';
      readonly field: keyof Note;
      readonly from: string;
      readonly to: string;
      readonly open: readonly [boolean, boolean];
    };

export class QueryError extends Error {}

const FIELDS: readonly (keyof Note)[] = [
  'subject',
  'report_id',
  'report_date',
  'report_type',
  'source',
  'report_text',
];
const DEEPEST = 50;
const LONGEST = 20_000;

const TOKEN =
  /\s*(?:([()]|&&|\|\||[!+-])|("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')|([[{][^\]}]*[\]}])|((?:[^\s()":\\[\]{}]|\\.)+:?))/y;

function tokensOf(text: string): string[] {
  const tokens: string[] = [];
  const end = text.trimEnd().length;
  for (let at = 0; at < end; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(text)?.[0].trim();
    if (!token) throw new QueryError(`"${text.slice(at, at + 20).trim()}" cannot be read`);
    tokens.push(token);
  }
  return tokens;
}

/**
 * The Lucene parsers on npm give AND and OR no precedence, and accept what we cannot apply.
 * Clauses with no operator between them are alternatives, as in Solr.
 */
class Parser {
  private readonly tokens: string[];
  private at = 0;

  constructor(text: string) {
    this.tokens = tokensOf(text);
  }

  whole(): Query {
    const query = this.alternatives('report_text', 0);
    if (this.at < this.tokens.length) throw new QueryError('a ")" has no "("');
    return query;
  }

  private take(...choices: string[]): boolean {
    const found = choices.includes(this.tokens[this.at] ?? '');
    if (found) this.at++;
    return found;
  }

  /** alternatives: conjunction (OR? conjunction)*. `a NOT b` and `a -b` exclude, and `+a` requires. */
  private alternatives(field: keyof Note, depth: number): Query {
    if (depth > DEEPEST) throw new QueryError('it is nested too deeply');
    const optional: Query[] = [];
    const required: Query[] = [];
    const excluded: Query[] = [];
    let explicit = false;
    do {
      const must = this.take('+');
      const part = this.conjunction(field, depth);
      const isAlternative = explicit || ['OR', '||'].includes(this.tokens[this.at] ?? '');
      (must ? required : part.kind === 'not' && !isAlternative ? excluded : optional).push(part);
      explicit = this.take('OR', '||');
    } while (explicit || (this.at < this.tokens.length && this.tokens[this.at] !== ')'));
    const wanted: Query[] =
      required.length > 0 || optional.length === 0 ? required : [{ kind: 'or', parts: optional }];
    return { kind: 'and', parts: [...wanted, ...excluded] };
  }

  /** conjunction: clause (AND clause)* */
  private conjunction(field: keyof Note, depth: number): Query {
    const first = this.clause(field, depth);
    const parts = [first];
    while (this.take('AND', '&&')) {
      this.take('+');
      parts.push(this.clause(field, depth));
    }
    return parts.length === 1 ? first : { kind: 'and', parts };
  }

  /** clause: NOT clause | field ":" clause | "(" alternatives ")" | range | phrase | word */
  private clause(field: keyof Note, depth: number): Query {
    if (depth > DEEPEST) throw new QueryError('it is nested too deeply');
    if (this.take('NOT', '!', '-')) return { kind: 'not', part: this.clause(field, depth + 1) };
    if (this.take('(')) {
      const inner = this.alternatives(field, depth + 1);
      if (!this.take(')')) throw new QueryError('a "(" is not closed');
      return inner;
    }
    const token = this.tokens[this.at++];
    if (token === undefined || /^(?:AND|OR|&&|\|\||[)+])$/.test(token)) {
      throw new QueryError(`a word is missing ${token ? `before "${token}"` : 'at its end'}`);
    }
    if (/^[[{]/.test(token)) return rangeOf(field, token);
    if (/^(["']).*\1$/s.test(token)) return valueOf(field, token.slice(1, -1));
    if (token === '*:' && this.take('*')) return { kind: 'and', parts: [] };
    if (/[^\\]:$/.test(token)) return this.clause(fieldOf(token.slice(0, -1)), depth + 1);
    if (token === '*') return { kind: 'present', field };
    if (token.includes('%s')) throw new QueryError('"%s" is a template\'s placeholder');
    if (/[*?~^]|^\//.test(token.replace(/\\./g, ''))) {
      throw new QueryError(
        `"${token}" needs Solr: wildcards, patterns, fuzzy matches and boosts are not applied here`,
      );
    }
    return valueOf(field, token);
  }
}

function fieldOf(name: string): keyof Note {
  const field = FIELDS.find((known) => known === name);
  if (field) return field;
  throw new QueryError(`notes have no field "${name}", only ${FIELDS.join(', ')}`);
}

function valueOf(field: keyof Note, written: string): Query {
  const value = written.replace(/\\(.)/g, '$1');
  if (value.trim() === '') throw new QueryError('a phrase is empty');
  return { kind: 'value', field, value };
}

function rangeOf(field: keyof Note, token: string): Query {
  const [from, word, to, ...rest] = token
    .slice(1, -1)
    .replace(/["'\\]/g, '')
    .trim()
    .split(/\s+/);
  if (!from || word !== 'TO' || !to || rest.length > 0) {
    throw new QueryError(`"${token}" is not a range such as [2019-01-01 TO 2019-12-31]`);
  }
  if (field !== 'report_date') throw new QueryError('a range applies only to report_date');
  return { kind: 'range', field, from, to, open: [token.startsWith('{'), token.endsWith('}')] };
}

export function parseQuery(text: string): Query {
  if (text.length > LONGEST)
    throw new QueryError(`it is longer than ${LONGEST.toLocaleString('en-US')} characters`);
  return text.trim() === '' ? { kind: 'and', parts: [] } : new Parser(text).whole();
}
