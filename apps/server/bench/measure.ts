export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export interface Timed<Value> {
  readonly ms: number;
  readonly value: Value;
}

/** The median time of the work, and its last answer. `prepare` runs before each run, untimed. */
export async function timed<Value, Input = undefined>(
  runs: number,
  work: (input: Input, run: number) => Value | Promise<Value>,
  prepare?: (run: number) => Promise<Input>,
): Promise<Timed<Value>> {
  const times: number[] = [];
  for (let run = 0; ; run++) {
    const input = (await prepare?.(run)) as Input;
    const start = performance.now();
    const value = await work(input, run);
    if (times.push(performance.now() - start) >= runs) return { ms: median(times), value };
  }
}

/** A benchmark whose contestants disagree measures nothing. */
export function expectSame(what: string, answers: Record<string, unknown>): void {
  if (new Set(Object.values(answers).map((answer) => JSON.stringify(answer))).size === 1) return;
  throw new Error(`The contestants disagree on ${what}: ${JSON.stringify(answers)}`);
}
