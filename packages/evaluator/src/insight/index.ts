export { changedClauses, movements } from './changes.ts';
export type { ClauseChange, Movement } from './changes.ts';
export { findingOf } from './finding.ts';
export type { Finding } from './finding.ts';
export { fingerprintOf } from './fingerprint.ts';
export { evidenceByFeature, evidenceLeaves, GroupEvidence, resultUse } from './group-evidence.ts';
export type { FeatureEvidence, Use } from './group-evidence.ts';
export { formatClock, formatDay } from './format-date.ts';
export { reviewerPairs } from './kappa.ts';
export type { ReviewerPair } from './kappa.ts';
export { passagesOf } from './passages.ts';
export type { Passage } from './passages.ts';
export { agreementOf } from './regressions.ts';
export type { Agreement } from './regressions.ts';
export { estimateStratum, formatPercent } from './review-estimates.ts';
export type { Judgement, Proportion, StratumEstimate } from './review-estimates.ts';
export { estimateSensitivity } from './sensitivity.ts';
export { byDate, laneOf, periodOf } from './timeline.ts';
export type { Period } from './timeline.ts';
export { leafText, reasonFor } from './why.ts';
export { branchesIn, branchesOf, coreOf, EVERYONE, shapeOf } from './branches.ts';
export type { Branch } from './branches.ts';
export { OverlapCounter } from './overlap-counter.ts';
export { SMALL_COUNT } from './disclosure.ts';
export { emptyCauses, nearestValues } from './empty-cohort.ts';
export type { EmptyCause } from './empty-cohort.ts';
export { figuresOf } from './figures.ts';
export type { ColumnFigure, Figure, Figures, StepFigures } from './figures.ts';
export { funnelOf } from './funnel.ts';
export { acceptedIn, histogramOf, snap, quantityValues } from './histogram.ts';
export type { Bar } from './histogram.ts';
export { nearMissesOf } from './near-misses.ts';
export { comparedQuantitiesOf, moveThreshold, withinBounds, withoutValue } from './thresholds.ts';
export type { Bound, ComparedQuantity, Threshold } from './thresholds.ts';
export { plainWords } from './plain-words.ts';
export { GAP_EDGES, gapAt, gapBars, gapPosition, keptInBars } from './day-gaps.ts';
export { replaceAnd, timeWindowsOf, withDays } from './time-windows.ts';
export type { TimeWindow } from './time-windows.ts';
export { partnerLinks, windowBands } from './timeline-windows.ts';
export type { PlainWords } from './plain-words.ts';
export type { Phrase } from './phrases.ts';
export {
  caveatPhrase,
  missingTasks,
  undatedResults,
  ungroupedResults,
  unseenEdit,
} from './caveats/caveat-words.ts';
export type { Omission } from './caveats/caveat-words.ts';
export { caveatsOf, doubtFields } from './caveats/caveats.ts';
export type { Caveat } from './caveats/caveats.ts';
export { changedStoredTasks } from './changed-tasks.ts';
export { featureFactsOf, lacksResults, NO_FACTS } from './feature-facts.ts';
export type { FeatureFacts } from './feature-facts.ts';
export { narrowFeature } from './narrow-uses.ts';
export { thresholdUnits, withUnits } from './threshold-units.ts';
