import { constants } from 'node:zlib';
import { type Endpoint, getOpenApi, getUser, openApiDocument } from '@nlpql/api';
import compression from 'compression';
import express, { type Express, type Request } from 'express';
import { Failure } from '../errors.ts';
import type { AuditLog } from '../workspace/audit-log.ts';
import { type Access, checkAccess } from './access.ts';
import { createAuditor, NO_PATIENT_DATA } from './audit.ts';
import { answerFailures } from './failures.ts';
import { checkHost, checkOrigin, securityHeaders } from './guards.ts';
import { describeRequest, type Log, logRequests } from './log.ts';
import { route, type Route } from './route.ts';
import { requireToken } from './sign-in.ts';
import { userOf } from './user.ts';
import { webFiles } from './web-files.ts';

export interface AppOptions extends Access {
  readonly routes: readonly Route[];
  /** The folder of the built web app. Without it only the API is served. */
  readonly webRoot?: string;
  readonly log: Log;
  readonly auditLog: AuditLog;
}

export function createApp(options: AppOptions): Express {
  checkAccess(options);
  const { token, userHeader, webRoot, log } = options;
  const auditor = createAuditor(options.auditLog, userHeader !== undefined, log);
  const routes: Route[] = [
    ...options.routes,
    route(getUser, NO_PATIENT_DATA, ({ user }) => ({ name: user ?? null })),
    route(getOpenApi, NO_PATIENT_DATA, () =>
      openApiDocument(routes.map(({ endpoint }) => endpoint)),
    ),
  ];
  const apiRoots = new Set(routes.map(({ endpoint }) => firstSegment(endpoint.path)));
  const isPage = (req: Request): boolean => !apiRoots.has(firstSegment(req.path));

  const app = express().set('etag', false);
  app.use(logRequests(log), securityHeaders(), (req, res, next) => {
    res.set('Cache-Control', 'no-store');
    // A client still sending an upload that was refused reads no answer until it is through.
    res.once('finish', () => req.removeAllListeners('readable').resume());
    next();
  });
  app.use(checkHost(options), checkOrigin(options, isPage));
  if (token !== undefined) app.use(requireToken(token, isPage, log));
  // At the usual levels, compressing a CSV takes about half as long as working it out.
  const brotli = { params: { [constants.BROTLI_PARAM_QUALITY]: 1 }, chunkSize: 1 << 16 };
  const [small, quick] = [compression(), compression({ level: 1, brotli })];
  app.use((req, res, next) => (isPage(req) ? small : quick)(req, res, next));
  for (const { endpoint, serve } of routes) {
    app[endpoint.method.toLowerCase() as Lowercase<Endpoint['method']>](
      endpoint.path,
      (req, res) => {
        const user = userHeader === undefined ? undefined : userOf(req, userHeader);
        if (userHeader !== undefined && user === undefined)
          log.warn(describeRequest(req), 'no user is named');
        return serve(req, res, { user, auditor });
      },
    );
  }
  if (webRoot !== undefined) {
    const files = webFiles(webRoot);
    app.use((req, res, next) => (isPage(req) ? files(req, res, next) : next()));
  }
  app.use((req) => {
    throw new Failure(
      'not-found',
      `Nothing answers ${req.method} at this address. ${getOpenApi.path} lists the API.`,
    );
  });
  return app.use(answerFailures(log));
}

function firstSegment(path: string): string | undefined {
  return path.split('/')[1]?.toLowerCase();
}
