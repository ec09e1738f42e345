import type { Fix } from '../../syntax/diagnostic.ts';

/** A fix that keeps every define's patients and documents. No other kind is offered. */
export interface Rewrite extends Fix {
  /** The defines that it adds or moves. Two rewrites that share one cannot be applied together. */
  readonly claims?: readonly string[];
}
