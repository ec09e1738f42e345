import type { Context } from '../syntax/tree.ts';

/** Plain data. An ObjectId is `{ $oid }` and a 64-bit integer is `{ $numberLong }`. */
export type Json = null | boolean | number | string | readonly Json[] | JsonObject;
export interface JsonObject {
  readonly [key: string]: Json;
}

export type Pipeline = readonly JsonObject[];

/** Which results a pipeline reads, and what it groups them by. */
export interface Target {
  readonly job: string;
  readonly context: Context;
}

/** The user's text as a constant: in an expression, a leading `$` would name a field. */
export function literal(text: string): Json {
  return text.startsWith('$') ? { $literal: text } : text;
}

const guards = new WeakSet<object>();

/** Marks routine code against messy values. It prints on one line, so the pipeline's shape shows. */
export function guard(expression: JsonObject): Json {
  guards.add(expression);
  return expression;
}

export function isMarkedGuard(value: object): boolean {
  return guards.has(value);
}

export function bind(vars: JsonObject, body: Json): Json {
  return { $let: { vars, in: body } };
}

export const COMPARISON_OPERATORS = {
  '<': '$lt',
  '<=': '$lte',
  '>': '$gt',
  '>=': '$gte',
  '==': '$eq',
  '!=': '$ne',
} as const;

export const ARITHMETIC_OPERATORS = {
  '+': '$add',
  '-': '$subtract',
  '*': '$multiply',
  '/': '$divide',
  '%': '$mod',
  '^': '$pow',
} as const;

/** `NOT` keeps its first operand and takes away the others. */
export function joined(operator: 'AND' | 'OR' | 'NOT', operands: readonly Json[]): Json {
  if (operator === 'OR') return { $or: operands };
  return {
    $and: operands.map((each, i) => (operator === 'NOT' && i > 0 ? { $not: [each] } : each)),
  };
}
