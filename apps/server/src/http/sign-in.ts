import { createHmac } from 'node:crypto';
import express, { type Request, type RequestHandler, type Response } from 'express';
import { parseHost } from './access.ts';
import { sendError } from './failures.ts';
import type { Log } from './log.ts';
import { signInPage } from './sign-in-page.ts';
import { same, tokenCheck } from './token-check.ts';

const MINUTE_MS = 60_000;
const SESSION_IDLE_MS = 12 * 60 * MINUTE_MS;
const RENEW_AFTER_MS = 10 * MINUTE_MS;
const TOO_MANY = 'Too many wrong tokens have come from this address. Wait a little, and try again.';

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
  const check = tokenCheck(token);

  const signIn: RequestHandler = async (req, res, next) => {
    if (req.method !== 'POST' || !isPage(req)) return next();
    await new Promise((read) => readForm(req, res, read));
    const given = (req.body as { token?: unknown } | undefined)?.token;
    const outcome = await check(req, typeof given === 'string' ? given.trim() : '');
    if (outcome !== 'right') {
      log.warn('sign-in refused');
      const problem = outcome === 'wrong' ? 'That is not the access token.' : TOO_MANY;
      res.status(outcome === 'wrong' ? 401 : 429).send(signInPage(problem));
      return;
    }
    startSession(req, res, token);
    // Anything but one leading slash could name another site.
    res.redirect(303, /^\/(?![/\\])/.test(req.originalUrl) ? req.originalUrl : '/');
  };

  const admit: RequestHandler = async (req, res, next) => {
    const age = sessionAge(req, token);
    if (age < SESSION_IDLE_MS) {
      // Never on a static file, which a cache may keep with its headers.
      if (age > RENEW_AFTER_MS && !isPage(req)) startSession(req, res, token);
      return next();
    }
    const bearer = /^Bearer +(\S+)$/i.exec(req.get('Authorization') ?? '')?.[1];
    const outcome = bearer === undefined ? undefined : await check(req, bearer);
    if (outcome === 'right') return next();
    if (outcome) log.warn('token refused');
    if (outcome === 'too-many') {
      return sendError(res.set('Retry-After', '10'), { kind: 'limit', message: TOO_MANY }, 429);
    }
    res.set('WWW-Authenticate', 'Bearer');
    if (isPage(req)) {
      res.status(401).send(signInPage());
      return;
    }
    const message =
      'You are not signed in. Open the workbench in another tab and sign in, then try again. Programs send the access token as "Authorization: Bearer TOKEN".';
    sendError(res, { kind: 'unauthorized', message });
  };

  return [signIn, admit];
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
