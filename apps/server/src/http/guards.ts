import { isIP } from 'node:net';
import { hostname } from 'node:os';
import type { Request, RequestHandler } from 'express';
import helmet from 'helmet';
import { Failure } from '../errors.ts';
import { type Access, isLoopback, parseHost } from './access.ts';

export function securityHeaders(): RequestHandler {
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        'default-src': ["'self'"],
        // Monaco writes style elements and attributes.
        'style-src': ["'self'", "'unsafe-inline'"],
        'img-src': ["'self'", 'data:'],
        'font-src': ["'self'", 'data:'],
        'object-src': ["'none'"],
        'base-uri': ["'none'"],
        'form-action': ["'self'"],
        'frame-ancestors': ["'none'"],
      },
    },
    // Under `no-referrer` a browser posts the sign-in form with `Origin: null`.
    referrerPolicy: { policy: 'same-origin' },
    // Whoever terminates TLS decides this.
    strictTransportSecurity: false,
    xFrameOptions: { action: 'deny' },
  });
}

/** Against DNS rebinding: a page whose own name has been pointed here still sends that name. */
export function checkHost({ host, token, allowedHosts = [] }: Access): RequestHandler {
  const shared = token !== undefined;
  const names = shared ? [host, hostname(), ...allowedHosts] : [];
  const known = new Set(names.map((name) => parseHost(name)?.hostname));
  const isOurs = (name: string): boolean =>
    isLoopback(name) || known.has(name) || (shared && isIP(name.replace(/[[\]]/g, '')) !== 0);

  return (req, _res, next) => {
    const name = parseHost(req.get('Host') ?? '')?.hostname;
    if (name === undefined || !isOurs(name)) {
      throw new Failure(
        'forbidden',
        'The workbench does not answer to this host name. Use the address that it printed, or start it with --allow-host and a token.',
      );
    }
    if (!shared && (req.get('X-Forwarded-For') ?? req.get('Forwarded')) !== undefined) {
      throw new Failure('forbidden', 'Behind a proxy, the workbench needs an access token.');
    }
    next();
  };
}

/** Against other sites: one may link to the page, and do nothing else. */
export function checkOrigin(
  { allowedHosts = [] }: Access,
  isPage: (req: Request) => boolean,
): RequestHandler {
  const proxied = new Set(allowedHosts.map((name) => parseHost(name)?.host));

  function fromOurPage(req: Request): boolean {
    const site = req.get('Sec-Fetch-Site') ?? 'none';
    if (site !== 'same-origin' && site !== 'none') return false;
    const origin = req.get('Origin');
    if (origin === undefined) return true;
    // The scheme is left out: behind a TLS proxy the browser's differs from ours.
    const from = URL.parse(origin)?.host;
    if (from === undefined) return false;
    return from === parseHost(req.get('Host') ?? '')?.host || proxied.has(from);
  }

  return (req, _res, next) => {
    const isLink = req.method === 'GET' && req.get('Sec-Fetch-Dest') === 'document' && isPage(req);
    if (!isLink && !fromOurPage(req)) {
      throw new Failure('forbidden', 'The workbench does not take requests from other sites.');
    }
    next();
  };
}
