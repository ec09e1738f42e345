import type { Span } from '../../syntax/diagnostic.ts';

export interface Suggestion {
  readonly label: string;
  readonly kind:
    | 'feature'
    | 'field'
    | 'value'
    | 'keyword'
    | 'operator'
    | 'declaration'
    | 'argument'
    | 'snippet';
  /** What to insert. For a `snippet`, with `${1:placeholders}` as in LSP and Monaco. */
  readonly text: string;
  readonly detail?: string;
}

/** A suggestion whose text replaces the span. */
export interface Completion extends Suggestion, Span {
  /** What to match the typed part of the span against. */
  readonly filter: string;
}

export function suggest(kind: Suggestion['kind'], label: string, detail?: string): Suggestion {
  return { kind, label, text: label, detail };
}
