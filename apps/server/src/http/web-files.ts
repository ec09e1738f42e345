import { existsSync } from 'node:fs';
import { join } from 'node:path';
import express, { Router } from 'express';
import { Failure } from '../errors.ts';

/** Serves the built web app. Any address that is not a file's opens the page. */
export function webFiles(root: string): Router {
  const cacheFor = (value: string): Parameters<typeof express.static>[1] => ({
    index: false,
    redirect: false,
    setHeaders: (res) => res.setHeader('Cache-Control', value),
  });
  return Router()
    .use(
      '/assets',
      express.static(join(root, 'assets'), cacheFor('private, max-age=31536000, immutable')),
    )
    .use(express.static(root, cacheFor('no-cache')))
    .get(/^\/(?!assets\/)[^.]*$/, (_req, res) => {
      if (!existsSync(join(root, 'index.html'))) {
        throw new Failure('unavailable', 'The web app has not been built. Run `npm run build`.');
      }
      res.sendFile('index.html', { root });
    });
}
