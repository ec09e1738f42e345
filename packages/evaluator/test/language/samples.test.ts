import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from '../../src/plan/compile.ts';
import { callEveryFeature } from './every-feature.ts';
import { expectSafeFormat } from './formatting.ts';

const folder = process.env.NLPQL_CONFORMANCE_DIR;

function samples(): [string, string][] {
  const path = join(folder!, 'data', 'nlpql');
  return readdirSync(path).map((name) => [name, readFileSync(join(path, name), 'utf8')]);
}

function marked(wanted: (diagnostic: { severity: string; code: string }) => boolean) {
  const found = samples().map(([name, source]) => {
    const texts = compile(source)
      .diagnostics.filter(wanted)
      .map(({ start, end }) => source.slice(start, end));
    return [name, [...new Set(texts)]] as const;
  });
  return Object.fromEntries(found.filter(([, texts]) => texts.length > 0));
}

test("ClarityNLP's sample files have only their known mistakes", ({ skip }) => {
  skip(!folder, 'NLPQL_CONFORMANCE_DIR is not set');
  expect(marked(({ severity }) => severity === 'error')).toEqual({
    'hasSepsis.nlpql': ['hasTachycardia'],
    'hasSepsisWithDateDiff.nlpql': ['Clarity.dateDiff'],
    'sample2.nlpql': ['hasTachycardia', 'hasShock', 'Temperature', 'Lesion'],
    'severeCHFandRace.nlpql': ['='],
  });
  expect(marked(({ severity }) => severity === 'warning')).toEqual({
    'nyha.nlpql': [';'],
    'prostateVolume.nlpql': ['PSAPatients'],
    'severeCHFandRace.nlpql': [';'],
    'severeCHFwithOrthopnea.nlpql': [';'],
  });
});

test("ClarityNLP's sample files format safely, and every feature works on them", ({ skip }) => {
  skip(!folder, 'NLPQL_CONFORMANCE_DIR is not set');
  expect(samples()).not.toHaveLength(0);
  for (const [, source] of samples()) {
    expectSafeFormat(source);
    const offsets = Array.from({ length: source.length >> 2 }, (_, i) => i * 4);
    expect(
      callEveryFeature(compile(source), offsets).filter(({ end }) => end > source.length),
    ).toEqual([]);
  }
});
