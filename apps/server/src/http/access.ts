import { isIP } from 'node:net';
import { Failure } from '../errors.ts';

const MIN_TOKEN_LENGTH = 16;
/** A header's name, but for those that would put the token or the session in the audit log. */
const USER_HEADER = /^(?!(?:(?:proxy-)?authorization|cookie)$)[\w-]+$/i;

/** Who may reach the server. */
export interface Access {
  /** The address it listens on. */
  readonly host: string;
  readonly token?: string;
  /** Further names it answers to, such as a reverse proxy's, each with a port if it has one. */
  readonly allowedHosts?: readonly string[];
  /** The header in which a sign-in proxy names the user. */
  readonly userHeader?: string;
}

/** Reads `name`, `name:port` or a bare IPv6 address, normalised as a browser would. */
export function parseHost(host: string): URL | null {
  if (/[\s/\\@?#*]/.test(host)) return null;
  return URL.parse(`http://${isIP(host) === 6 ? `[${host}]` : host}`);
}

export function isLoopback(host: string): boolean {
  return /^(localhost|\[::1\]|127(\.\d+){3})$/.test(parseHost(host)?.hostname ?? '');
}

/** Refuses settings that would let others in without a token. */
export function checkAccess({ host, token, allowedHosts = [], userHeader }: Access): void {
  const advice = 'Set NLPQL_TOKEN or pass --token; `openssl rand -hex 24` makes a good one.';
  const malformed = allowedHosts.find((name) => !parseHost(name));
  if (malformed !== undefined) {
    throw new Failure(
      'usage',
      `--allow-host takes a name such as nlpql.example.org, not "${malformed}".`,
    );
  }
  if (userHeader !== undefined && !USER_HEADER.test(userHeader)) {
    throw new Failure(
      'usage',
      `--user-header takes the name of a header that holds only the user's name, such as X-Forwarded-User, not "${userHeader}".`,
    );
  }
  if (token === undefined) {
    if (userHeader !== undefined) {
      throw new Failure(
        'usage',
        `Anyone can send a header, so --user-header is trusted only together with an access token. ${advice}`,
      );
    }
    const open = [host, ...allowedHosts].find((name) => !isLoopback(name));
    if (open === undefined) return;
    throw new Failure(
      'usage',
      `Other computers could reach the workbench at "${open}", so it needs an access token. ${advice}`,
    );
  }
  if (token.length < MIN_TOKEN_LENGTH || /[^!-~]/.test(token)) {
    throw new Failure(
      'usage',
      `The access token needs at least ${MIN_TOKEN_LENGTH} ASCII characters and no spaces. ${advice}`,
    );
  }
}
