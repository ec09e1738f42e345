const SIZE = 88_000;
const LONG_LINE = 25_000;
const FEATURES = ['hasDyspnea', 'hasTachycardia', 'hasNausea', 'hasVomiting', 'hasRigors'];

const feature = (i: number): string => FEATURES[i % FEATURES.length] ?? '';

function block(i: number): string {
  return `// Finding ${i}, as the notes word it.
termset Terms${i}: ["finding ${i}", "sign of finding ${i}", "history of finding ${i}"];
define task${i}: Clarity.ProviderAssertion({
  termset: [Terms${i}],
  sections: ["HISTORY_PRESENT_ILLNESS", "PHYSICAL_EXAMINATION"]
});
define rule${i}:
  where Temperature.value >= ${100 + (i % 20) / 10} AND (${feature(i)} OR ${feature(i + 1)});
`;
}

/** 88 kB of NLPQL: a 25,000-character line, some 370 defines, and last one of 63 operands. */
export function largeSource(): string {
  const terms = Array.from({ length: LONG_LINE / 14 }, (_, i) => `"code ${10_000 + i}"`);
  const operands = Array.from({ length: 63 }, (_, i) => `rule${i}`);
  const last = `define final anyRule:\n  where ${operands.join(' OR ')};\n`;
  let source = `phenotype "Large" version "1";
include ClarityCore version "1.0" called Clarity;
termset Codes: [${terms.join(', ')}];
`;
  for (let i = 0; source.length + last.length < SIZE; i++) source += block(i);
  return source + last;
}
