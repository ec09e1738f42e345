import { createHash, createHmac, timingSafeEqual } from 'node:crypto';
import express, { type Request, type RequestHandler, type Response } from 'express';
import { parseHost } from './access.ts';
import { sendError } from './failures.ts';
import type { Log } from './log.ts';
import { signInPage } from './sign-in-page.ts';

const MINUTE_MS = 60_000;
const SESSION_IDLE_MS = 12 * 60 * MINUTE_MS;
const RENEW_AFTER_MS = 10 * MINUTE_MS;

/**
 * Lets in a program that sends the token as `Bearer`, and a browser that has signed in with it.
 * The form is served at, and posted to, the address that was asked for, so links survive it.
 */
export function requireToken(
  token: string,
  isPage: (req: Request) => boolean,
  log: Log,
): RequestHandler[] {
  const readForm = express.urlencoded({ limit: '4kb' });

  const signIn: RequestHandler = (req, res, next) => {
    if (req.method !== 'POST' || !isPage(req)) return next();
    readForm(req, res, () => {
      const given = (req.body as { token?: unknown } | undefined)?.token;
      if (typeof given !== 'string' || !same(given.trim(), token)) {
        log.warn('sign-in refused');
        res.status(401).send(signInPage({ refused: true }));
        return;
      }
      startSession(req, res, token);
      // Anything but one leading slash could name another site.
      res.redirect(303, /^\/(?![/\\])/.test(req.originalUrl) ? req.originalUrl : '/');
    });
  };

  const admit: RequestHandler = (req, res, next) => {
    const bearer = /^Bearer +(\S+)$/i.exec(req.get('Authorization') ?? '')?.[1];
    if (bearer !== undefined && same(bearer, token)) return next();
    const age = sessionAge(req, token);
    if (age < SESSION_IDLE_MS) {
      // Never on a static file, which a cache may keep with its headers.
      if (age > RENEW_AFTER_MS && !isPage(req)) startSession(req, res, token);
      return next();
    }
    if (bearer !== undefined) log.warn('token refused');
    res.set('WWW-Authenticate', 'Bearer');
    if (isPage(req)) {
      res.status(401).send(signInPage({ refused: false }));
      return;
    }
    const message =
      'You are not signed in. Open the workbench in another tab and sign in, then try again. Programs send the access token as "Authorization: Bearer TOKEN".';
    sendError(res, { kind: 'unauthorized', message });
  };

  return [signIn, admit];
}

/** Compares digests, so that the time taken reveals neither content nor length. */
function same(left: string, right: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(left), digest(right));
}

/** A signed time: it outlives a restart, ends when the token changes, and does not hold it. */
function sessionValue(token: string, issued: number): string {
  return `${issued}.${createHmac('sha256', token).update(`session ${issued}`).digest('hex')}`;
}

/** Cookies ignore ports, and two workbenches on one machine must not sign each other out. */
function cookieName(req: Request): string {
  return `nlpql_session${parseHost(req.get('Host') ?? '')?.port ?? ''}`;
}

function startSession(req: Request, res: Response, token: string): void {
  const secure = [req.get('Origin'), req.get('X-Forwarded-Proto')].some((value) =>
    value?.startsWith('https'),
  );
  const value = sessionValue(token, Date.now());
  res.cookie(cookieName(req), value, { httpOnly: true, sameSite: 'lax', secure });
}

/** Infinite without a genuine cookie. */
function sessionAge(req: Request, token: string): number {
  const prefix = `${cookieName(req)}=`;
  const cookie = (req.get('Cookie') ?? '').split(/; */).find((each) => each.startsWith(prefix));
  const value = cookie?.slice(prefix.length) ?? '';
  const issued = Number.parseInt(value, 10);
  return same(value, sessionValue(token, issued)) ? Date.now() - issued : Infinity;
}
