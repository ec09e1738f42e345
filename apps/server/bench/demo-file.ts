import { writeFile } from 'node:fs/promises';
import { demoResults } from '../src/demo/index.ts';
import type { DemoOptions } from '../src/demo/results.ts';

function* jsonLines(options: DemoOptions): Generator<string> {
  let text = '';
  for (const result of demoResults(options)) {
    text += `${JSON.stringify(result)}\n`;
    if (text.length < 1 << 20) continue;
    yield text;
    text = '';
  }
  yield text;
}

/** Writes a demo job as JSON lines. */
export function writeDemoFile(path: string, options: DemoOptions): Promise<void> {
  return writeFile(path, jsonLines(options));
}
