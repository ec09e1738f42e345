export { blocksOf } from './blocks.ts';
export type { Block, Derivation } from './blocks.ts';
export { fillClarityNlpTuple } from './claritynlp-tuple.ts';
export { resultDocument, resultFields } from './document.ts';
export { isWorkbenchResult, TASK_OWNER, WORKBENCH_OWNER } from './owner.ts';
export type { RowResult } from './row-result.ts';
export { fillTuple, tupleFeatures } from './tuple.ts';
