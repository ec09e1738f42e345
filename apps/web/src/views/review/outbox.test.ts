import { expect, test } from 'vitest';
import { Outbox } from './outbox.ts';

const change = (id, verdict) => ({ review: 'r', id, verdict, note: '', reviewer: '' });
const held = (outbox) =>
  Array.from(outbox.state.getState().values(), ({ change, failure }) => [change.id, failure]);

test('holds a change that failed, sends the others, and sends it on a later try', async () => {
  const saved = [];
  let refused = '1';
  const outbox = new Outbox(async ({ id }) => {
    if (id === refused) throw new Error('The disk is full.');
    saved.push(id);
  });
  await outbox.add(change('1', 'case'));
  await outbox.add(change('2', 'case'));
  expect([saved, held(outbox)]).toEqual([['2'], [['1', 'The disk is full.']]]);
  refused = '';
  await outbox.flush();
  expect([saved, held(outbox)]).toEqual([['2', '1'], []]);
});

test('a verdict that is changed while it is being sent ends as the newer one', async () => {
  const saved = [];
  let correction: Promise<void> | undefined;
  const outbox = new Outbox(async ({ verdict }) => {
    correction ??= outbox.add(change('1', 'non-case'));
    saved.push(verdict);
  });
  await outbox.add(change('1', 'case'));
  await correction;
  expect([saved, held(outbox)]).toEqual([['case', 'non-case'], []]);
});

test('a discarded change is not sent again', async () => {
  let tries = 0;
  const outbox = new Outbox(() => Promise.reject(new Error(`Try ${++tries}`)));
  await outbox.add(change('1', 'case'));
  outbox.discard(({ failure }) => failure !== undefined);
  await outbox.flush();
  expect([tries, held(outbox)]).toEqual([1, []]);
});
