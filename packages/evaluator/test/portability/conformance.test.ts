import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import type { Catalog } from '../../src/analysis/catalog.ts';
import { compile } from '../../src/plan/compile.ts';
import { makePortable, portabilityDiagnostics } from '../../src/portability/index.ts';
import type { StoredResult } from '../../src/values.ts';
import { catalogOf, groupsOf, tasksFor } from './jobs.ts';

const folder = process.env.NLPQL_CONFORMANCE_DIR;

interface Case {
  source: string;
  patient: { groups: number };
  claritynlp: { outcome: string };
}

/** What a warning says for each recorded outcome. */
const WORDS: Record<string, RegExp> = {
  'other groups': /other patients|find nobody|find no /,
  'other rows': /extra rows/,
  'drops the define': /drop (this|the) define/,
  'fails while running': /find nobody|stop evaluating/,
  'rejects the job': /reject the whole job/,
};

describe.skipIf(!folder)('with NLPQL_CONFORMANCE_DIR', () => {
  let cases: Case[];
  let results: StoredResult[];
  let catalog: Catalog;
  const compileCase = (source: string) =>
    compile(tasksFor(catalog.features.map(({ name }) => name)) + source, { catalog });

  beforeAll(() => {
    cases = JSON.parse(readFileSync(`${folder}/conformance/job-11222.json`, 'utf8')).cases;
    const text = gunzipSync(readFileSync(`${folder}/data/job-11222.json.gz`)).toString();
    results = JSON.parse(`[${text.replace(/^\}\s*\{/gm, '},{')}]`);
    catalog = catalogOf(results);
  });

  test('every case that ClarityNLP got wrong is told what it does', () => {
    const wrong = cases.filter(({ claritynlp }) => claritynlp.outcome !== 'agrees');
    const untold = wrong.filter(
      ({ source, claritynlp }) =>
        !portabilityDiagnostics(compileCase(source)).some(({ message }) =>
          WORDS[claritynlp.outcome]!.test(message),
        ),
    );
    expect(wrong.length).toBeGreaterThan(50);
    expect(untold).toEqual([]);
  });

  test('no case that it got right is flagged', () => {
    const flagged = cases
      .filter(({ claritynlp }) => claritynlp.outcome === 'agrees')
      .map(({ source }) => source)
      .filter((source) => portabilityDiagnostics(compileCase(source)).length > 0);
    expect(flagged).toEqual([]);
  });

  test('each fixed case keeps its patients and has nothing left to fix', () => {
    for (const { source, patient } of cases) {
      const before = compileCase(source);
      const portable = makePortable(before);
      expect(
        portable.remaining.flatMap(({ fixes }) => fixes),
        source,
      ).toEqual([]);
      if (portable.applied.length === 0) continue;
      const after = groupsOf(compile(portable.source, { catalog }), results).get('result');
      expect(after, source).toHaveLength(patient.groups);
      expect(after, source).toEqual(groupsOf(before, results).get('result'));
    }
  });

  test('the sample files draw no warning, but for real differences', () => {
    const names = readdirSync(`${folder}/data/nlpql`);
    const flagged = names.flatMap((name) => {
      const source = readFileSync(`${folder}/data/nlpql/${name}`, 'utf8');
      const found = portabilityDiagnostics(compile(source, { catalog }));
      return [...new Set(found.map(({ code }) => `${name} ${code}`))];
    });
    expect(names).toHaveLength(37);
    expect(flagged).toEqual([
      'find_regimens.nlpql claritynlp-term',
      'hasSepsis.nlpql claritynlp-undefined-feature',
      'needsTermExpansion.nlpql claritynlp-macro',
      'prostateCancer.nlpql claritynlp-document-sets',
      'sample1.nlpql claritynlp-excluded-terms',
      'sample2.nlpql claritynlp-undefined-feature',
      'sample2.nlpql claritynlp-math-after-not',
      'vocab_test.nlpql claritynlp-macro',
    ]);
  });
});
