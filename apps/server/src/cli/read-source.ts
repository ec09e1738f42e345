import { open } from 'node:fs/promises';
import { decodeText, isPlainText } from '@nlpql/api';
import { counted, LIMITS } from '@nlpql/evaluator';
import { Failure } from '../errors.ts';
import { systemCode } from '../workspace/files.ts';

const PROBLEMS = new Map([
  ['ENOENT', 'there is no such file'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission was denied'],
]);

/** The bytes of an NLPQL file. One that is far too long is refused without reading it all. */
async function readSourceBytes(path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of (await open(path)).createReadStream() as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      if ((size += chunk.length) <= LIMITS.sourceLength * 4 + 4) continue;
      throw new Failure(
        'limit',
        `${path} is too long. The limit is ${counted(LIMITS.sourceLength, 'character')}.`,
      );
    }
  } catch (cause) {
    const code = systemCode(cause);
    if (code === undefined) throw cause;
    throw new Failure('usage', `${path} cannot be read: ${PROBLEMS.get(code) ?? code}.`, { cause });
  }
  return Buffer.concat(chunks);
}

export interface Source {
  readonly path: string;
  readonly bytes: Buffer;
  readonly text: string;
}

/** An NLPQL file in any common encoding. A word processor's own formats are refused by name. */
export async function readSource(path: string): Promise<Source> {
  const bytes = await readSourceBytes(path);
  const text = decodeText(bytes);
  if (isPlainText(text)) return { path, bytes, text };
  throw new Failure(
    'invalid-input',
    `${path} is not plain text. If it comes from a word processor, save it as plain text.`,
  );
}

/** A stretch of the compiled source that came from one place. */
export interface Origin {
  readonly name: string;
  readonly start: number;
  readonly text: string;
}

export interface Input {
  readonly source: string;
  readonly origins: readonly Origin[];
}

export const EXPRESSION_NAME = 'result';

/** A file, an expression as the define `result`, or the file and then the expression. */
export async function readInput(
  path: string | undefined,
  expression: string | undefined,
): Promise<Input> {
  if (path === undefined && expression === undefined) {
    throw new Failure('usage', 'Give an NLPQL file, or an expression with --expr.');
  }
  const text = path === undefined ? '' : (await readSource(path)).text;
  const origins = path === undefined ? [] : [{ name: path, start: 0, text }];
  if (expression === undefined) return { source: text, origins };
  const before = `${text}\ndefine ${EXPRESSION_NAME}: where `;
  return {
    source: `${before}${expression}\n;`,
    origins: [...origins, { name: '--expr', start: before.length, text: expression }],
  };
}
