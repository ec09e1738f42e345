import { Readable } from 'node:stream';
import type { Download, Endpoint, JsonLines, OutputOf, Upload } from '@nlpql/api';
import type { Request, Response } from 'express';
import type { z } from 'zod';
import { Failure } from '../errors.ts';
import { Disclosure } from '../workspace/disclosure.ts';
import type { Audit, Auditor, NO_PATIENT_DATA } from './audit.ts';
import { audited } from './audited-reply.ts';
import { readJsonBody, readUpload } from './request-body.ts';
import { type FileReply, sendFile, sendLines } from './streams.ts';

/** Who is asking, and where that is recorded. */
export interface Caller {
  /** The name that the sign-in proxy gave, under `--user-header`. */
  readonly user: string | undefined;
  readonly auditor: Auditor;
}

export interface Route {
  readonly endpoint: Endpoint;
  readonly serve: (req: Request, res: Response, caller: Caller) => Promise<void>;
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
  readonly user: Caller['user'];
  /** For ids that the reply does not hold in plain form, such as a file's. They are audited. */
  readonly disclosure: Disclosure;
  readonly req: Request;
  readonly res: Response;
}

type Reply<E extends Endpoint> = E['response'] extends Download ? FileReply : OutputOf<E>;

type Line<Lines> = Lines extends AsyncIterable<infer Each> ? Each : Lines;

export type RouteAudit<E extends Endpoint> = Audit<RouteInput<E>, Line<Reply<E>>>;

/**
 * Joins an endpoint to its handler, which returns JSON, a `FileReply` or an iterable of lines.
 * `audit` has no default, so that whoever adds a route must decide what is recorded of it.
 */
export function route<E extends Endpoint>(
  endpoint: E,
  audit: RouteAudit<NoInfer<E>> | typeof NO_PATIENT_DATA,
  handler: (input: RouteInput<E>) => Reply<E> | Promise<Reply<E>>,
): Route {
  async function serve(req: Request, res: Response, caller: Caller): Promise<void> {
    const client = new AbortController();
    res.once('close', () => {
      if (!res.writableFinished) client.abort();
    });
    const input = {
      params: validate(endpoint.params, req.params),
      query: validate(endpoint.query, req.query),
      body: await bodyOf(endpoint, req, res),
      signal: client.signal,
      user: caller.user,
      disclosure: new Disclosure(),
      req,
      res,
    } as RouteInput<E>;
    if (!audit) return send(endpoint.response, await handler(input), res);
    await caller.auditor.admit();
    const reply = await audited(await handler(input), {
      endpoint,
      action: audit.action,
      job: (input.params as { job?: string } | undefined)?.job,
      targetsOf: (each) => (audit.of ? audit.of(input, each as Line<Reply<E>>) : {}),
      disclosure: input.disclosure,
      ...caller,
    });
    await send(endpoint.response, reply, res);
  }
  return { endpoint, serve };
}

async function bodyOf({ body }: Endpoint, req: Request, res: Response): Promise<unknown> {
  if (!body) return undefined;
  if (!('transfer' in body)) return validate(body, await readJsonBody(req, res));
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
