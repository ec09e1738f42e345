import type { FieldProfile } from '../analysis/catalog.ts';
import { featureFactsOf } from '../insight/feature-facts.ts';
import { plainWords } from '../insight/plain-words.ts';
import type { Compilation } from '../plan/compile.ts';
import { spanOf } from '../syntax/diagnostic.ts';
import type { Span } from '../syntax/diagnostic.ts';
import { OPERATORS } from '../syntax/operators.ts';
import { quote } from '../syntax/quoting.ts';
import { operatorWords } from '../syntax/time-words.ts';
import type { FieldNode } from '../syntax/tree.ts';
import { nodesOf } from '../syntax/walk.ts';
import { counted, formatCount } from '../wording.ts';
import { definition } from './definition.ts';
import { fieldSummary, profilesOf } from './fields.ts';
import type { Hover } from './hover-content.ts';
import { operatorMeaning, timeMeaning } from './meanings.ts';
import { occurrenceAt } from './occurrences.ts';
import type { Occurrence } from './occurrences.ts';
import { documentSetFacts, plainSummary, taskHover } from './task-hover.ts';
import { taskFieldsOf } from '../tasks/task-calls.ts';
import { touching } from '../syntax/tokens.ts';

type Facts = Hover['facts'];

const facts = (values: Record<string, string | number | false | undefined>): Facts =>
  Object.entries(values).flatMap(([label, value]) =>
    value === undefined || value === false
      ? []
      : [{ label, value: typeof value === 'number' ? formatCount(value) : value }],
  );

function shortened(text: string): string {
  const kept = text
    .slice(0, 800)
    .split(/\r\n?|\n/)
    .slice(0, 12)
    .join('\n');
  return kept.length < text.replaceAll('\r\n', '\n').length ? `${kept} ...` : kept;
}

function nameHover(compilation: Compilation, at: Occurrence): Hover | undefined {
  const { file, symbols, context, catalog } = compilation;
  const sources = definition(compilation, at.start)
    .flatMap(({ start }) => touching(file.statements, start) ?? [])
    .map(({ start, end }) => file.source.slice(start, end));
  const code = sources.length > 0 && !at.declares ? shortened(sources.join('\n')) : undefined;
  const common = { title: at.name, code, facts: [], ...spanOf(at) };
  if (at.space !== 'feature') {
    const types = at.space === 'documentset' ? documentSetFacts(compilation, at.name) : [];
    return { ...common, kind: 'declaration', detail: at.space, facts: types };
  }
  const define = compilation.defines.find(({ name }) => name === at.name);
  const final = define?.final ? 'final ' : '';
  if (define?.kind === 'expression') {
    const meaning = define.clause
      ? shortened(
          `${plainWords(define.clause, { context, facts: featureFactsOf(compilation) }).sentence}.`,
        )
      : `It cannot run until the error in ${define.blockedBy ?? 'it'} is mended.`;
    return { ...common, kind: 'feature', detail: `${final}expression`, meaning };
  }
  const stored = symbols.stored.get(at.name);
  if (!define && !stored) return undefined;
  return {
    ...common,
    kind: 'feature',
    detail: define ? `${final}task` : 'feature of the job',
    facts: facts({
      Results: stored?.results ?? (catalog && 0),
      Patients: stored?.patients,
      Documents: stored?.documents,
    }),
    sentence: stored?.sentence,
  };
}

const rounded = (value: number): string => String(Number(value.toPrecision(10)));

function profileFacts(profile: FieldProfile): Facts {
  const { range, examined, filled, numbers, commonTexts } = profile;
  const commonest = commonTexts
    .slice(0, 5)
    .map(({ text, count }) => `${quote(text)} (${formatCount(count)})`);
  return facts({
    Range: range && `${rounded(range.min)} to ${rounded(range.max)}`,
    Median: range && rounded(range.median),
    Missing: `${formatCount(examined - filled)} of ${counted(examined, 'result')}`,
    'Not numbers': numbers > 0 && counted(filled - numbers, 'result'),
    Commonest: commonest.length > 0 && commonest.join(', '),
  });
}

function fieldHover(compilation: Compilation, node: FieldNode): Hover {
  const found = profilesOf(compilation, node.feature.text, node.field.text);
  const profiles = found.map(({ profile }) => profile);
  const own = found.every(({ feature }) => feature === node.feature.text);
  const isRun = compilation.tasks.get(node.feature.text)?.state === 'run';
  const described = taskFieldsOf(compilation.file, node.feature.text).find(
    ({ name }) => name === node.field.text,
  );
  const notes = [
    // Stored results may be in an older layout, whose fields mean other things.
    described && (isRun || !compilation.catalog) && plainSummary(described.summary),
    !compilation.catalog && 'Choose a job to see what this field holds.',
    !own && `These figures are for all the stored results that ${node.feature.text} draws on.`,
    profiles.some(({ exact }) => !exact) && 'From a sample of the results.',
  ];
  return {
    kind: 'field',
    title: `${node.feature.text}.${node.field.text}`,
    detail: found.length > 0 ? fieldSummary(profiles) : 'field',
    facts: found.flatMap(({ feature, profile }) =>
      profileFacts(profile).map((fact) =>
        own ? fact : { ...fact, label: `${fact.label} (${feature})` },
      ),
    ),
    meaning: notes.filter(Boolean).join(' ') || undefined,
    ...spanOf(node.field),
  };
}

function expressionHover(compilation: Compilation, offset: number): Hover | undefined {
  const holds = ({ start, end }: Span): boolean => start <= offset && offset < end;
  const analysis = compilation.defines
    .flatMap(({ analyses }) => analyses)
    .find(({ written }) => holds(written));
  for (const node of analysis ? nodesOf(analysis.resolved) : []) {
    if (node.kind === 'field' && holds(node.field)) return fieldHover(compilation, node);
    if (!('operatorSpan' in node) || !holds(node.operatorSpan)) continue;
    if (node.kind !== 'binary') {
      const about = timeMeaning(node, compilation.context);
      return {
        kind: 'operator',
        title: operatorWords(node),
        facts: [],
        ...about,
        ...node.operatorSpan,
      };
    }
    const feature = analysis?.maths.find((math) => holds(math.node))?.feature;
    return {
      kind: 'operator',
      title: node.operator,
      detail: OPERATORS[node.operator].words,
      facts: [],
      meaning: operatorMeaning(node.operator, compilation.context, feature),
      ...node.operatorSpan,
    };
  }
  return undefined;
}

/** What there is to say of the name, field or operator at the offset. */
export function hover(compilation: Compilation, offset: number): Hover | undefined {
  const name = occurrenceAt(compilation, offset);
  return (
    expressionHover(compilation, offset) ??
    taskHover(compilation, offset) ??
    (name && nameHover(compilation, name))
  );
}
