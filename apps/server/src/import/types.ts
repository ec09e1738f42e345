export const DATE_ORDERS = ['mdy', 'dmy'] as const;
export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export interface ImportProgress {
  /** Of the file as stored, so compressed if it is. */
  readonly bytes: number;
  readonly totalBytes: number;
  readonly results: number;
}

export interface ImportOptions {
  /** The name the user knows the file by, where `path` is a temporary one. */
  readonly fileName?: string;
  /** The job to take from a file of several; else the id to give to the file's results. */
  readonly job?: string;
  readonly replace?: boolean;
  /** Such as `windows-1251` or `shift_jis`. A byte-order mark wins over it. */
  readonly encoding?: string;
  /** How to read a date such as 01/02/2024. */
  readonly dateOrder?: DateOrder;
  /** How to read a number such as 1.234 or 1,234. */
  readonly decimalMark?: DecimalMark;
  readonly onProgress?: (progress: ImportProgress) => void;
  readonly signal?: AbortSignal;
}

export interface ImportedJob {
  readonly id: string;
  readonly results: number;
  readonly patients: number;
  readonly documents: number;
  readonly features: { readonly name: string; readonly count: number }[];
}

export interface LeftOut {
  readonly count: number;
  readonly reason: string;
  /** The first few lines of the file, or rows of the sheet, where it happened. */
  readonly lines: number[];
}

export interface ImportSummary {
  readonly format: 'json' | 'csv' | 'xlsx';
  readonly jobs: ImportedJob[];
  readonly leftOut: LeftOut[];
  /** Whole sentences on what was assumed or mended. */
  readonly notes: string[];
}

/** A record as a reader found it. Whoever changes `result` clears `json`. */
export interface Found {
  readonly result: Record<string, unknown>;
  json: string | undefined;
  readonly line: number;
}
