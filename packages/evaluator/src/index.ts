export { DATE_FIELDS, dayOf, noteDate, printDay, resultDate } from './dates.ts';
export { LIMITS } from './limits.ts';
export {
  compareText,
  CONTEXT_FIELDS,
  fieldOf,
  idOf,
  isFilled,
  numberOf,
  resultId,
  single,
  unitRank,
} from './values.ts';
export type { StoredResult } from './values.ts';
export { counted, excerpt, formatCount, listed } from './wording.ts';

export { applyEdits } from './syntax/diagnostic.ts';
export type { Diagnostic, Span, TextEdit } from './syntax/diagnostic.ts';
export { isName, tokenize } from './syntax/lexer.ts';
export type { Token } from './syntax/lexer.ts';
export { quote } from './syntax/quoting.ts';
export { positionsIn } from './syntax/position.ts';
export { piecesText } from './syntax/print.ts';
export type { Piece } from './syntax/print.ts';
export { operatorWords } from './syntax/time-words.ts';
export type { Context } from './syntax/tree.ts';

export { quotableTexts, withProfiles } from './analysis/catalog.ts';
export type { Catalog, FeatureProfile, FieldProfile, NotesProfile } from './analysis/catalog.ts';
export type { ExpressionType } from './analysis/classify.ts';

export { readTasksIn } from './tasks/read-tasks.ts';
export type {
  JobCohort,
  RunnableTask,
  TaskPart,
  TaskPlan,
  WrittenTerm,
} from './tasks/task-plan.ts';

export {
  isTimed,
  leavesOf,
  resultLeavesOf,
  resultLeavesUnder,
  subclausesOf,
  visitClause,
} from './plan/clause.ts';
export { clauseText } from './plan/clause-text.ts';
export type { Clause, Leaf, TimeClause, TimedClause } from './plan/clause.ts';
export { compile, defaultDefine, defineAt, fieldsUsed, leavesOfFile } from './plan/compile.ts';
export type { Compilation, CompileOptions, FieldUse } from './plan/compile.ts';
export { conditionFields } from './plan/condition.ts';
export { formulaKeys, formulaLeaves, formulaOf, mapFormula } from './plan/formula.ts';
export type { Formula } from './plan/formula.ts';
export { distinctLeaves, featureLeaf } from './plan/leaf.ts';
export type { ResultLeaf } from './plan/leaf.ts';
export { parseLeaf } from './plan/parse-leaf.ts';
export type { Define } from './plan/plan-defines.ts';
export { leavesNeedingDays, withAndWithoutDays } from './plan/undated.ts';
export type { GroupQuery, TallyTable, Slice } from './plan/query.ts';
export { asEarlier, taskMeaningOf, taskSourceOf } from './plan/task-sources.ts';

export type { Pipeline, Target } from './mongo/pipeline.ts';
export { DEFAULT_NAMESPACE, printCommand, printPipeline } from './mongo/print-pipeline.ts';
export type { Namespace } from './mongo/print-pipeline.ts';

export { FieldProfiler } from './results/profile.ts';
export type { Distribution } from './results/profile.ts';
export { GroupRows, rowsOfGroups, rowsOfResults } from './results/rows.ts';
export type { RowEntry } from './results/rows.ts';
export { rowsInWords } from './results/rows-in-words.ts';
export { asRun, EVIDENCE_BATCH, stagesOf } from './results/stages.ts';
export type { AsRun, Stages, Subexpression } from './results/stages.ts';
export { timedEvidence } from './results/timed-evidence.ts';
export type { TimeDetails } from './results/timed-evidence.ts';
export { countGroups, overlapsOf, totalsOf } from './results/totals.ts';
export type { Overlaps, ClauseTotals } from './results/totals.ts';
export { withUnit } from './units.ts';
