import { doneSchema, endpoint } from '@nlpql/api';
import { describe, expect, test } from 'vitest';
import { raw } from '../../test/serve-raw.ts';
import { serveRoutes, temporaryFolder } from '../../test/serve.ts';
import { writeAtomically } from '../workspace/files.ts';
import type { AppOptions } from './app.ts';
import { NO_PATIENT_DATA } from './audit.ts';
import { route } from './route.ts';

const token = 'a-token-for-the-tests';
const proxied = { token, allowedHosts: ['nlpql.example.org'] };

async function serve(options: Partial<AppOptions> = {}) {
  const webRoot = await temporaryFolder();
  await writeAtomically(`${webRoot}/index.html`, 'page');
  let handled = 0;
  const routes = (['/api/thing', '/job_results/thing'] as const).flatMap((path) =>
    (['GET', 'POST'] as const).map((method) =>
      route(
        endpoint({ method, path, summary: '', response: doneSchema }),
        NO_PATIENT_DATA,
        () => (handled++, {}),
      ),
    ),
  );
  return { ...(await serveRoutes(routes, { webRoot, ...options })), handled: () => handled };
}

describe('settings', () => {
  test.each([
    [{ host: '0.0.0.0' }, /needs an access token/],
    [{ host: '::' }, /needs an access token/],
    [{ host: '' }, /needs an access token/],
    [{ host: '192.0.2.7' }, /needs an access token/],
    [{ host: '127.0.0.1.example.org' }, /needs an access token/],
    [{ allowedHosts: ['nlpql.example.org'] }, /needs an access token/],
    [{ host: '0.0.0.0', token: '' }, /at least 16/],
    [{ token: 'short' }, /at least 16/],
    [{ token: 'long enough but spaced' }, /no spaces/],
    [{ token, allowedHosts: ['https://nlpql.example.org'] }, /takes a name/],
    [{ token, allowedHosts: ['*'] }, /takes a name/],
  ])('%j is refused', async (options, message) => {
    await expect(serve(options)).rejects.toThrow(message);
  });

  test.each(['127.0.0.1', 'localhost', '::1', '[::1]'])('%s needs no token', async (host) => {
    expect((await raw(await serve({ host }), { path: '/api/thing' })).status).toBe(200);
  });
});

describe('Host', () => {
  test.each([
    ['localhost:8080', {}, 200],
    ['LOCALHOST', {}, 200],
    ['[::1]:8080', {}, 200],
    ['other.example', {}, 403],
    ['localhost.other.example', {}, 403],
    ['127.0.0.1.other.example', {}, 403],
    ['other.example@localhost', {}, 403],
    ['192.0.2.7', {}, 403],
    ['192.0.2.7:8080', { host: '0.0.0.0', token }, 200],
    ['other.example', { host: '0.0.0.0', token }, 403],
    ['nlpql.example.org', proxied, 200],
    ['x.nlpql.example.org', proxied, 403],
  ])('%s with %j gives %i', async (host, options, status) => {
    const server = await serve(options);
    const headers = { host, authorization: `Bearer ${token}` };
    for (const path of ['/', '/api/thing']) {
      expect((await raw(server, { path, headers })).status).toBe(status);
    }
  });

  test('a proxy cannot share a workbench that has no token', async () => {
    const answer = await raw(await serve(), { headers: { 'x-forwarded-for': '192.0.2.7' } });
    expect([answer.status, answer.text]).toEqual([403, expect.stringContaining('access token')]);
  });
});

describe('other sites', () => {
  const link = { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'document' };
  test.each([
    ['POST', '/api/thing', {}, 200],
    ['POST', '/api/thing', { origin: 'http://localhost:1', 'sec-fetch-site': 'same-origin' }, 200],
    ['GET', '/api/thing', { 'sec-fetch-site': 'none' }, 200],
    ['GET', '/?job=1', link, 200],
    ['POST', '/api/thing', { origin: 'http://other.example' }, 403],
    ['POST', '/api/thing', { origin: 'http://localhost:2' }, 403],
    ['POST', '/api/thing', { origin: 'null' }, 403],
    ['GET', '/api/thing', { origin: 'http://other.example' }, 403],
    ['OPTIONS', '/api/thing', { origin: 'http://other.example' }, 403],
    ['GET', '/api/thing', { 'sec-fetch-site': 'same-site' }, 403],
    ['GET', '/api/thing', link, 403],
    ['GET', '/API/thing', link, 403],
    ['GET', '/job_results/thing', link, 403],
    ['POST', '/', link, 403],
    ['GET', '/', { ...link, 'sec-fetch-dest': 'iframe' }, 403],
  ])('%s %s with %j gives %i', async (method, path, headers, status) => {
    const server = await serve();
    const answer = await raw(server, {
      method,
      path,
      headers: { host: 'localhost:1', ...headers },
    });
    expect(answer.status).toBe(status);
    expect(answer.headers['access-control-allow-origin']).toBeUndefined();
    expect(server.handled()).toBe(status === 200 && path.includes('thing') ? 1 : 0);
  });

  test.each([
    ['nlpql.example.org', 'https://nlpql.example.org', 200],
    ['127.0.0.1:1', 'https://nlpql.example.org', 200],
    ['nlpql.example.org', 'https://nlpql.example.org:8443', 403],
  ])('behind a TLS proxy, Host %s and Origin %s give %i', async (host, origin, status) => {
    const headers = { host, origin, authorization: `Bearer ${token}` };
    const answer = await raw(await serve(proxied), { method: 'POST', path: '/api/thing', headers });
    expect(answer.status).toBe(status);
  });
});

test.each(['/', '/api/thing', '/api/nothing'])('%s carries the security headers', async (path) => {
  const { headers } = await raw(await serve(), { path });
  expect(headers).toMatchObject({
    'content-security-policy':
      "default-src 'self';style-src 'self' 'unsafe-inline';img-src 'self' data:;font-src 'self' data:;object-src 'none';base-uri 'none';form-action 'self';frame-ancestors 'none'",
    'cache-control': 'no-store',
    'cross-origin-resource-policy': 'same-origin',
    'referrer-policy': 'same-origin',
    'x-content-type-options': 'nosniff',
  });
  expect(headers['x-powered-by']).toBeUndefined();
});
