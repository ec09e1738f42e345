import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { formatCount } from '@nlpql/evaluator';
import busboy from 'busboy';
import type { Request } from 'express';
import { Failure } from '../errors.ts';
import type { InputFile } from '../import/index.ts';
import { claim, removeUnclaimed } from '../workspace/claims.ts';
import { PRIVATE_FILE, writing } from '../workspace/files.ts';
import { withLock } from '../workspace/lock.ts';

const MOST_FILES = 100_000;
const LONGEST_NAME = 300;

export interface UploadRequest {
  readonly req: Request;
  readonly body: Readable;
  readonly query: { readonly fileName: string };
}

function save(bytes: Readable, path: string): Promise<void> {
  return writing(path, () => pipeline(bytes, createWriteStream(path, { mode: PRIVATE_FILE })));
}

/** The files are stored by number: a name from the request never becomes a path. */
async function saveParts(
  { req, body, query }: UploadRequest,
  folder: string,
): Promise<InputFile[]> {
  const files: InputFile[] = [];
  let saving = Promise.resolve();
  try {
    const parts = busboy({ headers: req.headers, preservePath: true, defParamCharset: 'utf8' });
    parts.on('file', (_, bytes, { filename }) => {
      const path = join(folder, `upload-${files.length}`);
      const name = (filename || query.fileName).slice(-LONGEST_NAME);
      // A fault of the request reaches the pipeline below.
      bytes.on('error', () => {});
      if (files.push({ path, name }) > MOST_FILES) {
        const limit = formatCount(MOST_FILES);
        parts.destroy(
          new Failure('limit', `The upload has more than the limit of ${limit} files.`),
        );
      }
      saving = saving.then(() => save(bytes, path));
      saving.catch((error: Error) => parts.destroy(error));
    });
    await pipeline(body, parts);
    await saving;
  } catch (cause) {
    await saving.catch(() => undefined);
    if (cause instanceof Failure) throw cause;
    throw new Failure('invalid-input', 'The form data is cut short or malformed.', { cause });
  }
  if (files.length === 0) throw new Failure('invalid-input', 'The form data holds no file.');
  return files;
}

/**
 * Keeps the files of a request in the workspace while they are read: a workbook cannot be read as it
 * arrives. The body is one file, or several as `multipart/form-data`.
 */
export async function receiveUpload(
  workspace: string,
  request: UploadRequest,
): Promise<{ files: InputFile[]; remove: () => Promise<void> }> {
  const uploads = join(workspace, '.uploads');
  const folder = join(uploads, randomUUID());
  const release = await withLock(join(workspace, '.locks', 'uploads'), async () => {
    await removeUnclaimed(uploads);
    return claim(folder);
  });
  const remove = async (): Promise<void> => {
    await release();
    await rm(folder, { recursive: true, force: true });
  };
  try {
    if (request.req.is('multipart/form-data'))
      return { files: await saveParts(request, folder), remove };
    const path = join(folder, 'upload');
    await save(request.body, path);
    return { files: [{ path, name: request.query.fileName }], remove };
  } catch (error) {
    await remove();
    throw error;
  }
}

/** The lines that `read` makes of a request's files, which are removed after the last. */
export async function* withUpload<Line>(
  workspace: string,
  request: UploadRequest,
  read: (files: InputFile[]) => AsyncIterable<Line>,
): AsyncGenerator<Line> {
  const { files, remove } = await receiveUpload(workspace, request);
  try {
    yield* read(files);
  } finally {
    await remove();
  }
}
