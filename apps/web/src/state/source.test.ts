import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import {
  applyEdits,
  chooseDefine,
  openSource,
  setCatalog,
  setCursor,
  setSource,
} from './source.ts';
import { useWorkbench } from './workbench.ts';

const FILE = 'define X: where A;\ndefine final Y: where X AND B;\ndefine Z: where C;';
const state = useWorkbench.getState;

function type(source: string) {
  setSource(source);
  vi.runAllTimers();
}

beforeEach(() => {
  vi.useFakeTimers();
  useWorkbench.setState({ ...useWorkbench.getInitialState(), job: '1' }, true);
  setCatalog({ features: ['D', 'C', 'B', 'A'].map((name) => ({ name, results: 1 })) });
  openSource(FILE);
});
afterEach(() => void vi.useRealTimers());

test('a file opens on its final define, whichever was chosen in the file before', () => {
  chooseDefine('X');
  expect(state().question?.define.name).toBe('X');
  openSource(`${FILE}\n`);
  expect(state().question?.define.name).toBe('Y');
});

test("nothing is asked until the job's features are known", () => {
  setCatalog(undefined);
  expect(state()).toMatchObject({ question: undefined, compilation: { diagnostics: [] } });
});

test('typing compiles at once, but the question waits for a pause and is marked stale', () => {
  const source = FILE.replace('AND', 'OR');
  setSource(source);
  expect(state()).toMatchObject({
    compilation: { file: { source } },
    question: { source: FILE },
    stale: true,
  });
  vi.runAllTimers();
  expect(state()).toMatchObject({ question: { source }, stale: false });
});

test('a define that breaks keeps its last question, which no other define borrows', () => {
  type(FILE.replace('where A', 'where'));
  expect(state()).toMatchObject({ question: { source: FILE, define: { name: 'Y' } }, stale: true });
  setCursor(0);
  expect(state().question).toBeUndefined();
});

test('an edit above the cursor leaves the same define in view', () => {
  setCursor(FILE.length);
  applyEdits([{ start: 0, end: 0, text: `// ${'long '.repeat(30)}\n` }]);
  vi.runAllTimers();
  expect(state().question?.define.name).toBe('Z');
});

test('a change of context forgets the patient; another edit does not', () => {
  useWorkbench.setState({ patient: '7' });
  type(`${FILE}\n`);
  expect(state().patient).toBe('7');
  type(`context Document;\n${FILE}`);
  expect(state().patient).toBeUndefined();
});

test('stored features get the first colours, and no name changes colour as others come and go', () => {
  const before = new Map(state().colours);
  expect(['A', 'B', 'C'].map((name) => before.get(name))).toEqual([0, 1, 2]);
  type(`define W: where D;\n${FILE.replace('where A', 'where B')}`);
  const { colours } = state();
  for (const name of 'BCXYZ') expect(colours.get(name)).toBe(before.get(name));
  expect(new Set(Array.from('BCDWXYZ', (name) => colours.get(name))).size).toBe(7);
});

test('on a job with notes, the cursor in a termset keeps a define that the termset bears on', () => {
  const task = (name: string) =>
    `termset ${name}Terms: ["x"];\ndefine ${name}: Clarity.TermFinder({ termset: [${name}Terms] });\n`;
  const source = `${['A', 'B', 'C'].map(task).join('')}define X: where A;\ndefine final Y: where X AND B;`;
  setCatalog({
    features: [],
    notes: { count: 1, patients: 1, reportTypes: [], sources: [], stored: [] },
  });
  openSource(source);
  const shownAt = (text: string) => (setCursor(source.indexOf(text)), state().define?.name);
  const places = ['ATerms', 'define X', 'ATerms', 'BTerms', 'CTerms', 'define A', 'ATerms'];
  expect(places.map(shownAt)).toEqual(['Y', 'X', 'X', 'Y', 'C', 'A', 'A']);
});
