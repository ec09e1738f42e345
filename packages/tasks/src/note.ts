/** A clinical note, under ClarityNLP's field names. What is unknown is `''`. */
export interface Note {
  readonly subject: string;
  readonly report_id: string;
  /** ISO 8601, such as `2133-06-03T00:00:00Z`. */
  readonly report_date: string;
  readonly report_type: string;
  readonly source: string;
  readonly report_text: string;
}

/** A stretch of a note's text, as `slice` takes it. */
export interface Span {
  readonly start: number;
  readonly end: number;
}
