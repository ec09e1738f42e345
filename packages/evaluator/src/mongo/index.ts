export { cohortPipeline, cohortWindowPipeline, FIRST_IDS } from './cohort.ts';
export { evidencePipeline, groupCountsPipeline, talliesPipeline } from './evidence.ts';
export { idText } from './guards.ts';
export { labelling, labelReader } from './labels.ts';
export { groupId, jobFilter } from './match.ts';
export type { Json, JsonObject } from './pipeline.ts';
export {
  censusPipeline,
  featuresPipeline,
  samplePipeline,
  scanPipeline,
  valuesPipeline,
} from './survey.ts';
