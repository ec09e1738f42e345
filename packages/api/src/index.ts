// Each file of the contract holds only what both apps share, so all of it is exported.
export * from './client.ts';
export * from './decode-text.ts';
export * from './endpoint.ts';
export * from './exports.ts';
export * from './failure-detail.ts';
export * from './import-preview.ts';
export * from './jobs.ts';
export * from './notes.ts';
export * from './openapi.ts';
export * from './phenotypes.ts';
export * from './queries.ts';
export * from './reviews.ts';
export * from './task-sources.ts';
export * from './tasks.ts';
export * from './trash.ts';
export * from './user.ts';
