import type { FieldProfile } from '../../analysis/catalog.ts';
import type { Compilation } from '../../plan/compile.ts';
import { originsOf } from '../../plan/origins.ts';
import type { Define } from '../../plan/plan-defines.ts';
import { quote } from '../../syntax/quoting.ts';
import type { Expression } from '../../syntax/tree.ts';
import { narrowUses } from '../narrow-uses.ts';
import type { NarrowingEdit } from '../narrow-uses.ts';
import { doubtedValues } from './doubts.ts';
import type { Doubt } from './doubts.ts';

/** The edit after which a define no longer reads the results in doubt. */
export interface LeavingOut extends NarrowingEdit {
  /** The features that have such results. */
  readonly features: readonly string[];
}

interface Doubted {
  readonly field: string;
  readonly value: string;
  /** Every result has the field. */
  readonly filled: boolean;
}

/** Undefined if nothing under the define has such results. */
export function leaveOut(
  compilation: Compilation,
  root: Define,
  doubts: readonly Doubt[],
): LeavingOut | undefined {
  const { defines, stored } = compilation.symbols;
  const features = new Set<string>();

  const doubtedIn = (name: string, math?: Expression): Doubted[] => {
    const isExpression = defines.get(name)?.every(({ task }) => !task) === true;
    const profilesOf = (field: string): FieldProfile[] =>
      (isExpression ? originsOf(compilation, name) : [name]).flatMap(
        (feature) => stored.get(feature)?.fields?.find((each) => each.name === field) ?? [],
      );
    // An expression is edited where it is defined. Only a bound depends on the test that is made here.
    const found = doubts
      .filter(({ kind }) => kind === 'bound' || !isExpression)
      .flatMap((doubt) => {
        const { field } = doubt;
        const profiles = profilesOf(field);
        const filled = profiles.every((each) => each.exact && each.filled === each.examined);
        return doubtedValues(doubt, profiles, math).map((value) => ({ field, value, filled }));
      });
    if (found.length > 0) features.add(name);
    return found;
  };
  const barring = (name: string, doubted: readonly Doubted[]): string[] =>
    doubted.map(({ field, value }) => `NOT ${name}.${field} == ${quote(value)}`);

  const edit = narrowUses(compilation, root, {
    afterMath: (name, math) => barring(name, doubtedIn(name, math)).join(' ') || undefined,
    ofName: (name) => {
      const [first, ...others] = doubtedIn(name);
      if (!first) return undefined;
      // `!=` would also drop the results that lack the field.
      const start = first.filled
        ? [`${name}.${first.field} != ${quote(first.value)}`]
        : [`${name}.nlpql_feature == ${quote(name)}`, ...barring(name, [first])];
      return [...start, ...barring(name, others)].join(' ');
    },
    nameFor: (name) => name + ((doubts.length === 1 && doubts[0]?.suffix) || 'WithoutDoubt'),
  });
  return edit && { ...edit, features: [...features] };
}
