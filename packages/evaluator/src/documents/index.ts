export { blocksOf } from './blocks.ts';
export type { Block, Derivation } from './blocks.ts';
export { resultDocument } from './document.ts';
export type { Heading } from './document.ts';
export { isWorkbenchResult, WORKBENCH_OWNER } from './owner.ts';
export type { Source } from './source.ts';
export { fillTuple, tupleFeatures } from './tuple.ts';
