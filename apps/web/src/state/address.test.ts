import { expect, test } from 'vitest';
import { parseAddress, printAddress } from './address.ts';

test.each(['19054', 'a b&c=d#e?f/../%', '__proto__'])(
  '%j comes back, and the patient only from the fragment',
  (text) => {
    const address = {
      job: text,
      phenotype: text,
      define: text,
      tab: 'results',
      presenting: true,
      patient: `id ${text}`,
    } as const;
    const url = new URL(printAddress(address), 'http://localhost/');
    expect(parseAddress(url)).toEqual(address);
    expect(parseAddress({ search: url.search, hash: '' })).toEqual({
      ...address,
      patient: undefined,
    });
    expect([...url.searchParams.values()]).not.toContain(address.patient);
  },
);

test('an unknown tab opens the evidence', () => {
  expect(parseAddress({ search: '?tab=nope', hash: '' }).tab).toBe('evidence');
});
