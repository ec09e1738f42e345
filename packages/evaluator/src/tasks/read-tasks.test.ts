import { describe, expect, it } from 'vitest';
import { clauseText } from '../plan/clause-text.ts';
import { leavesOf } from '../plan/clause.ts';
import { compile } from '../plan/compile.ts';
import { asEarlier, taskMeaningOf, taskSourceOf } from '../plan/task-sources.ts';
import { applyEdits } from '../syntax/diagnostic.ts';

const notes = { count: 1, patients: 1, reportTypes: [], sources: [], stored: ['Stored'] };
const catalog = {
  features: [{ name: 'Stored', results: 1 }],
  notes: { ...notes, missingCohorts: [{ job: '404' }, { job: '7', feature: 'nothing' }] },
};
const compiled = (source: string) => compile(source, { catalog });
const planOf = (source: string) => compiled(source).tasks.get('X');
const T = 'termset T: ["fever"];';

function runnable(source: string) {
  const plan = planOf(source);
  if (plan?.state !== 'run') throw new Error(JSON.stringify(plan));
  return { ...plan, ...plan.parts[0]! };
}

describe('a task that is run', () => {
  it('reads quoted keys, numbers and booleans, and the other names of tasks', () => {
    const { spec } = runnable(`${T} define X: ClarityNLP.ValueExtractor({
      "termsets": T, minimum_value: "-5", maximum_value: 106, denom_only: "True", case_sensitive: true });`);
    expect(spec).toMatchObject({
      task: 'ValueExtraction',
      terms: ['fever'],
      minimumValue: -5,
      maximumValue: 106,
      denominatorOnly: true,
      caseSensitive: true,
    });
  });

  it('joins termsets, expands macros, and knows where each term is written', () => {
    const source = `${T} termset U: [Clarity.Plurals(["rigor"]), "fever"]; termset No: "shock wave";
      define X: Clarity.TermFinder({ termset: [T, U], excluded_termset: [No], sections: ["HPI"] });`;
    const { spec, terms } = runnable(source);
    expect(spec).toMatchObject({
      terms: ['fever', 'rigor', 'rigors'],
      excludedTerms: ['shock wave'],
      sections: ['HPI'],
    });
    expect(terms.map(({ start, end, termset }) => [source.slice(start, end), termset])).toEqual([
      ['"fever"', 'T'],
      ['"rigor"', 'U'],
      ['"fever"', 'U'],
    ]);
  });

  it('takes the terms of a proximity task from a termset or from text with commas', () => {
    const source = `${T} define X: Clarity.TermProximityTask({
      termset1: [T], "termset2": "cancer, Gleason's", word_distance: "5", any_order: "False" });`;
    const { spec, terms } = runnable(source);
    expect(spec).toMatchObject({
      secondTerms: ['cancer', "Gleason's"],
      wordDistance: 5,
      anyOrder: false,
    });
    expect(source.slice(terms[2]!.start, terms[2]!.end)).toBe("Gleason's");
  });

  it('reads document sets, cohorts and the limit', () => {
    const plan = runnable(`limit 50; debug; ${T}
      documentset A: Clarity.createReportTagList(["Nurse"]);
      documentset B: Clarity.createDocumentSet({ report_types: ["ECG"], source: "a, b", query: ["fever"] });
      cohort C: Clarity.getJobResults({ context: "Document", job_id: 7, nlpql_feature: "f" });
      define X: Clarity.TermFinder({ termset: [T], documentset: [A, B], cohort: C });`);
    expect(plan).toMatchObject({
      limit: 50,
      documentSets: [
        { reportTags: ['Nurse'] },
        { reportTypes: ['ECG'], sources: ['a', 'b'], queries: ['fever'] },
      ],
      cohorts: [{ job: '7', feature: 'f', context: 'document' }],
    });
  });

  it('warns once of each thing that needs a vocabulary, and matches the written terms', () => {
    const source = `termset T: [Clarity.Synonyms("tumor"), OHDSI.Descendants("mass")];
      define X: Clarity.TermFinder({ termset: [T], include_synonyms: true, include_ancestors: false });
      define Y: Clarity.TermFinder({ termset: [T] });`;
    expect(runnable(source).spec.terms).toEqual(['tumor', 'mass']);
    const warned = compiled(source).diagnostics.filter(({ code }) => code === 'no-vocabulary');
    expect(warned.map(({ start, end }) => source.slice(start, end))).toEqual([
      'Clarity.Synonyms',
      'OHDSI.Descendants',
      'include_synonyms',
    ]);
  });
});

describe('a task that is not run', () => {
  const finder = (rest: string) =>
    `define X: Clarity.TermFinder({\n  ${rest},\n  termset: [T]\n});`;
  const results = (rest: string) =>
    `cohort C: Clarity.getJobResults({ ${rest} }); ${finder('cohort: C')}`;
  const set = (rest: string) =>
    `documentset D: Clarity.createDocumentSet({ ${rest} }); ${finder('documentset: [D]')}`;

  it.each([
    [`cohort C: OHDSI.getCohort(194); ${finder('cohort: C')}`, 'an OHDSI database'],
    [finder('cohort: Nobody'), 'no cohort called Nobody'],
    [results('job_id: 404'), 'no results of that job'],
    [results('job_id: 7, nlpql_feature: "nothing"'), 'has no nothing results'],
    [results('job_id: 7, temporality: "Historical"'), 'filters by temporality'],
    [finder('documentset: [Nothing]'), 'no documentset called Nothing'],
    [set('query: "fever~2"'), 'cannot apply the query of D'],
    [set('provider_roles: ["RN"], source: "a"'), 'by provider_roles'],
    [`limit 0; ${finder('code: "1"')}`, 'whole number of notes'],
    ['define X: Clarity.TermFinder({ termset: [t] });', 'no termset called t'],
    ['define X: ClarityCore.TermFinder({ termset: [T] });', 'start with Clarity'],
  ])('offers the edit that lets it run: %s', (text, cause) => {
    const source = `${T} ${text} define Y: where X OR Stored;`;
    const { diagnostics, defines } = compiled(source);
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    expect(errors).toMatchObject([
      { code: 'task-not-run', message: expect.stringContaining(cause) },
    ]);
    expect(errors[0]!.message).toMatch(/^X is not run\. /);
    expect(defines.map(({ clause, blockedBy }) => [clause, blockedBy])).toEqual([
      [undefined, undefined],
      [undefined, 'X'],
    ]);
    const mended = compiled(applyEdits(source, errors[0]!.fixes[0]!.edits));
    expect(mended.defines.every(({ clause }) => clause)).toBe(true);
  });

  it.each(
    [
      ['define X: Clarity.TNMStager({});', 'does not have the task Clarity.TNMStager'],
      ['define X: Clarity.TermFinder({});', 'needs the argument termset'],
      ['termset E: []; define X: Clarity.MeasurementFinder({ termset: [E] });', 'has no terms'],
      ['termset E: [E]; define X: Clarity.TermFinder({ termset: [E] });', 'hold one another'],
      [
        'termset E: [Stems("a")]; define X: Clarity.TermFinder({ termset: [E] });',
        'not a termset macro',
      ],
      ['termset E: ["a", =]; define X: Clarity.TermFinder({ termset: [E] });', 'E has an error'],
      [
        `${T} define X: Clarity.ValueExtraction({ termset: [T], maximum_value: "high" });`,
        'takes a number',
      ],
      [
        `termset E: [${'"a",'.repeat(100_000)}]; define X: Clarity.TermFinder({ termset: [E] });`,
        'at most',
      ],
    ].map(([source, cause]) => ({ source: source!, cause: cause! })),
  )('says why: $cause', ({ source, cause }) => {
    expect(planOf(source)).toMatchObject({
      state: 'not-run',
      cause: expect.stringContaining(cause),
    });
  });

  it('offers to take a cohort from all the tasks that it stops', () => {
    const source = `${T} cohort C: OHDSI.getCohort(1); ${finder('cohort: C')}
      define Y: Clarity.TermFinder({ termset: [T], cohort: C });`;
    const { title, edits } = compiled(source).diagnostics[0]!.fixes[1]!;
    expect(title).toBe('Remove the cohort from all 2 tasks');
    expect(compiled(applyEdits(source, edits)).diagnostics).toEqual([]);
  });

  it('is no error where stored results stand in, or in a job without notes', () => {
    const source = 'define Stored: Clarity.TNMStager({ cohort: C });';
    expect(compiled(source).tasks.get('Stored')).toEqual({ name: 'Stored', state: 'stored' });
    for (const each of [compiled(source), compile(source, { catalog: { features: [] } })])
      expect(each.defines[0]!.clause).toBeDefined();
  });
});

describe('two versions of a file', () => {
  const version = (terms: string, expression = 'X.value > 1 AND Y') =>
    compiled(`termset T: [${terms}]; termset U: ["cough"];
      define X: Clarity.ValueExtraction({ termset: [T] });
      define Y: Clarity.TermFinder({ termset: [U] });
      define Z: where ${expression};`);
  const last = ({ defines }: ReturnType<typeof compiled>) => defines.at(-1)!.clause!;
  const before = version('"a", "b"');

  it('have the same task source if only an expression differs', () => {
    expect(taskSourceOf(version('"a", "b"', 'Y'))).toBe(taskSourceOf(before));
    expect([...compiled(taskSourceOf(before)).tasks.keys()]).toEqual(['X', 'Y']);
  });

  it('mean the same whatever the order of their terms', () => {
    const [same, other] = [version('"b", "a"'), version('"a"')];
    expect(taskMeaningOf(same, last(same))).toBe(taskMeaningOf(before, last(before)));
    expect(taskMeaningOf(other, last(other))).not.toBe(taskMeaningOf(before, last(before)));
    expect(asEarlier(last(before), before, same)).toEqual({ clause: last(before) });
  });

  it('stand in one formula, with another name for each task that changed', () => {
    const { clause, earlier } = asEarlier(last(before), before, version('"a"'));
    expect(clauseText(clause)).toBe('X_before.value > 1 AND Y');
    expect(leavesOf(clause).map(({ key }) => key)).toEqual(['X_before.value > 1', 'Y']);
    expect(earlier).toEqual({ source: taskSourceOf(before), names: { X_before: 'X' } });
  });
});
