/** A task and its resolved arguments, as plain data: it can be hashed or sent to a worker. */
export type TaskSpec =
  | TermFinderSpec
  | ProviderAssertionSpec
  | ValueExtractionSpec
  | MeasurementFinderSpec
  | TermProximitySpec;

export type TaskName = TaskSpec['task'];

export interface TermArguments {
  /** Literal text, with macros already expanded. */
  readonly terms: readonly string[];
  readonly excludedTerms?: readonly string[];
  /** Headings to keep, however they are written. None keeps all. */
  readonly sections?: readonly string[];
  readonly caseSensitive?: boolean;
}

export interface TermFinderSpec extends TermArguments {
  readonly task: 'TermFinder';
}

export interface ProviderAssertionSpec extends TermArguments {
  readonly task: 'ProviderAssertion';
}

export interface ValueExtractionSpec extends TermArguments {
  readonly task: 'ValueExtraction';
  readonly minimumValue?: number;
  readonly maximumValue?: number;
  readonly enumList?: readonly string[];
  readonly valuesBeforeTerms?: boolean;
  readonly denominatorOnly?: boolean;
}

/** With no terms, every size is a result. */
export interface MeasurementFinderSpec extends TermArguments {
  readonly task: 'MeasurementFinder';
}

/** `terms` is `termset1`. */
export interface TermProximitySpec extends TermArguments {
  readonly task: 'TermProximityTask';
  readonly secondTerms: readonly string[];
  readonly wordDistance: number;
  readonly anyOrder?: boolean;
}
