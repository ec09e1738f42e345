/** What a criterion can be made of: the features of the file and its job, their fields and values. */
import { quotableTexts } from '../analysis/catalog.ts';
import { profilesOf, storedBehind, total } from '../language/fields.ts';
import type { Clause } from '../plan/clause.ts';
import type { Compilation } from '../plan/compile.ts';
import { hasSingleRows, tilingIn } from '../plan/narrow.ts';
import type { Span } from '../syntax/diagnostic.ts';
import { isName } from '../syntax/lexer.ts';
import { compareText } from '../values.ts';

export interface FeatureChoice {
  readonly name: string;
  readonly isExpression: boolean;
  /** Known for the job's own features. */
  readonly patients?: number;
}

export interface FieldChoice {
  readonly name: string;
  readonly holds: 'number' | 'text' | 'boolean';
  readonly range?: { readonly min: number; readonly median: number; readonly max: number };
  /** The commonest first. */
  readonly texts: readonly { readonly text: string; readonly count: number }[];
}

/** They describe the run or locate the match, and say nothing of the patient. */
const BOOKKEEPING =
  /^(?:_ids?|job_\w+|pipeline_\w+|phenotype_\w+|nlpql_features?|owner|batch|inserted_date|report_date|solr_id|(?:note_)?(?:start|end)|sentence|result_display|history|cues|raw_definition_text|context_type|display_name)(?:_\d+)?$/;
const FIRST_FIELDS = [
  'value',
  'dimension_X',
  'dimension_Y',
  'dimension_Z',
  'negation',
  'temporality',
  'experiencer',
  'term',
];

/** The features that a clause at this place may name: all but those that rest on its own define. */
export function featureChoices(compilation: Compilation, at?: Span): FeatureChoice[] {
  const { defines, symbols } = compilation;
  const own = defines.find(({ statements }) =>
    statements.some(({ start, end }) => at && start <= at.start && at.end <= end),
  );
  const barred = new Set(own ? [own.name] : []);
  for (const name of barred) {
    for (const each of defines) if (each.uses.includes(name)) barred.add(each.name);
  }
  for (const { name, clause } of defines) if (!clause) barred.add(name);
  const expressions = new Set(
    defines.flatMap(({ name, kind }) => (kind === 'expression' ? name : [])),
  );
  return [...symbols.features]
    .filter((name) => isName(name) && !barred.has(name))
    .sort((a, b) => compareText(a.toLowerCase(), b.toLowerCase()))
    .map((name) => {
      const isExpression = expressions.has(name);
      return {
        name,
        isExpression,
        patients: isExpression ? undefined : symbols.stored.get(name)?.patients,
      };
    });
}

function fieldChoice(compilation: Compilation, feature: string, name: string): FieldChoice[] {
  const profiles = profilesOf(compilation, feature, name).map(({ profile }) => profile);
  const spelled = profiles.reduce((sum, each) => sum + each.spelledNumbers, 0);
  const [numbers, texts] = [total(profiles, 'numbers'), total(profiles, 'texts')];
  if (numbers + texts + total(profiles, 'booleans') === 0) return [];
  // Codes spell numbers too, but so do the values of a job that came as text.
  const isNumber = numbers > texts && (numbers > spelled || /^(?:value|dimension)/.test(name));
  const counts = new Map<string, number>();
  for (const { text, count } of profiles.flatMap(quotableTexts)) {
    counts.set(text, (counts.get(text) ?? 0) + count);
  }
  return [
    {
      name,
      holds: isNumber ? 'number' : numbers + texts > 0 ? 'text' : 'boolean',
      range: profiles.length === 1 ? profiles[0]?.range : undefined,
      texts: [...counts]
        .map(([text, count]) => ({ text, count }))
        .sort((a, b) => b.count - a.count),
    },
  ];
}

/** The fields of a feature that hold something to compare, the usual ones first. */
export function fieldChoices(compilation: Compilation, feature: string): FieldChoice[] {
  const clause = compilation.defines.find(({ name }) => name === feature)?.clause;
  if (clause && !hasSingleRows(clause)) return [];
  const names = storedBehind(compilation, feature).flatMap(({ fields = [] }) =>
    fields.map(({ name }) => name),
  );
  const rank = (name: string): number => FIRST_FIELDS.indexOf(name) + 1 || Infinity;
  return [...new Set(names)]
    .filter((name) => isName(name) && !BOOKKEEPING.test(name))
    .sort((a, b) => rank(a) - rank(b) || compareText(a, b))
    .flatMap((name) => fieldChoice(compilation, feature, name));
}

/** Whether it can stand in a window or be counted by days. */
export const hasOneDay = (clause: Clause): boolean => tilingIn(clause) === undefined;
