import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import { text } from 'node:stream/consumers';

interface RawRequest {
  method?: string;
  path?: string;
  headers?: Record<string, string>;
  body?: string;
}

/** Sends a test server the headers and paths that `fetch` would not let through unchanged. */
export async function raw(server: { port: number }, { body, ...options }: RawRequest) {
  const sent = request({ host: '127.0.0.1', port: server.port, agent: false, ...options });
  const [response] = (await once(sent.end(body), 'response')) as [IncomingMessage];
  return { status: response.statusCode, headers: response.headers, text: await text(response) };
}
