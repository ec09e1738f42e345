import { once } from 'node:events';

/** Text from a file, with nothing left in it that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
}

/** Diagnostics and progress go to standard error. */
export function say(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

/** Results go to standard output, no faster than it is read. */
export async function print(content: string | AsyncIterable<string | Uint8Array>): Promise<void> {
  for await (const chunk of typeof content === 'string' ? [content] : content) {
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
  }
}
