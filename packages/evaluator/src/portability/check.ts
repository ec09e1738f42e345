import type { Fix, Span } from '../syntax/diagnostic.ts';
import type { Scope } from './scope.ts';

/** A fix that keeps every define's patients and documents. No other kind is offered. */
export interface Rewrite extends Fix {
  /** The defines that it adds or moves. Two rewrites that share one cannot be applied together. */
  readonly claims?: readonly string[];
}

export interface Finding {
  readonly at: Span;
  readonly message: string;
  readonly rewrite?: Rewrite | undefined;
}

/** Finds one way in which ClarityNLP departs from its specification. */
export interface PortabilityCheck {
  readonly code: `claritynlp-${string}`;
  readonly find: (scope: Scope) => Finding[];
}

export const REJECTS = 'ClarityNLP will reject the whole job';
export const DROPS = 'ClarityNLP will drop this define without an error';
export const FINDS_NOBODY = 'ClarityNLP will find nobody for this define, and report no error';

/** `ClarityNLP will return other patients`, or documents in Document context. */
export function returnsOthers({ compilation }: Scope): string {
  return `ClarityNLP will return other ${compilation.context}s`;
}
