/** The report goes to standard output as Markdown, and progress to standard error. */

export function time(ms: number): string {
  if (ms >= 1000) return `${(ms / 1000).toPrecision(3)} s`;
  return `${ms >= 100 ? Math.round(ms) : ms.toPrecision(2)} ms`;
}

export function times(ratio: number): string {
  return `${ratio >= 100 ? Math.round(ratio) : ratio.toFixed(1)}x`;
}

export const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;

export function progress(message: string): void {
  process.stderr.write(`... ${message}\n`);
}

export function printTable(
  title: string,
  header: readonly string[],
  rows: readonly (readonly string[])[],
): void {
  const widths = header.map((cell, i) =>
    Math.max(cell.length, ...rows.map((row) => row[i]?.length ?? 0)),
  );
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, i) => cell.padEnd(widths[i] ?? 0)).join(' | ')} |`;
  const lines = [header, widths.map((width) => '-'.repeat(width)), ...rows].map(line);
  process.stdout.write(`\n### ${title}\n\n${lines.join('\n')}\n`);
}

export type Verdict = readonly [work: string, measured: string, target: string, met: string];

export function atMost(
  work: string,
  value: number,
  bound: number,
  show: (value: number) => string = times,
): Verdict {
  return [work, show(value), `at most ${show(bound)}`, value <= bound ? 'met' : 'MISSED'];
}

export function atLeast(work: string, value: number, bound: number): Verdict {
  return [work, times(value), `at least ${times(bound)}`, value >= bound ? 'met' : 'MISSED'];
}

export function printVerdicts(title: string, verdicts: readonly Verdict[]): void {
  printTable(title, ['Work', 'Measured', 'Target', ''], verdicts);
}
