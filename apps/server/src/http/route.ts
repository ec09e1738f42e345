import { Readable } from 'node:stream';
import type { Download, Endpoint, JsonLines, OutputOf, Upload } from '@nlpql/api';
import type { Request, Response } from 'express';
import type { z } from 'zod';
import { Failure } from '../errors.ts';
import { readJson, readUpload } from './request-body.ts';
import { type FileReply, sendFile, sendLines } from './streams.ts';

export interface Route {
  readonly endpoint: Endpoint;
  readonly serve: (req: Request, res: Response) => Promise<void>;
}

type Parsed<Schema> = Schema extends Upload
  ? Readable
  : Schema extends z.ZodType
    ? z.output<Schema>
    : undefined;

export interface RouteInput<E extends Endpoint> {
  readonly params: Parsed<E['params']>;
  readonly query: Parsed<E['query']>;
  /** For an upload, a stream of its bytes that fails past the endpoint's limit. */
  readonly body: Parsed<E['body']>;
  /** Fires when the client goes away before it has its whole answer. */
  readonly signal: AbortSignal;
  readonly req: Request;
  readonly res: Response;
}

type Reply<E extends Endpoint> = E['response'] extends Download ? FileReply : OutputOf<E>;

/** Joins an endpoint to its handler, which returns JSON, a `FileReply` or an iterable of lines. */
export function route<E extends Endpoint>(
  endpoint: E,
  handler: (input: RouteInput<E>) => Reply<E> | Promise<Reply<E>>,
): Route {
  async function serve(req: Request, res: Response): Promise<void> {
    const client = new AbortController();
    res.once('close', () => {
      if (!res.writableFinished) client.abort();
    });
    const input = {
      params: validate(endpoint.params, req.params),
      query: validate(endpoint.query, req.query),
      body: await bodyOf(endpoint, req, res),
      signal: client.signal,
      req,
      res,
    };
    await send(endpoint.response, await handler(input as RouteInput<E>), res);
  }
  return { endpoint, serve };
}

async function bodyOf({ body }: Endpoint, req: Request, res: Response): Promise<unknown> {
  if (!body) return undefined;
  if (!('transfer' in body)) return validate(body, await readJson(req, res));
  return Readable.from(readUpload(req, body.maxBytes), { objectMode: false });
}

async function send(
  expected: z.ZodType | Download | JsonLines,
  reply: unknown,
  res: Response,
): Promise<void> {
  if (!('transfer' in expected)) res.json(reply);
  else if (expected.transfer === 'lines') await sendLines(res, reply as AsyncIterable<unknown>);
  else await sendFile(res, { mediaType: expected.mediaTypes[0], ...(reply as FileReply) });
}

function validate(schema: z.ZodType | undefined, value: unknown): unknown {
  const result = schema?.safeParse(value);
  if (!result?.error) return result?.data;
  const problems = result.error.issues.slice(0, 3).map(({ path, message }) => {
    // Our own messages are whole sentences; zod's need to say which value they mean.
    if (message.endsWith('.')) return message;
    return `${path.length > 0 ? path.join('.') : 'The request'}: ${message}.`;
  });
  throw new Failure('invalid-input', problems.join(' '));
}
