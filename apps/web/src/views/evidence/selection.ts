/** Shared by the timeline and the table: the `_id`s that are chosen, and those under the pointer. */
export interface ResultSelection {
  readonly chosen: readonly string[];
  readonly pointed: readonly string[];
  readonly choose: (ids: readonly string[]) => void;
  readonly point: (ids: readonly string[]) => void;
}
