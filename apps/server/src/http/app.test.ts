import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { doneSchema, endpoint, getOpenApi } from '@nlpql/api';
import { describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { raw } from '../../test/serve-raw.ts';
import { serveRoutes, serveWorkspace, temporaryFolder } from '../../test/serve.ts';
import { writeAtomically } from '../workspace/files.ts';
import { NO_PATIENT_DATA } from './audit.ts';
import { listen } from './listen.ts';
import { route } from './route.ts';

describe('the web app', () => {
  async function serve() {
    const dir = await temporaryFolder();
    const webRoot = join(dir, '.hidden', 'dist');
    await writeAtomically(join(webRoot, 'index.html'), 'the page');
    await writeAtomically(join(webRoot, 'icon.svg'), '<svg/>');
    await writeAtomically(join(webRoot, 'assets', 'app-1a2b.js'), 'code();'.repeat(1000));
    await writeAtomically(join(webRoot, '..', 'private.txt'), 'private');
    return serveRoutes([], { webRoot });
  }

  test.each([
    ['/', 200, 'no-store', 'the page'],
    ['/some/view?job=1.5', 200, 'no-store', 'the page'],
    ['/icon.svg', 200, 'no-cache', '<svg/>'],
    ['/assets/app-1a2b.js', 200, 'private, max-age=31536000, immutable', 'code();'],
    ['/assets/gone.js', 404, 'no-store', 'not-found'],
    ['/api/gone', 404, 'no-store', 'not-found'],
    ['/../private.txt', 404, 'no-store', 'not-found'],
    ['/assets/..%2f..%2fprivate.txt', 404, 'no-store', 'not-found'],
  ])('%s gives %i, %s', async (path, status, cache, content) => {
    expect(await raw(await serve(), { path })).toMatchObject({
      status,
      headers: { 'cache-control': cache },
      text: expect.stringContaining(content),
    });
  });

  test('is compressed', async () => {
    const request = { path: '/assets/app-1a2b.js', headers: { 'accept-encoding': 'gzip' } };
    expect((await raw(await serve(), request)).headers['content-encoding']).toBe('gzip');
  });

  test('says when it has not been built', async () => {
    const server = await serveRoutes([], { webRoot: await temporaryFolder() });
    expect((await raw(server, {})).text).toContain('npm run build');
  });
});

describe('OpenAPI', () => {
  test('describes the mounted routes', async () => {
    const { paths } = (await (await serveWorkspace()).call(getOpenApi, {})) as any;
    expect(Object.keys(paths['/api/phenotypes/{name}'])).toEqual(['get', 'put', 'delete']);
    expect(paths['/api/drafts/{id}'].delete.parameters).toMatchObject([
      { name: 'id', in: 'path', required: true },
      { name: 'revision', in: 'query', required: false },
      { name: 'browser', in: 'query', required: false },
      { name: 'skipTrash', in: 'query', required: false },
    ]);
    const verdict = paths['/api/reviews/{id}/verdict'].post.requestBody.content;
    expect(verdict['application/json'].schema.required).toEqual(['id', 'verdict']);
    expect(paths['/api/reviews/{id}/csv'].get.responses[200].content).toEqual({ 'text/csv': {} });
  });

  test('links a recursive schema to itself', async () => {
    const tree: z.ZodType = z.object({ children: z.array(z.lazy(() => tree)) });
    const get = endpoint({ method: 'GET', path: '/api/tree', summary: '', response: tree });
    const server = await serveRoutes([route(get, NO_PATIENT_DATA, () => ({}))]);
    const { components } = (await server.call(getOpenApi, {})) as any;
    expect(components.schemas.Recursive1.properties.children.items).toEqual({
      $ref: '#/components/schemas/Recursive1',
    });
  });
});

describe('listening', () => {
  const slow = endpoint({ method: 'GET', path: '/api/slow', summary: '', response: doneSchema });

  test('is on loopback by default, and a taken port is named', async () => {
    const { url, port } = await serveRoutes([]);
    expect(url).toBe(`http://127.0.0.1:${port}`);
    await expect(listen(() => {}, { port })).rejects.toThrow(`Port ${port} is already in use`);
    await expect(listen(() => {}, { port: 70_000 })).rejects.toThrow('from 0 to 65535');
  });

  test('closing lets a request finish, then the client says the server is gone', async () => {
    let closed = Promise.resolve();
    const server = await serveRoutes([
      route(slow, NO_PATIENT_DATA, () => ((closed = server.close(60_000)), {})),
    ]);
    expect(await server.call(slow, {})).toEqual({});
    await closed;
    await expect(server.call(slow, {})).rejects.toMatchObject({
      kind: 'unreachable',
      message: expect.stringContaining('cannot be reached'),
    });
  });

  test('closing cuts off a request that does not finish', async () => {
    const server = await serveRoutes([
      route(slow, NO_PATIENT_DATA, () => new Promise(() => void server.close(10))),
    ]);
    await expect(server.call(slow, {})).rejects.toMatchObject({ kind: 'unreachable' });
  });

  test('SIGTERM ends a server with an open connection, with status 0', async () => {
    const script = `
      const { listen, untilStopSignal } = await import(${JSON.stringify(new URL('listen.ts', import.meta.url))});
      const server = await listen((req, res) => res.end('up'), { port: 0 });
      const stopping = untilStopSignal();
      console.log(server.url);
      await stopping;
      await server.close();`;
    const child = spawn(process.execPath, ['--import=tsx', '--input-type=module', '-e', script]);
    onTestFinished(() => void child.kill('SIGKILL'));
    const [url] = await once(child.stdout, 'data');
    expect(await (await fetch(String(url).trim())).text()).toBe('up');
    child.kill('SIGTERM');
    expect(await once(child, 'exit')).toEqual([0, null]);
  });
});
