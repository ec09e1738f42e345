import { quotableTexts } from '../../analysis/catalog.ts';
import type { FieldProfile } from '../../analysis/catalog.ts';
import type { Compilation } from '../../plan/compile.ts';
import { hasSingleRows } from '../../plan/narrow.ts';
import { tokenize, isName } from '../../syntax/lexer.ts';
import { quote } from '../../syntax/quoting.ts';
import type { DefineStatement } from '../../syntax/tree.ts';
import { nodesOf } from '../../syntax/walk.ts';
import { taskFieldsOf } from '../../tasks/task-calls.ts';
import { counted } from '../../wording.ts';
import { fieldSummary, profilesOf, storedBehind, total } from '../fields.ts';
import { suggest } from './suggestion.ts';
import type { Suggestion } from './suggestion.ts';

/** The define and all that rest on it. To use one of them inside it would make a cycle. */
function dependants({ defines }: Compilation, name: string): Set<string> {
  const users = new Map<string, string[]>(defines.map((define) => [define.name, []]));
  for (const define of defines) for (const used of define.uses) users.get(used)?.push(define.name);
  const found = new Set([name]);
  for (const each of found) for (const user of users.get(each) ?? []) found.add(user);
  return found;
}

export function featureSuggestions(
  compilation: Compilation,
  within: DefineStatement,
): Suggestion[] {
  const { symbols, defines } = compilation;
  const own = within.name?.text ?? '';
  const barred = dependants(compilation, own);
  if (symbols.defines.get(own)?.some(({ task }) => task)) barred.delete(own);
  const kinds = new Map(defines.map(({ name, kind }) => [name, kind]));
  return [...symbols.features]
    .filter((name) => !barred.has(name) && isName(name))
    .map((name) => {
      const stored = kinds.get(name) === 'expression' ? undefined : symbols.stored.get(name);
      return suggest('feature', name, stored ? counted(stored.results, 'result') : kinds.get(name));
    });
}

/** With no results to ask: the task's fields or else `value`, and the fields that the file's other defines compare. */
function guessedFields({ defines, file }: Compilation, feature: string): Suggestion[] {
  const written = defines
    .flatMap(({ analyses }) => analyses.filter(({ valid }) => valid))
    .flatMap(({ resolved }) => nodesOf(resolved))
    .flatMap((node) =>
      node.kind === 'field' && node.feature.text === feature ? [node.field.text] : [],
    );
  const known = new Map(taskFieldsOf(file, feature).map(({ name, holds }) => [name, holds]));
  const names = new Set([...(known.size > 0 ? known.keys() : ['value']), ...written]);
  return [...names].map((name) => suggest('field', name, known.get(name)));
}

const BOOKKEEPING = /^(?:_id|job_id|start|end|subject|.*_id|batch|concept_code)$/;

/** Measurements come first, and fields that are never filled last. */
function rank(name: string, profiles: readonly FieldProfile[]): number {
  if (total(profiles, 'filled') === 0) return 4;
  if (BOOKKEEPING.test(name)) return 3;
  return name === 'value' ? 0 : total(profiles, 'numbers') > 0 ? 1 : 2;
}

export function fieldSuggestions(compilation: Compilation, feature: string): Suggestion[] {
  const clause = compilation.defines.find(({ name }) => name === feature)?.clause;
  if (!compilation.symbols.features.has(feature) || (clause && !hasSingleRows(clause))) return [];
  const fields = new Map<string, FieldProfile[]>();
  for (const profile of storedBehind(compilation, feature).flatMap((each) => each.fields ?? [])) {
    const writable = tokenize(`a.${profile.name}`)[2];
    if (profile.present === 0 || writable?.kind !== 'name' || writable.text !== profile.name)
      continue;
    fields.set(profile.name, [...(fields.get(profile.name) ?? []), profile]);
  }
  if (fields.size === 0) return guessedFields(compilation, feature);
  return [...fields]
    .sort((a, b) => rank(...a) - rank(...b) || a[0].localeCompare(b[0], 'en'))
    .map(([name, profiles]) => suggest('field', name, fieldSummary(profiles)));
}

/** The texts that the field really holds, commonest first. */
export function valueSuggestions(
  compilation: Compilation,
  feature: string,
  field: string,
): Suggestion[] {
  const profiles = profilesOf(compilation, feature, field).map(({ profile }) => profile);
  const counts = new Map<string, number>();
  for (const { text, count } of profiles.flatMap(quotableTexts)) {
    counts.set(text, (counts.get(text) ?? 0) + count);
  }
  const known = taskFieldsOf(compilation.file, feature).find(({ name }) => name === field)?.values;
  if (profiles.length === 0 && known) return known.map((text) => suggest('value', quote(text)));
  const sample = profiles.every(({ exact }) => exact) ? '' : ' in a sample';
  const booleans = total(profiles, 'booleans') > 0 ? ['true', 'false'] : [];
  return [
    ...booleans.map((word) => suggest('value', word)),
    ...[...counts]
      .sort(([, a], [, b]) => b - a)
      .map(([text, count]) => suggest('value', quote(text), counted(count, 'result') + sample)),
  ];
}
