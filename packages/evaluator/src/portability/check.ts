import type { PortabilityCode } from '../codes/portability.ts';
import type { Span } from '../syntax/diagnostic.ts';
import type { CheckedFile } from './checked-file.ts';
import type { Rewrite } from './rewrites/rewrite.ts';

/** One place where ClarityNLP will not do what the file says. */
export interface Difference {
  readonly at: Span;
  readonly message: string;
  readonly rewrite?: Rewrite | undefined;
}

/** Finds one way in which ClarityNLP departs from its specification. */
export interface PortabilityCheck {
  readonly code: PortabilityCode;
  readonly find: (checked: CheckedFile) => Difference[];
}

export const REJECTS = 'ClarityNLP will reject the whole job';
export const DROPS = 'ClarityNLP will drop this define without an error';
export const FINDS_NOBODY = 'ClarityNLP will find nobody for this define, and report no error';

/** `ClarityNLP will return other patients`, or documents in Document context. */
export function returnsOthers({ compilation }: CheckedFile): string {
  return `ClarityNLP will return other ${compilation.context}s`;
}
