import { compile } from '@nlpql/evaluator';
import { expect, test } from 'vitest';
import { starterFor } from './starter.ts';

test.each([
  [['Temperature', 'hasDyspnea', 'hasTachycardia'], 'hasFever AND (hasDyspnea OR hasTachycardia)'],
  [['a', 'b', 'c', 'd'], 'd OR c OR b'],
  [['a', 'has space', '<script>', 'AND', 'true'], 'a'],
  [['anyFinding'], 'anyFinding'],
])('a job of %j opens on %s', (names, expression) => {
  const features = names.map((name, i) => ({ name, results: i + 1 }));
  const source = starterFor({ features });
  expect(source).toContain(`where ${expression};`);
  expect(compile(source, { catalog: { features } }).diagnostics).toEqual([]);
});

test('a job with no feature that can be named opens on a file with no error', () => {
  expect(compile(starterFor({ features: [{ name: 'a b', results: 1 }] })).diagnostics).toEqual([]);
});

test('a job of notes opens on tasks, before and after they have run, unless it has stored results', () => {
  const notes = { count: 1, patients: 1, reportTypes: [], sources: [], stored: [] };
  const features = ['found', 'held'].map((name) => ({ name, results: 1 }));
  const source = starterFor({ features: [], notes });
  expect(
    [...compile(source, { catalog: { features: [], notes } }).tasks.values()].map(
      ({ state }) => state,
    ),
  ).toEqual(['run', 'run', 'run']);
  expect(starterFor({ features, notes })).toBe(source);
  expect(starterFor({ features, notes: { ...notes, stored: ['held'] } })).toContain('where held;');
});
