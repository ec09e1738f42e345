import {
  MongoError,
  MongoNetworkError,
  MongoServerError,
  MongoServerSelectionError,
} from 'mongodb';
import { Failure } from '../../errors.ts';
import { tookTooLong } from '../limits.ts';

const UNAUTHORIZED = 13;
const AUTHENTICATION_FAILED = 18;
const TIME_LIMIT_EXPIRED = 50;

/** What a server says when it stops, steps down, or has restarted and lost a cursor. */
const INTERRUPTIONS = new Set<unknown>([
  6, 7, 43, 89, 91, 175, 189, 9001, 10107, 11600, 11602, 13435, 13436,
]);

export function hasCode(error: unknown, code: number): boolean {
  return error instanceof MongoServerError && error.code === code;
}

export function isUnauthorized(error: unknown): boolean {
  return hasCode(error, UNAUTHORIZED);
}

/** Whether the same query may succeed on the server that takes over. */
export function isInterruption(error: unknown): boolean {
  // A cursor waits in vain for its own server, though another may lead the set by now.
  if (error instanceof MongoServerSelectionError)
    return [...(error.reason?.servers.values() ?? [])].some(({ isWritable }) => isWritable);

  return (
    error instanceof MongoNetworkError ||
    (error instanceof MongoServerError && INTERRUPTIONS.has(error.code))
  );
}

export interface Situation {
  /** Hosts and ports, with no password. */
  readonly address: string;
  readonly seconds: number;
}

/** The driver's error as a message for the user. The server's own words can quote data. */
export function explain(error: unknown, { address, seconds }: Situation): unknown {
  if (!(error instanceof MongoError)) return error;
  const failure = (kind: Failure['kind'], message: string): Failure =>
    new Failure(kind, `MongoDB at ${address} ${message}`, { cause: error });
  if (/maximum wire version/.test(error.message)) {
    return failure(
      'unavailable',
      'is too old: the workbench needs 4.4 or later. Export the job with mongoexport and import the file.',
    );
  }
  if (hasCode(error, TIME_LIMIT_EXPIRED)) return tookTooLong(seconds);
  if (hasCode(error, AUTHENTICATION_FAILED)) {
    return failure(
      'unavailable',
      "refused the login. Check the URI's user name, password and authSource.",
    );
  }
  if (isUnauthorized(error)) {
    return /requires authentication/.test(error.message)
      ? failure('unavailable', 'asks for a login. Put a user name and password in the URI.')
      : failure('forbidden', 'does not let this account do that.');
  }
  if (error instanceof MongoServerSelectionError || isInterruption(error)) {
    const tls = /certificate|SSL|TLS/.test(error.message) ? " Check the URI's TLS options." : '';
    return failure('unavailable', `cannot be reached. Check that it is running.${tls}`);
  }
  const name =
    error instanceof MongoServerError ? (error.codeName ?? `code ${error.code}`) : error.name;
  return failure('unavailable', `could not complete the request (${name}).`);
}
