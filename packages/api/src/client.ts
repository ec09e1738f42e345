import {
  type AddressOf,
  type Endpoint,
  type ErrorKind,
  errorSchema,
  type InputOf,
  type OutputOf,
} from './endpoint.ts';
import type { FailureDetail } from './failure-detail.ts';

/** A request that failed, with a message written for the user. */
export class ApiError extends Error {
  readonly kind: ErrorKind | 'unreachable';
  readonly detail: FailureDetail | undefined;

  constructor(
    kind: ErrorKind | 'unreachable',
    message: string,
    options?: ErrorOptions & { detail?: FailureDetail },
  ) {
    super(message, options);
    this.name = 'ApiError';
    this.kind = kind;
    this.detail = options?.detail;
  }
}

export interface CallOptions {
  /** Aborting rejects with the signal's reason, not an `ApiError`, and stops the server's work. */
  readonly signal?: AbortSignal;
  /** Lets a request of under 64 kB outlive the page, for a last write as it closes. */
  readonly keepalive?: boolean;
  /** The server's origin, outside a browser. */
  readonly baseUrl?: string;
  readonly token?: string;
  /** Further headers, such as the one that names the user. */
  readonly headers?: Readonly<Record<string, string>>;
}

type Values = Readonly<Record<string, string | number | boolean | null | undefined>>;

/** The path and query of a request: the `href` of a link, for a GET. */
export function urlOf<E extends Endpoint>(endpoint: E, input: AddressOf<E>): string {
  const { params = {}, query = {} } = input as { params?: Values; query?: Values };
  const path = endpoint.path.replace(/:(\w+)/g, (_, key: string) => {
    const value = String(params[key] ?? '');
    // An address drops such a segment, escaped or not, and would name another operation.
    if (/^\.{0,2}$/.test(value)) {
      throw new ApiError('invalid-input', `"${value}" cannot be used as the ${key}.`);
    }
    return encodeURIComponent(value);
  });
  const search = new URLSearchParams();
  for (const [key, value] of Object.entries(query)) {
    if (value !== undefined && value !== null) search.set(key, String(value));
  }
  return String(search) === '' ? path : `${path}?${String(search)}`;
}

/** Sends one request. Rejects with an `ApiError`, as does a stream of lines that fails midway. */
export async function call<E extends Endpoint>(
  endpoint: E,
  input: InputOf<E>,
  options: CallOptions = {},
): Promise<OutputOf<E>> {
  const { signal, keepalive, baseUrl = '', token } = options;
  const url = baseUrl + urlOf<E>(endpoint, input);
  const headers = new Headers(options.headers);
  if (token !== undefined) headers.set('Authorization', `Bearer ${token}`);
  let body: Blob | string | undefined;
  if (endpoint.body) {
    const content = (input as { body?: unknown }).body;
    body = content instanceof Blob ? content : JSON.stringify(content);
    headers.set('Content-Type', `application/${content instanceof Blob ? 'octet-stream' : 'json'}`);
  }
  try {
    const { method } = endpoint;
    const response = await fetch(url, { method, headers, body, signal, keepalive });
    if (!response.ok) throw await refusalOf(response);
    return (await answerOf(endpoint, response, signal)) as OutputOf<E>;
  } catch (error) {
    throw explain(error, signal);
  }
}

async function answerOf(
  { response: expected }: Endpoint,
  response: Response,
  signal: AbortSignal | undefined,
): Promise<unknown> {
  if (!('transfer' in expected)) return response.json();
  if (expected.transfer === 'lines') return linesOf(response, signal);
  const name = /filename\*=UTF-8''([^;]+)/.exec(response.headers.get('Content-Disposition') ?? '');
  return { blob: await response.blob(), fileName: decodeURIComponent(name?.[1] ?? 'download') };
}

async function* linesOf(response: Response, signal: AbortSignal | undefined): AsyncGenerator {
  if (!response.body) return;
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  try {
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
      const lines = (unfinished + piece.value).split('\n');
      unfinished = lines.pop() ?? '';
      for (const line of lines) {
        const value: unknown = JSON.parse(line);
        const error = errorIn(value);
        if (error) throw error;
        yield value;
      }
    }
  } catch (error) {
    throw explain(error, signal);
  } finally {
    void reader.cancel().catch(() => undefined);
  }
}

/** The failure that a body or a line reports, if it is one. */
export function errorIn(body: unknown): ApiError | undefined {
  const error = errorSchema.safeParse(body).data?.error;
  return error && new ApiError(error.kind, error.message, { detail: error.detail });
}

async function refusalOf(response: Response): Promise<ApiError> {
  const error = errorIn(await response.json().catch(() => undefined));
  if (error) return error;
  // Not our format: a proxy answered in the server's place.
  return response.status === 413
    ? new ApiError('limit', 'The request is larger than the proxy before the workbench allows.')
    : new ApiError('unreachable', `The workbench server did not answer (HTTP ${response.status}).`);
}

function explain(error: unknown, signal: AbortSignal | undefined): unknown {
  if (signal?.aborted) return signal.reason;
  if (error instanceof ApiError) return error;
  const message =
    error instanceof SyntaxError
      ? 'Something other than the workbench server answered. Check the address, or sign in to the network again.'
      : 'The workbench server cannot be reached. Check that it is still running, then try again.';
  return new ApiError('unreachable', message, { cause: error });
}
