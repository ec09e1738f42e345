import { expect, test } from 'vitest';
import { atCursor } from '../../test/language/harness.ts';
import { applyEdits } from '../syntax/diagnostic.ts';
import { definition } from './definition.ts';
import { references } from './references.ts';

/** In each text «» marks a definition and ‹› any other reference. */
test.each([
  'define «A»: C.T({}); define X: where ‹|A› OR ‹A›.A > 1; // A',
  'define «A|»: C.T({}); define X: Tuple {A: "A" + ‹A›.value} where ‹A›;',
  'define «X»: where Pulse; define Y: where ‹|X›; define «X»: where Lesion;',
  'define X: where ‹Pu|lse› AND ‹Pulse›ORLesion;',
  'termset «F»: ["F"]; define F: C.T({termset: [‹|F›], excluded_termset: ‹F›}); define X: where F;',
  'termset F: ["F"]; define «|F»: C.T({termset: [F]}); define X: where ‹F›;',
  'termset N: []; documentset «N»: C.all(); define A: C.T({termset: [N], documentset: [‹|N›]});',
  'codesystem «|S»: "s"; code G: "1" from ‹S›;',
  'define «|A»: C.T({}); define X: where Pulse IS NULL OR ‹A› OR Pulse.A > 1;',
  'define X: wh|ere Pulse;',
])('%s', (expected) => {
  const { compilation, offset, source } = atCursor(expected.replace(/[«»‹›]/g, ''));
  const defined = definition(compilation, offset);
  const edits = references(compilation, offset).map((at) => ({
    ...at,
    text: defined.includes(at) ? `«${at.name}»` : `‹${at.name}›`,
  }));
  expect(applyEdits(source, edits)).toBe(expected.replace('|', ''));
});
