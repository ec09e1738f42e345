import type { Cue } from '../../mention.ts';

export type CueKind = Cue['kind'];

/** Phrases that act alike. `text/phrases.ts` says how a list is written. */
export interface CueGroup {
  readonly phrases: string;
  /** What the phrases say of a finding. Without it they only end scopes, or look like cues. */
  readonly kind?: CueKind;
  /**
   * Where the finding is. `either` looks back when the cue closes its clause ("fever denied"),
   * and `predicate` also when it follows a noun ("HIV negative man"). `both` looks both ways.
   */
  readonly finding?: 'after' | 'before' | 'either' | 'predicate' | 'both';
  /** The most words between cue and finding, with no comma. Without it, the rest of the clause. */
  readonly within?: number;
  /** They reach only the items after the first of a list with "or". */
  readonly skipsFirstItem?: boolean;
  /** The scopes that the phrases end. */
  readonly ends?: readonly CueKind[];
  /**
   * `at-clause`: they end a scope only after a comma, "and" or "with", and not in a list with "or".
   * `until-comma`: the scope resumes at the list's next item.
   */
  readonly ending?: 'at-clause' | 'until-comma';
  /** They also overrule the section's heading, or the line that introduces a list. */
  readonly overrules?: boolean;
}
