export const NOTE_LIMITS = {
  /** In one job, or one run of `extract`. A result's `_id` has room for no more. */
  notes: 2 ** 26,
  /** Of all a file's tasks, in one note and in one block of notes. Each repeats its sentence. */
  mentions: { note: 50_000, block: 200_000 },
  workers: 64,
  /** The task cache on disk. Past either bound, the entries that were used longest ago go. */
  cacheBytes: 2 * 1024 ** 3,
  cacheDays: 30,
} as const;
