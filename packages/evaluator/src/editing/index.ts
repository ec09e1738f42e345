export type { ClauseAction, PlainAction, TimeWindow, WindowAnchor } from './actions.ts';
export { featureChoices, fieldChoices, hasOneDay } from './choices.ts';
export type { FieldChoice } from './choices.ts';
export { criterionOf, freeName } from './criterion.ts';
export type { Criterion, FeatureCriterion, FieldTest, TermsCriterion } from './criterion.ts';
export { addDefine, editClause, plainActionsAt } from './edit-clause.ts';
export type { EditOutcome } from './edit-clause.ts';
