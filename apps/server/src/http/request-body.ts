import { promisify } from 'node:util';
import express, { type Request, type Response } from 'express';
import { Failure } from '../errors.ts';

const MEGABYTE = 1024 * 1024;
export const MAX_JSON_BYTES = 8 * MEGABYTE;

const parseJson = promisify(express.json({ limit: MAX_JSON_BYTES }));

export async function readJsonBody(req: Request, res: Response): Promise<unknown> {
  if (!req.is('application/json')) {
    throw new Failure('invalid-input', 'Send a JSON body with Content-Type: application/json.');
  }
  try {
    await parseJson(req, res);
  } catch (cause) {
    if (cause instanceof Error && 'status' in cause && cause.status === 413) {
      throw tooLarge('request', MAX_JSON_BYTES);
    }
    throw new Failure('invalid-input', 'The request body is not valid JSON.', { cause });
  }
  return req.body;
}

/** The request's bytes. One that declares too many is refused before any is read. */
export function readUpload(req: Request, maxBytes: number): AsyncIterable<Buffer> {
  if (Number(req.get('Content-Length')) > maxBytes) throw tooLarge('upload', maxBytes);
  return (async function* () {
    let size = 0;
    // The connection must outlive a reader that gives up, to carry the reason back.
    for await (const chunk of req.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > maxBytes) throw tooLarge('upload', maxBytes);
      yield chunk;
    }
  })();
}

function tooLarge(what: string, maxBytes: number): Failure {
  const limit = (maxBytes / MEGABYTE).toLocaleString('en-US');
  return new Failure('limit', `The ${what} is larger than the limit of ${limit} MB.`);
}
