export { cohortPipeline, cohortSlicePipeline, FIRST_IDS } from './cohort.ts';
export { evidencePipeline, groupCountsPipeline, talliesPipeline } from './evidence.ts';
export { fieldPath, idText, storedForms } from './guards.ts';
export { labelling, labelReader } from './labels.ts';
export { groupId, jobFilter } from './match.ts';
export type { Json, JsonObject } from './pipeline.ts';
export {
  jobSizePipeline,
  featuresPipeline,
  samplePipeline,
  scanPipeline,
  storedIdsPipeline,
  valuesPipeline,
} from './job-profile.ts';
