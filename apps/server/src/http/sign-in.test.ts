import { getOpenApi } from '@nlpql/api';
import { afterEach, expect, test, vi } from 'vitest';
import { raw } from '../../test/serve-raw.ts';
import { clientOf, serveRoutes } from '../../test/serve.ts';

const token = 'a-token-for-the-tests';
const host = 'localhost:8080';
const HOUR = 3_600_000;
type Server = { port: number };

function signIn(server: Server, given: string, path = '/', extra = {}) {
  const headers = { host, 'content-type': 'application/x-www-form-urlencoded', ...extra };
  return raw(server, { method: 'POST', path, headers, body: `token=${given}` });
}

const cookieOf = (answer: Awaited<ReturnType<typeof raw>>) =>
  answer.headers['set-cookie']![0]!.split(';')[0]!;

const ask = (server: Server, cookie: string) =>
  raw(server, { path: getOpenApi.path, headers: { host, cookie } });

afterEach(() => vi.useRealTimers());

test('a program gets in with the token and with nothing else', async () => {
  const server = await serveRoutes([], { token });
  expect(await server.call(getOpenApi, {})).toMatchObject({ openapi: '3.1.0' });
  for (const wrong of [undefined, 'x', token.slice(0, -1), `${token}x`]) {
    const refused = clientOf(server.url, wrong)(getOpenApi, {});
    await expect(refused).rejects.toMatchObject({ kind: 'unauthorized' });
  }
  expect((await raw(server, { path: `${getOpenApi.path}?token=${token}` })).status).toBe(401);
});

test.each(['/', '/?job=1', '/assets/app.js'])('%s asks a stranger to sign in', async (path) => {
  const answer = await raw(await serveRoutes([], { token }), { path });
  expect([answer.status, answer.text]).toEqual([401, expect.stringContaining('<form')]);
});

test.each(['wrong', '', `${token}&token=${token}`])('the form refuses "%s"', async (given) => {
  const answer = await signIn(await serveRoutes([], { token }), given);
  expect([answer.status, answer.headers['set-cookie']]).toEqual([401, undefined]);
  expect(answer.text).toContain('That is not the access token.');
});

test('signing in sets a cookie that scripts cannot read and that does not hold the token', async () => {
  const server = await serveRoutes([], { token });
  const answer = await signIn(server, token);
  expect(answer.headers['set-cookie']).toEqual([
    expect.stringMatching(/^nlpql_session8080=\d+\.[0-9a-f]{64}; Path=\/; HttpOnly; SameSite=Lax$/),
  ]);
  expect((await ask(server, `other=1; ${cookieOf(answer)}`)).status).toBe(200);
  expect((await ask(server, cookieOf(answer).replace('=', '=9'))).status).toBe(401);
  expect(server.logLines.join('')).not.toContain(token);
});

test.each([{ origin: `https://${host}` }, { 'x-forwarded-proto': 'https' }])(
  'behind TLS (%j) the cookie is Secure',
  async (headers) => {
    const answer = await signIn(await serveRoutes([], { token }), token, '/', headers);
    expect(answer.headers['set-cookie']![0]).toContain('; Secure');
  },
);

test.each([
  ['/?job=1&tab=review', '/?job=1&tab=review'],
  ['//other.example/', '/'],
  ['/\\other.example/', '/'],
])('signing in at %s leads to %s', async (path, location) => {
  const answer = await signIn(await serveRoutes([], { token }), token, path);
  expect([answer.status, answer.headers.location]).toEqual([303, location]);
});

test('a session outlives a restart, but not a change of token', async () => {
  const cookie = cookieOf(await signIn(await serveRoutes([], { token }), token));
  expect((await ask(await serveRoutes([], { token }), cookie)).status).toBe(200);
  expect((await ask(await serveRoutes([], { token: `new-${token}` }), cookie)).status).toBe(401);
});

test('a session ends after twelve idle hours, and use renews it', async () => {
  const server = await serveRoutes([], { token });
  const first = cookieOf(await signIn(server, token));
  vi.setSystemTime(Date.now() + 11 * HOUR);
  const renewed = cookieOf(await ask(server, first));
  vi.setSystemTime(Date.now() + 2 * HOUR);
  expect((await ask(server, first)).status).toBe(401);
  expect((await ask(server, renewed)).status).toBe(200);
});

test('after five wrong tokens a burst of guesses is turned away, and a session goes on', async () => {
  const server = await serveRoutes([], { token });
  const cookie = cookieOf(await signIn(server, token));
  const guess = (given: string, from: number) =>
    raw(server, {
      path: getOpenApi.path,
      headers: { authorization: `Bearer ${given}`, 'x-forwarded-for': `192.0.2.${from}` },
    });
  for (let i = 0; i < 4; i++) expect((await guess('wrong', i)).status).toBe(401);
  expect((await signIn(server, 'wrong')).status).toBe(401);
  expect((await guess(token, 0)).status).toBe(200);
  const burst = Array.from({ length: 40 }, (_, i) => guess('wrong', i));
  const turnedAway = await Promise.any(
    burst.map(async (each) => ((await each).status === 429 ? each : Promise.reject(new Error()))),
  );
  expect(turnedAway.headers['retry-after']).toBe('10');
  expect((await ask(server, cookie)).status).toBe(200);
});
