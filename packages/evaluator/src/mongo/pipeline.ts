import type { LogicOperator } from '../syntax/operators.ts';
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

/** `NOT` keeps its first operand and takes away the others. */
export function joined(operator: LogicOperator, operands: readonly Json[]): Json {
  switch (operator) {
    case 'AND':
      return { $and: operands };
    case 'OR':
      return { $or: operands };
    case 'NOT':
      return { $and: operands.map((each, i) => (i > 0 ? { $not: [each] } : each)) };
  }
}
