/** Progress on standard error: one line kept up to date, or in a log a line now and then. */
export class ProgressLine {
  private last = performance.now();
  private isShown = false;

  show(text: string): void {
    const { stderr } = process;
    if (performance.now() - this.last < (stderr.isTTY ? 200 : 2000)) return;
    this.last = performance.now();
    this.isShown = true;
    stderr.write(stderr.isTTY ? `\r${text}\x1b[K` : `${text}\n`);
  }

  clear(): void {
    if (this.isShown && process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }
}

/** Such as "42%, ". It is empty if the total is not known. */
export function share(done: number, total: number): string {
  return total > 0 ? `${Math.min(100, Math.floor((100 * done) / total))}%, ` : '';
}
