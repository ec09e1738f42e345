export { cohortPipeline, cohortWindowPipeline, FIRST_IDS } from './cohort.ts';
export { evidencePipeline, groupCountsPipeline, talliesPipeline } from './evidence.ts';
export { storedForms } from './guards.ts';
export { labelReader } from './labels.ts';
export { jobFilter } from './match.ts';
export type { Json, JsonObject } from './pipeline.ts';
export { overviewPipeline, valuesPipeline } from './survey.ts';
