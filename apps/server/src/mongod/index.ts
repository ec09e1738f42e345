export { findMongod } from './find.ts';
export { startMongod } from './start.ts';
export type { Mongod, MongodOptions } from './start.ts';
export { startWorkspaceMongod } from './workspace.ts';
