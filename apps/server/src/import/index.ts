export { readCell, writeCell } from './cells/cell.ts';
export { decodeText } from './decode-text.ts';
export { importResults } from './import-results.ts';
export { IMPORT_LIMITS } from './limits.ts';
export { DATE_ORDERS, DECIMAL_MARKS } from './types.ts';
export type { ImportOptions, ImportProgress, ImportSummary } from './types.ts';
