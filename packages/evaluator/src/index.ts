export { compareText, fieldOf, idOf, isFilled, numberOf, single } from './values.ts';
export type { StoredResult } from './values.ts';
