import { LIMITS } from '../limits.ts';
import { counted, excerpt } from '../wording.ts';
import type { Cursor } from './cursor.ts';
import { changeTo, error, fix, insert, replace, spanOf } from './diagnostic.ts';
import type { Diagnostic, Fix, Span } from './diagnostic.ts';
import {
  nothingOnTheLeft,
  omittedVariable,
  rejectAndBeforeNot,
  slipAfterOperand,
  unitAhead,
} from './expression-slips.ts';
import { isLogic, isOperator, MISSPELLED_OPERATORS, OPERATORS, PRECEDENCE } from './operators.ts';
import type { Operator } from './operators.ts';
import { parseAtLeast, parseDays, parseRelation } from './parse-time.ts';
import { unquote } from './quoting.ts';
import { atLeastAhead, daysAhead, relationAhead, windowAhead } from './time-keywords.ts';
import type { Expression } from './tree.ts';
import { nodesOf } from './walk.ts';

export const UNSUPPORTED_WORDS: readonly string[] = ['is', 'like', 'between', 'in'];

interface WrittenOperator {
  readonly operator: Operator;
  /** `< =` is two tokens. */
  readonly tokens: number;
  readonly misspelled: boolean;
}

function operatorAhead(cursor: Cursor): WrittenOperator | undefined {
  const { kind, text } = cursor.peek();
  if (kind !== 'logic' && kind !== 'operator') return undefined;
  const joined = text + cursor.peek(1).text;
  if (/^(?:[<>=!]=|=[<>]|<>)$/.test(joined) && text.length === 1) {
    const operator = MISSPELLED_OPERATORS.get(joined) ?? (joined as Operator);
    return { operator, tokens: 2, misspelled: true };
  }
  const upper = text.toUpperCase();
  if (isOperator(upper)) return { operator: upper, tokens: 1, misspelled: false };
  const meant = MISSPELLED_OPERATORS.get(text);
  return meant && { operator: meant, tokens: 1, misspelled: true };
}

function unsupported(cursor: Cursor, at: Span, what: string): void {
  const message = `${what} is not supported; ClarityNLP cannot run it either.`;
  cursor.fail(error('not-supported', at, message));
}

export function tooManyOperands(at: Span): Diagnostic {
  const message = `This expression is too long. The limit is ${counted(LIMITS.operands, 'operand')}.`;
  return error('limit-operands', at, message);
}

class ExpressionParser {
  private readonly cursor: Cursor;
  private operands = 0;
  /** How many lists of `AT LEAST n OF` are open. */
  private lists = 0;
  private lastVariable: string | undefined;

  constructor(cursor: Cursor) {
    this.cursor = cursor;
  }

  /** Expression: Operand ((Operator | Relation) Operand | Days)*, grouped by precedence */
  expression(lowest: number): Expression {
    const { cursor } = this;
    let left = this.operand();
    while (!cursor.lost) {
      const andNot = cursor.at('and') && cursor.at('not', 1) && relationAhead(cursor, 1);
      if (andNot || relationAhead(cursor) || daysAhead(cursor)) {
        if (PRECEDENCE.time < lowest) break;
        if (andNot) rejectAndBeforeNot(cursor);
        left = daysAhead(cursor) ? this.days(left) : this.time(left);
        continue;
      }
      const written = unitAhead(cursor) ? undefined : operatorAhead(cursor);
      if (!written || OPERATORS[written.operator].precedence < lowest) break;
      const { operator, operatorSpan } = this.operator(written, left);
      const right =
        operator === '^'
          ? this.nested(PRECEDENCE.sign)
          : this.expression(OPERATORS[operator].precedence + 1);
      left = { kind: 'binary', operator, operatorSpan, left, right, ...spanOf(left, right) };
    }
    if (!cursor.lost) this.rejectWhatFollows();
    return left;
  }

  private time(left: Expression): Expression {
    const { cursor } = this;
    const first = cursor.peek();
    const relation = parseRelation(cursor);
    const operatorSpan = cursor.spanFrom(first);
    const right = cursor.lost ? this.missing() : this.expression(PRECEDENCE.time + 1);
    return { kind: 'time', relation, operatorSpan, left, right, ...spanOf(left, right) };
  }

  private days(operand: Expression): Expression {
    const { cursor } = this;
    const first = cursor.peek();
    // It has no operand on its right, so it counts as one, to keep a chain of them bounded.
    if (++this.operands > LIMITS.operands) cursor.fail(tooManyOperands(first));
    const count = parseDays(cursor);
    const operatorSpan = cursor.spanFrom(first);
    return { kind: 'days', count, operatorSpan, operand, ...spanOf(operand, operatorSpan) };
  }

  /** List: AtLeast `(` Expression (`,` Expression)* `)` */
  private atLeast(): Expression {
    const { cursor } = this;
    const first = cursor.peek();
    const count = parseAtLeast(cursor);
    const operatorSpan = cursor.spanFrom(first);
    const open = cursor.lost ? undefined : cursor.accept('(');
    const operands: Expression[] = [];
    if (open) {
      this.lists++;
      do operands.push(this.nested(0));
      while (!cursor.lost && cursor.accept(','));
      this.lists--;
      this.close(open, 'an operator, a comma or )');
    } else {
      cursor.expected('a list in parentheses, such as (A, B, C)');
      operands.push(this.missing());
    }
    return { kind: 'atLeast', count, operatorSpan, operands, ...cursor.spanFrom(first) };
  }

  private operator(
    written: WrittenOperator,
    left?: Expression,
  ): { operator: Operator; operatorSpan: Span } {
    const { cursor } = this;
    const before = cursor.previous;
    const first = cursor.next();
    // A word needs the spaces that a symbol could do without.
    const respell = (at: Span, meant: Operator): Fix => {
      const space = (touches: boolean): string => (touches && isLogic(meant) ? ' ' : '');
      const text = space(before.end === at.start) + meant + space(cursor.peek().start === at.end);
      return fix(`Change to ${meant}`, replace(at, text));
    };
    const typed = written.tokens === 2 ? `${first.text} ${cursor.next().text}` : first.text;
    const operatorSpan = cursor.spanFrom(first);
    const { operator } = written;
    if (operator === 'AND' && (cursor.at('not') || cursor.at('!'))) {
      const both = spanOf(first, cursor.next());
      const message = 'NOT already means "and not": write A NOT B.';
      const { title, edits } = respell(both, 'NOT');
      // `NOT` binds tighter, and would part the last comparison from the others on its result.
      const splits =
        left?.kind === 'binary' &&
        left.operator === 'AND' &&
        nodesOf(left.right).some(({ kind }) => kind === 'field');
      const enclosing = splits ? [insert(left.start, '('), insert(left.end, ')')] : [];
      cursor.reject(error('and-not', both, message, fix(title, ...enclosing, ...edits)));
      return { operator: 'NOT', operatorSpan: both };
    }
    const isRange =
      typed === '–' &&
      before.kind === 'number' &&
      before.end === first.start &&
      cursor.peek().kind === 'number';
    if (isRange) {
      const message =
        'NLPQL has no ranges. Compare the field twice, as in T.value >= 100 AND T.value <= 102.';
      cursor.reject(error('wrong-operator', operatorSpan, message));
    } else if (written.misspelled) {
      const repair = respell(operatorSpan, operator);
      const message = `${typed} is not an NLPQL operator. Write ${operator} instead.`;
      cursor.reject(error('wrong-operator', operatorSpan, message, repair));
    }
    return { operator, operatorSpan };
  }

  private rejectWhatFollows(): void {
    const { cursor } = this;
    // In a list, `100,5 < U.value` is the end of one operand and the start of the next.
    if (this.lists > 0 && cursor.at(',') && cursor.peek(2).kind === 'operator') return;
    const slip = slipAfterOperand(cursor);
    if (slip) return cursor.fail(slip);
    if (!UNSUPPORTED_WORDS.some((word) => cursor.at(word))) return;
    const word = cursor.peek().text.toUpperCase();
    unsupported(cursor, cursor.peek(), word === 'IS' ? 'IS NULL' : word);
  }

  private nested(lowest: number): Expression {
    return this.cursor.nested(() => this.expression(lowest)) ?? this.missing();
  }

  private missing(): Expression {
    const { end } = this.cursor.previous;
    return { kind: 'missing', start: end, end };
  }

  /** Operand: Sign Operand | `(` Expression `)` | List | Number | Text | Variable */
  private operand(): Expression {
    const { cursor } = this;
    const token = cursor.peek();
    if (cursor.at('(')) return this.parenthesised();
    if (atLeastAhead(cursor)) return this.atLeast();
    if (windowAhead(cursor) || daysAhead(cursor)) {
      cursor.fail(nothingOnTheLeft(cursor));
      return this.missing();
    }
    if (cursor.at('not') || cursor.at('!')) return this.complement();
    const sign = token.kind === 'operator' && (MISSPELLED_OPERATORS.get(token.text) ?? token.text);
    if (sign === '-' || sign === '+') {
      this.operator({ operator: sign, tokens: 1, misspelled: sign !== token.text });
      const operand = this.nested(PRECEDENCE.sign);
      return { kind: 'sign', operator: sign, operand, ...spanOf(token, operand) };
    }
    if (!['number', 'text', 'name'].includes(token.kind) || cursor.atStatement()) {
      const slip = omittedVariable(cursor, this.lastVariable);
      if (slip) cursor.fail(slip);
      else cursor.expected('a feature, a field or a value');
      return this.missing();
    }
    if (++this.operands > LIMITS.operands) {
      cursor.fail(tooManyOperands(token));
      return this.missing();
    }
    if (token.kind === 'name') return this.variable();
    cursor.next();
    return token.kind === 'number'
      ? { kind: 'number', value: Number(token.text), ...spanOf(token) }
      : { kind: 'text', value: unquote(token.text), ...spanOf(token) };
  }

  private complement(): Expression {
    const message =
      'NOT needs something on its left. A NOT B keeps those who have A and do not have B.';
    this.cursor.reject(error('unary-not', this.cursor.next(), message));
    return this.nested(OPERATORS.NOT.precedence + 1);
  }

  private parenthesised(): Expression {
    const { cursor } = this;
    const open = cursor.next();
    const inner = this.nested(0);
    this.close(open, 'an operator or )');
    return { kind: 'paren', inner, ...cursor.spanFrom(open) };
  }

  private close(open: Span, expected: string): void {
    const { cursor } = this;
    if (cursor.lost || cursor.accept(')')) return;
    if (!cursor.at(';') && !cursor.atBoundary()) return cursor.expected(expected);
    const repair = fix('Insert )', insert(cursor.previous.end, ')'));
    cursor.fail(error('unclosed-parenthesis', open, 'This ( is never closed.', repair));
  }

  /** Variable: `true` | `false` | Name (`.` Name)? */
  private variable(): Expression {
    const { cursor } = this;
    const negated = cursor.previous.text.toLowerCase() === 'not';
    const feature = cursor.name();
    const word = feature.text.toLowerCase();
    if (!cursor.accept('.')) {
      if (word === 'true' || word === 'false') {
        return { kind: 'boolean', value: word === 'true', ...spanOf(feature) };
      }
      const opens =
        cursor.at('(') || cursor.at('[') || ['text', 'number'].includes(cursor.peek().kind);
      if (negated && opens && UNSUPPORTED_WORDS.includes(word)) {
        unsupported(cursor, feature, word.toUpperCase());
      } else if (cursor.at('(') && cursor.peek().start === feature.end) {
        unsupported(cursor, feature, `${excerpt(feature.text)}(...)`);
      }
      return { kind: 'feature', feature, ...spanOf(feature) };
    }
    if (cursor.peek().kind !== 'name' || cursor.atStatement()) {
      const at = cursor.spanFrom(feature);
      const repair = changeTo(at, `${feature.text}.value`);
      cursor.fail(error('syntax', at, 'Expected the name of a field after the dot.', repair));
      return { kind: 'field', feature, field: { text: '', start: at.end, end: at.end }, ...at };
    }
    const field = cursor.name();
    const at = spanOf(feature, field);
    this.lastVariable = `${feature.text}.${field.text}`;
    if (cursor.at('(')) unsupported(cursor, at, `${excerpt(`${feature.text}.${field.text}`)}(...)`);
    return { kind: 'field', feature, field, ...at };
  }
}

/** Reads as much of an expression as there is; what is lacking becomes a `missing` node. */
export function parseExpression(cursor: Cursor): Expression {
  return new ExpressionParser(cursor).expression(0);
}
