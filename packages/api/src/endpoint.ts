import { z } from './zod.ts';
import { failureDetailSchema } from './failure-detail.ts';

/** A request body that is a file's raw bytes. */
export interface Upload {
  readonly transfer: 'upload';
  readonly maxBytes: number;
}

/** An answer that is a file to save. */
export interface Download {
  readonly transfer: 'download';
  readonly mediaTypes: readonly [string, ...string[]];
}

/** An answer that arrives piece by piece, one JSON value to a line. */
export interface JsonLines<Line extends z.ZodType = z.ZodType> {
  readonly transfer: 'lines';
  readonly line: Line;
}

/**
 * One operation of the HTTP API. The client, the server's validation and the OpenAPI document all
 * follow from it. A patient id belongs in `body`: proxies log paths and queries.
 */
export interface Endpoint {
  readonly method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** The whole path, with `:name` for each key of `params`. */
  readonly path: `/${string}`;
  readonly summary: string;
  readonly params?: z.ZodObject;
  /** Values arrive as text: use `z.coerce.number()` or `z.stringbool()` for other types. */
  readonly query?: z.ZodObject;
  readonly body?: z.ZodType | Upload;
  readonly response: z.ZodType | Download | JsonLines;
}

export function endpoint<const E extends Endpoint>(definition: E): E {
  return definition;
}

export function upload(maxBytes: number): Upload {
  return { transfer: 'upload', maxBytes };
}

/** The first media type is sent unless the handler names another. */
export function download(...mediaTypes: [string, ...string[]]): Download {
  return { transfer: 'download', mediaTypes };
}

export function jsonLines<Line extends z.ZodType>(line: Line): JsonLines<Line> {
  return { transfer: 'lines', line };
}

export const JSON_LINES_TYPE = 'application/x-ndjson';

export const errorSchema = z.object({
  error: z.object({
    kind: z.enum([
      'usage',
      'invalid-input',
      'unauthorized',
      'forbidden',
      'not-found',
      'conflict',
      'limit',
      'unavailable',
      'write-failed',
      'internal',
    ]),
    message: z.string(),
    detail: failureDetailSchema.optional(),
  }),
});

export type ErrorBody = z.infer<typeof errorSchema>;
export type ErrorKind = ErrorBody['error']['kind'];

/** The answer of an operation that has nothing to tell. */
export const doneSchema = z.object({});

type Part<Key extends string, Value> =
  Record<never, never> extends Value ? { [K in Key]?: Value } : { [K in Key]: Value };

/** What a caller puts into the address. */
export type AddressOf<E extends Endpoint> = (E extends { params: z.ZodType }
  ? { params: z.output<E['params']> }
  : unknown) &
  (E extends { query: z.ZodType }
    ? Part<'query', { [K in keyof z.input<E['query']>]: z.output<E['query']>[K & string] }>
    : unknown);

/** What a caller sends. */
export type InputOf<E extends Endpoint> = AddressOf<E> &
  (E extends { body: Upload }
    ? { body: Blob }
    : E extends { body: z.ZodType }
      ? { body: z.input<E['body']> }
      : unknown);

/** What a caller gets. */
export type OutputOf<E extends Endpoint> = E['response'] extends Download
  ? { blob: Blob; fileName: string }
  : E['response'] extends JsonLines<infer Line>
    ? AsyncIterable<z.output<Line>>
    : z.output<E['response']>;
