import { beforeEach, expect, test } from 'vitest';
import { useWorkbench } from '../../state/workbench.ts';
import { publishNow, typed, typedCompilation, typedText } from './typed-text.ts';

const large = (name: string) => `// ${'x'.repeat(10_000)}\ndefine ${name}: where A;`;
const defined = () => useWorkbench.getState().compilation.defines.map(({ name }) => name);

beforeEach(() => publishNow('define first: where A;'));

test('a small file reaches the page within the keystroke', () => {
  typed('define small: where A;');
  expect(defined()).toEqual(['small']);
});

test('a large file reaches the page together with its compilation', async () => {
  typed(large('a'));
  expect([typedText(), useWorkbench.getState().source]).toEqual([
    large('a'),
    'define first: where A;',
  ]);
  const compilation = await typedCompilation();
  expect(useWorkbench.getState().compilation).toBe(compilation);
  expect(useWorkbench.getState().source).toBe(large('a'));
});

test.each([
  [false, undefined],
  [true, large('a')],
])('only the latest text reaches the page, with urgent %s', async (urgent, answered) => {
  typed(large('a'));
  const earlier = typedCompilation(urgent);
  typed(large('b'));
  const later = typedCompilation();
  expect((await earlier)?.file.source).toBe(answered);
  await later;
  expect(defined()).toEqual(['b']);
});

test('text given at once is not overwritten by what was still being compiled', async () => {
  typed(large('a'));
  const earlier = typedCompilation(true);
  publishNow('define opened: where A;');
  await earlier;
  expect([defined(), typedText()]).toEqual([['opened'], 'define opened: where A;']);
});
