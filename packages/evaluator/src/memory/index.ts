export { countsByGroup, keptGroups } from './cohort.ts';
export { resultsByGroup } from './matches.ts';
export type { Grouping } from './matches.ts';
export { columnsNeeded, columnValue, DAY_COLUMN, NO_GROUP } from './table.ts';
export type { FieldColumn, FeatureTable, JobTables } from './table.ts';
export { talliesOf } from './tallies.ts';
