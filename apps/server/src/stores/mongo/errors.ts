import {
  type MongoClient,
  MongoError,
  MongoMissingDependencyError,
  MongoNetworkError,
  MongoServerError,
  MongoServerSelectionError,
} from 'mongodb';
import { Failure } from '../../errors.ts';
import { tookTooLong } from '../limits.ts';
import { refusalOf } from './refusals.ts';
import { whyUnreachable } from './unreachable.ts';

export const CODES = {
  unauthorized: 13,
  authenticationFailed: 18,
  timeLimit: 50,
  validation: 121,
  noShardAvailable: 133,
  viewOption: 167,
  mechanismUnavailable: 334,
  duplicateKey: 11000,
  beyondLong: 31109,
  mergeWithoutKey: 51132,
} as const;

/** What a server says when it stops, steps down, or has restarted and lost a cursor. */
const INTERRUPTIONS = new Set<unknown>([
  6, 7, 43, 89, 91, 175, 189, 9001, 10107, 11600, 11602, 13435, 13436,
]);

export function hasCode(error: unknown, code: number): boolean {
  return error instanceof MongoServerError && error.code === code;
}

export function isUnauthorized(error: unknown): boolean {
  return hasCode(error, CODES.unauthorized);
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

/** Whether a server that is running said no, and would say so again. */
export function isRefusal(error: unknown): boolean {
  return (
    error instanceof MongoServerError &&
    !isInterruption(error) &&
    !hasCode(error, CODES.noShardAvailable)
  );
}

/** Whether a query failed by a refusal, as for want of memory, so that another query may do. */
export function wasRefused(error: unknown): boolean {
  return error instanceof Failure && error.kind !== 'limit' && isRefusal(error.cause);
}

interface Situation {
  readonly namespace: string;
  /** Hosts and ports, with no password. */
  readonly address: string;
  readonly seconds: number;
  readonly options: MongoClient['options'];
  readonly setNames: ReadonlyMap<string, string | undefined>;
}

export function cannotLogInWith(mechanism: string | undefined): string {
  return `The workbench cannot log in with authMechanism=${mechanism}. Use a password (SCRAM or PLAIN) or a certificate (MONGODB-X509).`;
}

/** The driver leaves these to packages with native code, which the workbench does not bundle. */
function missingFeature({ message }: Error, { credentials }: MongoClient['options']): string {
  const compressor = /snappy|zstd/.exec(message)?.[0];
  return compressor
    ? `The workbench cannot compress with ${compressor}. Put compressors=zlib in the MongoDB URI, or leave the option out.`
    : cannotLogInWith(credentials?.mechanism);
}

function lostShard({ message }: Error): string {
  const shard = /for set ([\w.-]+)/.exec(message)?.[1];
  return `cannot reach ${shard ? `its shard ${shard}` : 'one of its shards'}, which holds part of the data. Start the shard, and try again.`;
}

/** The driver's error as a message for the user. The server's own words can quote data. */
export function explain(error: unknown, situation: Situation): unknown {
  const { address, namespace, seconds, options, setNames } = situation;
  if (!(error instanceof MongoError)) return error;
  const failure = (kind: Failure['kind'], message: string): Failure =>
    new Failure(kind, `MongoDB at ${address} ${message}`, { cause: error });
  if (error instanceof MongoMissingDependencyError)
    return new Failure('usage', missingFeature(error, options), { cause: error });
  if (/load balancing mode/.test(error.message))
    return failure(
      'unavailable',
      'is not behind a load balancer. Take loadBalanced=true out of the URI.',
    );
  if (/maximum wire version/.test(error.message)) {
    const [database, ...collection] = namespace.split('.');
    return failure(
      'unavailable',
      `is too old: the workbench needs 4.4 or later. Copy a job from it with: mongoexport --host ${address.split(', ')[0]} -d ${database} -c ${collection.join('.')} -q '{"job_id": JOB}' | nlpql import -`,
    );
  }
  if (hasCode(error, CODES.timeLimit)) return tookTooLong(seconds);
  if (hasCode(error, CODES.authenticationFailed)) {
    return failure(
      'unavailable',
      "refused the login. Check the URI's user name, password and authSource.",
    );
  }
  if (hasCode(error, CODES.mechanismUnavailable))
    return failure(
      'unavailable',
      `does not offer authMechanism=${options.credentials?.mechanism}. Correct the URI.`,
    );
  if (hasCode(error, CODES.noShardAvailable)) return failure('unavailable', lostShard(error));
  if (hasCode(error, CODES.beyondLong)) {
    return failure(
      'limit',
      'cannot multiply a number beyond 9.2e18, which the expression or a result has. Leave the * out, or use MongoDB 8.0.',
    );
  }
  if (hasCode(error, CODES.viewOption)) {
    const message = `The view ${namespace} has a collation, under which ids or features that differ could count as one. Make the view without a collation, or name its collection with --collection.`;
    return new Failure('usage', message, { cause: error });
  }
  if (isUnauthorized(error)) {
    return /requires authentication/.test(error.message)
      ? failure('unavailable', 'asks for a login. Put a user name and password in the URI.')
      : failure('forbidden', 'does not let this account do that.');
  }
  if (
    error instanceof MongoServerError &&
    isInterruption(error) &&
    /for set |on shard|remote host/.test(error.message)
  )
    return failure('unavailable', lostShard(error));
  if (error instanceof MongoServerSelectionError || isInterruption(error))
    return failure('unavailable', whyUnreachable(error, options, setNames));
  const refusal = error instanceof MongoServerError && refusalOf(error, namespace);
  if (refusal) return new Failure('write-failed', refusal, { cause: error });
  const name =
    error instanceof MongoServerError ? (error.codeName ?? `code ${error.code}`) : error.name;
  return failure('unavailable', `could not complete the request (${name}).`);
}
