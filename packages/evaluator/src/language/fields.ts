import type { FeatureProfile, FieldProfile } from '../analysis/catalog.ts';
import type { Compilation } from '../plan/compile.ts';
import { originsOf } from '../plan/origins.ts';

/** The job's features whose results `name.field` reads. */
export function storedBehind(compilation: Compilation, name: string): FeatureProfile[] {
  const { symbols } = compilation;
  const statements = symbols.defines.get(name) ?? [];
  const own = statements.some(({ task }) => task) ? [name] : [];
  return [...new Set([...own, ...originsOf(compilation, name)])].flatMap(
    (each) => symbols.stored.get(each) ?? [],
  );
}

/** What the field holds in each of those features that has it. */
export function profilesOf(
  compilation: Compilation,
  name: string,
  field: string,
): { feature: string; profile: FieldProfile }[] {
  return storedBehind(compilation, name).flatMap((feature) => {
    const profile = feature.fields?.find((each) => each.name === field && each.present > 0);
    return profile ? [{ feature: feature.name, profile }] : [];
  });
}

export function total(
  profiles: readonly FieldProfile[],
  count: 'examined' | 'filled' | 'numbers' | 'texts' | 'booleans',
): number {
  return profiles.reduce((sum, profile) => sum + profile[count], 0);
}

/** Never `0%` for some, nor `100%` for nearly all. */
function share(part: number, whole: number): string {
  if (part === 0 || part === whole) return part === 0 ? '0%' : '100%';
  return `${Math.min(99, Math.max(1, Math.round((100 * part) / whole)))}%`;
}

/** `number, 98% filled` */
export function fieldSummary(profiles: readonly FieldProfile[]): string {
  const filled = total(profiles, 'filled');
  if (filled === 0) return profiles.every(({ exact }) => exact) ? 'empty' : 'empty in a sample';
  const types = [
    total(profiles, 'numbers') > 0 && 'number',
    total(profiles, 'texts') > 0 && 'text',
    total(profiles, 'booleans') > 0 && 'true/false',
  ];
  const about = profiles.every(({ exact }) => exact) ? '' : 'about ';
  const type = types.filter(Boolean).join(' or ') || 'other';
  return `${type}, ${about}${share(filled, total(profiles, 'examined'))} filled`;
}
