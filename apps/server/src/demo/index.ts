export { DEMO_JOB, loadDemo } from './load.ts';
export { DEMO_JOB_ID, demoResults } from './results.ts';
export type { DemoOptions } from './results.ts';
