import type { Diagnostic } from '../../syntax/diagnostic.ts';
import type { Context, SourceFile } from '../../syntax/tree.ts';
import type { Analysis } from '../analyse.ts';
import type { Catalog, FieldProfile } from '../catalog.ts';
import type { Symbols } from '../symbols.ts';

export interface CheckInput {
  readonly file: SourceFile;
  readonly context: Context;
  readonly symbols: Symbols;
  /** The expressions that have no error. */
  readonly analyses: readonly Analysis[];
  /** Absent when there is no job. */
  readonly catalog: Catalog | undefined;
  /** The stored features whose results `name.field` reads: itself, or those behind a define. */
  readonly origins: (name: string) => readonly string[];
}

/** Finds one kind of thing worth a warning. */
export type Check = (input: CheckInput) => Diagnostic[];

/**
 * What `name.field` holds, for each origin that has results. `undefined` when that is not known
 * exactly for all of them, or there are none. A field that no result has gives an empty list.
 */
export function exactProfiles(
  { symbols, origins }: Pick<CheckInput, 'symbols' | 'origins'>,
  name: string,
  field: string,
): FieldProfile[] | undefined {
  const features = origins(name).flatMap((origin) => symbols.stored.get(origin) ?? []);
  const profiles: FieldProfile[] = [];
  for (const feature of features) {
    const profile = feature.fields?.find((each) => each.name === field);
    if (!(profile ? profile.exact : feature.allFields)) return undefined;
    if (profile && profile.present > 0) profiles.push(profile);
  }
  return features.length > 0 ? profiles : undefined;
}
