import { once } from 'node:events';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { doneSchema, download, endpoint, jsonLines, upload, urlOf } from '@nlpql/api';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { raw } from '../../test/serve-raw.ts';
import { serveRoutes } from '../../test/serve.ts';
import { Failure } from '../errors.ts';
import { NO_PATIENT_DATA } from './audit.ts';
import { MAX_JSON_BYTES } from './request-body.ts';
import { route } from './route.ts';

const base = { method: 'POST', path: '/api/it', summary: '', response: doneSchema } as const;
const plain = endpoint(base);
const echo = endpoint({
  ...base,
  path: '/api/echo/:name',
  params: z.object({ name: z.string() }),
  query: z.object({ page: z.coerce.number().default(1) }),
  body: z.object({ text: z.string() }),
  response: z.unknown(),
});
const echoing = route(echo, NO_PATIENT_DATA, ({ params, query, body }) => ({
  params,
  query,
  body,
}));
const throwing = (error: Error) => route(plain, NO_PATIENT_DATA, () => Promise.reject(error));

describe('JSON', () => {
  test.each(['a/b?c#d', '50% é', '../x', '__proto__'])('%s arrives unchanged', async (name) => {
    const input = { params: { name }, query: { page: 2 }, body: { text: name } };
    expect(await (await serveRoutes([echoing])).call(echo, input)).toEqual(input);
  });

  test.each(['', '.', '..'])('"%s" never becomes a path segment', (name) => {
    expect(() => urlOf(echo, { params: { name } })).toThrow('cannot be used as the name');
  });

  test.each([
    ['/api/echo/a', 'application/json', '{"text": ', 400, 'The request body is not valid JSON.'],
    ['/api/echo/a', 'text/plain', '{"text": ""}', 400, 'Content-Type: application/json'],
    ['/api/echo/a', 'application/json', '{"text": 1}', 400, 'text: Invalid input'],
    ['/api/echo/a', 'application/json', '[]', 400, 'The request: Invalid input'],
    ['/api/echo/a?page=x', 'application/json', '{"text": ""}', 400, 'page: Invalid input'],
    ['/api/echo/%E0%A4', 'application/json', '{}', 400, 'The request is malformed.'],
    ['/api/nothing', 'application/json', '{}', 404, 'Nothing answers POST at this address.'],
  ])('%s as %s with %s gives %i', async (path, type, body, status, message) => {
    const request = { method: 'POST', path, headers: { 'content-type': type }, body };
    const answer = await raw(await serveRoutes([echoing]), request);
    expect(answer.status).toBe(status);
    expect(JSON.parse(answer.text)).toEqual({
      error: { kind: expect.any(String), message: expect.stringContaining(message) },
    });
  });

  test('a body past the limit is refused by name', async () => {
    const input = { params: { name: 'a' }, body: { text: 'x'.repeat(MAX_JSON_BYTES) } };
    await expect((await serveRoutes([echoing])).call(echo, input)).rejects.toMatchObject({
      kind: 'limit',
      message: 'The request is larger than the limit of 8 MB.',
    });
  });
});

describe('failures', () => {
  test.each([
    ['usage', 400],
    ['invalid-input', 400],
    ['forbidden', 403],
    ['not-found', 404],
    ['conflict', 409],
    ['limit', 413],
    ['unavailable', 503],
    ['write-failed', 507],
  ] as const)('%s is %i', async (kind, status) => {
    const server = await serveRoutes([throwing(new Failure(kind, 'Why.'))]);
    expect((await raw(server, { method: 'POST', path: plain.path })).status).toBe(status);
    await expect(server.call(plain, {})).rejects.toMatchObject({ kind, message: 'Why.' });
  });

  test('an unexpected error is logged by place, and its text goes nowhere', async () => {
    const server = await serveRoutes([throwing(new TypeError('SECRET\n    at SECRET'))]);
    await expect(server.call(plain, {})).rejects.toMatchObject({
      kind: 'internal',
      message: "The workbench met an unexpected error. The server's log says where.",
    });
    expect(server.logLines.join('')).toMatch(/TypeError.*route\.test\.ts/);
    expect(server.logLines.join('')).not.toContain('SECRET');
  });

  test('the log holds nothing that was sent', async () => {
    const token = 'SECRET-SECRET-SECRET';
    const refusing = throwing(new Failure('unavailable', 'SECRET'));
    const server = await serveRoutes([echoing, refusing], { token });
    const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
    await server.call(echo, { params: { name: 'SECRET' }, body: { text: 'SECRET' } });
    for (const path of ['/api/echo/a?SECRET', '/api/SECRET', '/SECRET', plain.path]) {
      await raw(server, { method: 'POST', path, headers, body: 'SECRET' });
    }
    await server.close();
    expect(server.logLines.filter((line) => line.includes('"request"'))).toHaveLength(5);
    expect(server.logLines.join('')).toContain('"route":"/api/echo/:name"');
    expect(server.logLines.join('')).not.toContain('SECRET');
  });

  test("a client that leaves fires the handler's signal, and is no fault", async () => {
    const client = new AbortController();
    let stopped = false;
    const waiting = route(plain, NO_PATIENT_DATA, async ({ signal }) => {
      client.abort();
      await once(signal, 'abort');
      stopped = true;
      throw signal.reason;
    });
    const server = await serveRoutes([waiting]);
    const asked = server.call(plain, {}, { signal: client.signal });
    await expect(asked).rejects.toMatchObject({ name: 'AbortError' });
    await vi.waitUntil(() => stopped, 60_000);
    expect(server.logLines.join('')).not.toContain('unexpected');
  });
});

describe('uploads', () => {
  const sending = endpoint({ ...base, body: upload(1024 * 1024 * 4), response: z.number() });
  const counting = route(sending, NO_PATIENT_DATA, async ({ body }) => (await text(body)).length);

  test('the bytes arrive, up to the limit', async () => {
    const server = await serveRoutes([counting]);
    const send = (size: number) => server.call(sending, { body: new Blob(['x'.repeat(size)]) });
    expect(await send(4 * 1024 * 1024)).toBe(4 * 1024 * 1024);
    await expect(send(4 * 1024 * 1024 + 1)).rejects.toThrow('limit of 4 MB');
  });

  test('one that declares no length is counted', async () => {
    const server = await serveRoutes([counting]);
    const body = new Blob(['x'.repeat(9_000_000)]).stream();
    const answer = await fetch(server.url + sending.path, { method: 'POST', body, duplex: 'half' });
    expect(answer.status).toBe(413);
  });

  test('a handler that stops reading is heard by a client that sends everything first', async () => {
    const large = endpoint({ ...sending, body: upload(1e9) });
    const server = await serveRoutes([
      route(large, NO_PATIENT_DATA, async ({ body }) => {
        for await (const _ of body) throw new Failure('invalid-input', 'Not results.');
        return 0;
      }),
    ]);
    const size = 64_000_000;
    const socket = connect(server.port, '127.0.0.1');
    socket.write(
      `POST ${large.path} HTTP/1.1\r\nHost: localhost\r\nContent-Length: ${size}\r\n\r\n`,
    );
    await once(socket.end(Buffer.alloc(size)), 'finish');
    expect(await text(socket)).toMatch(/^HTTP\/1.1 400 .*Not results/s);
  });
});

describe('lines', () => {
  const counting = endpoint({ ...base, response: jsonLines(z.string()) });

  test('each arrives as it is made, and a late failure ends them', async () => {
    const seen: string[] = [];
    const server = await serveRoutes([
      route(counting, NO_PATIENT_DATA, async function* () {
        yield 'one\n';
        await vi.waitUntil(() => seen.length === 1, 60_000);
        yield 'é'.repeat(200_000);
        throw new Failure('unavailable', 'Gone.');
      }),
    ]);
    const reading = (async () => {
      for await (const line of await server.call(counting, {})) seen.push(line);
    })();
    await expect(reading).rejects.toMatchObject({ kind: 'unavailable', message: 'Gone.' });
    expect(seen).toEqual(['one\n', 'é'.repeat(200_000)]);
  });
});

describe('downloads', () => {
  const file = endpoint({ ...base, response: download('text/csv') });
  const serve = (content: () => Iterable<string>) =>
    serveRoutes([
      route(file, NO_PATIENT_DATA, () => ({ fileName: 'Fièvre.csv', content: content() })),
    ]);
  const chunk = 'x'.repeat(100_000);

  test('a long one arrives whole, with its name', async () => {
    const { blob, fileName } = await (await serve(() => Array(50).fill(chunk))).call(file, {});
    expect([blob.size, blob.type, fileName]).toEqual([5e6, 'text/csv;charset=utf-8', 'Fièvre.csv']);
  });

  test.each([
    [0, 'conflict'],
    [50, 'unreachable'],
  ])('a failure after %i chunks is %s, never a short file', async (chunks, kind) => {
    const server = await serve(function* () {
      yield* Array<string>(chunks).fill(chunk);
      throw new Failure('conflict', 'Changed.');
    });
    await expect(server.call(file, {})).rejects.toMatchObject({ kind });
  });

  test('an abandoned one closes its source', async () => {
    let closed = false;
    const server = await serve(function* () {
      try {
        for (;;) yield chunk;
      } finally {
        closed = true;
      }
    });
    await (await fetch(server.url + file.path, { method: 'POST' })).body!.cancel();
    await expect.poll(() => closed, { timeout: 60_000 }).toBe(true);
  });
});
