/** An expression as the clause tree shows it, with enough of its text to write it back unchanged. */
import type { Span } from '../syntax/diagnostic.ts';
import { OPERATORS, PRECEDENCE } from '../syntax/operators.ts';
import { operatorWords } from '../syntax/time-words.ts';
import type { TimeRelation } from '../syntax/tree.ts';
import { mark, operator } from './words.ts';
import type { Word } from './words.ts';

interface Placed {
  /** Where it is written, inside its parentheses: the span of its clause. Absent for a new part. */
  readonly at?: Span;
  /** With its parentheses. */
  readonly outer?: Span;
  readonly parentheses: number;
}

/** A feature, a math subexpression or a quoted day. */
export interface SinglePart extends Placed {
  readonly kind: 'single';
  readonly word: Word;
  readonly precedence: number;
  /** How many comparisons it tests on one result; 1 for a feature. */
  readonly tests: number;
  readonly isDay?: boolean;
}

export type Join =
  | { readonly kind: 'AND' | 'OR' }
  | { readonly kind: 'NOT' }
  | { readonly kind: 'atLeast'; readonly count: number }
  | { readonly kind: 'days'; readonly count: number }
  | { readonly kind: 'time'; readonly relation: TimeRelation };

export type CompoundPart = Placed &
  Join & {
    readonly operands: readonly Part[];
    /** The words before, between and after the operands, for as long as those written still fit. */
    readonly joints?: readonly (readonly Word[])[];
    /** The line break and indent before and after its last operator, if they have one. */
    readonly breaks?: { readonly before?: string; readonly after?: string };
  };

export type Part = SinglePart | CompoundPart;

/** All, any or at least so many of its operands, whose order does not matter. */
export const isGroup = (
  part: Part | undefined,
): part is CompoundPart & { kind: 'AND' | 'OR' | 'atLeast' } =>
  part?.kind === 'AND' || part?.kind === 'OR' || part?.kind === 'atLeast';

export function precedenceOf(part: Part): number {
  switch (part.kind) {
    case 'single':
      return part.precedence;
    case 'AND':
    case 'OR':
    case 'NOT':
      return OPERATORS[part.kind].precedence;
    case 'time':
    case 'days':
      return PRECEDENCE.time;
    case 'atLeast':
      return Infinity;
  }
}

function jointsOf(part: CompoundPart): (readonly Word[])[] {
  const between = (word: Word): Word[][] => part.operands.slice(1).map(() => [word]);
  const counted = (kind: 'atLeast' | 'days', value: number): Word =>
    operator(operatorWords({ kind, count: { value, start: 0, end: 0 } }));
  switch (part.kind) {
    case 'AND':
    case 'OR':
    case 'NOT':
      return [[], ...between({ ...operator(part.kind), lead: part.breaks?.before }), []];
    case 'time':
      return [[], [operator(operatorWords(part))], []];
    case 'days':
      return [[], [counted(part.kind, part.count)]];
    case 'atLeast':
      return [[counted(part.kind, part.count), mark('(')], ...between(mark(',')), [mark(')')]];
  }
}

/** Parentheses go where precedence needs them, and wherever an edit mixes AND, OR and NOT. */
function needsParentheses(part: Part, parent: CompoundPart, index: number): boolean {
  if (parent.kind === 'atLeast') return false;
  const own = precedenceOf(part);
  if (own <= PRECEDENCE.not && !(part.at && parent.at)) return true;
  return own < precedenceOf(parent) + Math.sign(index);
}

export function wordsOf(part: Part, enclose = false): Word[] {
  const pairs = Array.from({ length: Math.max(part.parentheses, Number(enclose)) });
  const inner = part.kind === 'single' ? [part.word] : innerWords(part);
  return [...pairs.map(() => mark('(')), ...inner, ...pairs.map(() => mark(')'))];
}

function innerWords(part: CompoundPart): Word[] {
  return (part.joints ?? jointsOf(part)).flatMap((joint, index) => {
    const operand = part.operands[index];
    const [first, ...rest] = operand
      ? wordsOf(operand, needsParentheses(operand, part, index))
      : [];
    const lead = index > 0 ? part.breaks?.after : undefined;
    return first ? [...joint, { ...first, lead }, ...rest] : joint;
  });
}

/** The parts from the root down to the one that is written there. */
export function pathTo(part: Part, { start, end }: Span): Part[] | undefined {
  if (part.at?.start === start && part.at.end === end) return [part];
  const inner =
    part.kind === 'single'
      ? undefined
      : part.operands.find(({ at }) => at && at.start <= start && end <= at.end);
  const below = inner && pathTo(inner, { start, end });
  return below && [part, ...below];
}

export function singlesOf(part: Part): SinglePart[] {
  return part.kind === 'single' ? [part] : part.operands.flatMap(singlesOf);
}

/** The same for two parts that join their criteria alike. */
export function outlineOf(part: Part): string {
  return part.kind === 'single' ? '.' : `${part.kind}(${part.operands.map(outlineOf).join('')})`;
}
