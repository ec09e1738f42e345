import { afterEach, expect, test, vi } from 'vitest';
import { TypingGuard } from './typing-guard.ts';

afterEach(() => vi.useRealTimers());

test.each([
  ['unconscious', 120, '', 0],
  ['concern', 250, '', 0],
  ['nun', 100, '', 0],
  ['junction', 150, '', 0],
  ['patient', 600, '', 0],
  ['unclear', 600, 'unc', 3],
  ['ccnu', 400, 'ccnu', undefined],
  ['jcjn', 400, 'cn', undefined],
  ['xc', 2000, 'c', 0],
])('%s, a key each %i ms, gives the verdicts "%s"', (word, gap, verdicts, reported) => {
  vi.useFakeTimers();
  let given = '';
  let acted: number | undefined;
  const guard = new TypingGuard((count) => (acted = count));
  for (const key of word) {
    if ('cnu'.includes(key)) guard.guarded(Date.now(), () => (given += key));
    else if ('jkt'.includes(key)) guard.harmless(Date.now());
    else guard.stray(Date.now());
    vi.advanceTimersByTime(gap);
  }
  vi.runAllTimers();
  expect([given, acted]).toEqual([verdicts, reported]);
});
