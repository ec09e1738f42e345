export interface FuzzSettings {
  readonly numRuns: number;
  readonly seed: number;
}

function wholeNumber(variable: string): number | undefined {
  const text = process.env[variable];
  if (!text) return undefined;
  if (!/^-?\d+$/.test(text)) throw new Error(`${variable} must be a whole number, not "${text}".`);
  return Number(text);
}

/** A property test's settings. FUZZ_RUNS and FUZZ_SEED override the test's own. */
export function fuzz({ numRuns = 100, seed = 1 }: Partial<FuzzSettings> = {}): FuzzSettings {
  return { numRuns: wholeNumber('FUZZ_RUNS') ?? numRuns, seed: wholeNumber('FUZZ_SEED') ?? seed };
}

/** The same for a property whose every case loads a store: it runs a tenth of FUZZ_RUNS. */
export function storeFuzz({ numRuns, seed }: FuzzSettings): FuzzSettings {
  const settings = fuzz({ numRuns: numRuns * 10, seed });
  return { ...settings, numRuns: Math.ceil(settings.numRuns / 10) };
}
