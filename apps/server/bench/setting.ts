/** One size of job, and where its files are. */
export interface Setting {
  readonly size: number;
  readonly runs: number;
  readonly folder: string;
  /** Whether the figures from Chromium are wanted. */
  readonly browser: boolean;
  /** The job as JSON lines. */
  readonly file: string;
  readonly workspace: string;
}

/** What is compared between one size of job and the next. */
export type Costs = Readonly<Record<string, number>>;
