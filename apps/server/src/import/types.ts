import type { ImportOption } from '@nlpql/api';

export const DATE_ORDERS = ['mdy', 'dmy'] as const;
export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export interface ImportProgress {
  /** Of the file as stored, so compressed if it is. */
  readonly bytes: number;
  /** 0 for a pipe. */
  readonly totalBytes: number;
  readonly results: number;
}

/** A file, under the name that the user knows it by. */
export interface InputFile {
  readonly path: string;
  readonly name: string;
}

/** A path may be `-`, for standard input. */
export type Input = string | InputFile;

export interface ReadOptions {
  /** Such as `windows-1251` or `shift_jis`. A byte-order mark wins over it. */
  readonly encoding?: string;
  /** How to read a date such as 01/02/2024. */
  readonly dateOrder?: DateOrder;
  /** How to read a number such as 1.234 or 1,234. */
  readonly decimalMark?: DecimalMark;
  readonly signal?: AbortSignal;
}

export interface BlockSizes {
  /** The general reader is through this much of a file before a thread has started. */
  readonly firstBytes: number;
  readonly blockBytes: number;
}

export interface ImportOptions extends ReadOptions {
  /** The job to take from files of several; else the id to give to their results. */
  readonly job?: string;
  readonly replace?: boolean;
  readonly add?: boolean;
  /** Also touch results that the workbench did not store. Only the command sets it. */
  readonly force?: boolean;
  /** Only tests set them. */
  readonly blockSizes?: BlockSizes;
  readonly onProgress?: (progress: ImportProgress) => void;
}

export interface ImportedJob {
  readonly id: string;
  readonly results: number;
  readonly patients: number;
  readonly documents: number;
  readonly features: { readonly name: string; readonly count: number }[];
  /** When adding: those of `results` that the job had already. */
  readonly repeats?: number;
}

export interface LeftOut {
  readonly count: number;
  readonly reason: string;
  /** The first few lines of the file, or rows of the sheet, where it happened. */
  readonly lines: number[];
  /** Where several were read: the file that has those lines, or the first few left out whole. */
  readonly files?: string[];
}

export type FileFormat = 'json' | 'csv' | 'xlsx' | 'bson';

/** What a reading left out or assumed. */
export interface ReadingRemarks {
  readonly leftOut: LeftOut[];
  /** Whole sentences on what was assumed or mended. */
  readonly notes: string[];
  /** The options that would overrule an assumption that may well be wrong. */
  readonly doubts?: ImportOption[];
}

export interface ImportSummary extends ReadingRemarks {
  /** That of the first file. */
  readonly format: FileFormat;
  readonly jobs: ImportedJob[];
}

export type Fields = Record<string, unknown>;

/** A record as a reader found it. Whoever changes `result` clears `json`. */
export interface Found {
  readonly result: Fields;
  json: string | undefined;
  readonly line: number;
  /** Only where several files are read. */
  file?: string;
  madeId?: boolean;
  /** The keys that lead to it through the objects that wrap it. */
  readonly path?: readonly string[];
}

/** One row of a table. */
export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
  /** The cells that a workbook stores as numbers, so that their point is a decimal mark. */
  readonly numbers?: ReadonlySet<number>;
  /** The references, such as D7, of formulas that a workbook stores with no value. */
  readonly uncomputed?: ReadonlyMap<number, string>;
}

/** Tells the header of a table from the title lines above it. */
export type HeaderTest = (cells: readonly string[]) => boolean;
