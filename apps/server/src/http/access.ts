import { isIP } from 'node:net';
import { Failure } from '../errors.ts';

const MIN_TOKEN_LENGTH = 16;

/** Who may reach the server. */
export interface Access {
  /** The address it listens on. */
  readonly host: string;
  readonly token?: string;
  /** Further names it answers to, such as a reverse proxy's, each with a port if it has one. */
  readonly allowedHosts?: readonly string[];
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
export function checkAccess({ host, token, allowedHosts = [] }: Access): void {
  const advice = 'Set NLPQL_TOKEN or pass --token; `openssl rand -hex 24` makes a good one.';
  const malformed = allowedHosts.find((name) => !parseHost(name));
  if (malformed !== undefined) {
    throw new Failure(
      'usage',
      `--allow-host takes a name such as nlpql.example.org, not "${malformed}".`,
    );
  }
  if (token === undefined) {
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
