import type { Span } from '../syntax/diagnostic.ts';

/** Every string is plain text, much of it from the file or the job. The editor escapes it. */
export interface Hover extends Span {
  readonly kind: 'feature' | 'field' | 'operator' | 'declaration';
  readonly title: string;
  /** What sort of thing it is: `final expression`, `number, 98% filled`. */
  readonly detail: string;
  readonly facts: readonly { readonly label: string; readonly value: string }[];
  /** A sentence or two on what it means. */
  readonly meaning?: string;
  /** The NLPQL that defines it, cut short if long. */
  readonly code?: string;
  /** The sentence of one of its results. */
  readonly sentence?: string;
}
