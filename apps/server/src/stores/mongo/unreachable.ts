/** Why no server could be used. The driver reports a dozen causes as one timeout. */
import { type MongoClient, MongoServerSelectionError } from 'mongodb';

const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/ENOTFOUND|EAI_AGAIN|ENODATA/, 'cannot be reached: its host name is unknown. Check the URI.'],
  [
    /ALTNAME_INVALID/,
    'has a TLS certificate for another host name. Put a name from the certificate in the URI.',
  ],
  [
    /CERT_HAS_EXPIRED|CERT_NOT_YET_VALID/,
    "has a TLS certificate that is out of date. Renew it, or check this computer's clock.",
  ],
  [
    /SELF_SIGNED|UNABLE_TO_(?:VERIFY|GET_ISSUER)/,
    "has a TLS certificate that this computer does not trust. Name its authority's certificate with tlsCAFile in the URI.",
  ],
  [
    /ERR_OSSL/,
    "cannot be reached: the URI's tlsCertificateKeyFile must hold a certificate and its key as PEM, with tlsCertificateKeyFilePassword if the key has one.",
  ],
  [
    /ALERT_(?:CERTIFICATE|UNKNOWN_CA|BAD_CERT)/,
    "did not accept this computer's TLS certificate. Name one that it trusts with tlsCertificateKeyFile in the URI.",
  ],
  [
    /before secure TLS|WRONG_VERSION_NUMBER/,
    'does not answer in TLS. Take tls=true out of the URI, or turn TLS on in the server.',
  ],
];

function describe(error: unknown): string {
  if (!(error instanceof Error)) return '';
  return `${'code' in error ? String(error.code) : ''} ${error.message} ${describe(error.cause)}`;
}

/** Notes the replica set of each server that answers, since the driver forgets those of another set. */
export function watchSetNames(client: MongoClient): ReadonlyMap<string, string | undefined> {
  const names = new Map<string, string | undefined>();
  client.on('serverHeartbeatSucceeded', ({ connectionId, reply }) =>
    names.set(connectionId, reply.setName),
  );
  return names;
}

/** The end of a sentence that starts "MongoDB at HOST". */
export function whyUnreachable(
  error: Error,
  { replicaSet, tls }: MongoClient['options'],
  setNames: ReadonlyMap<string, string | undefined>,
): string {
  const servers =
    error instanceof MongoServerSelectionError ? [...(error.reason?.servers.values() ?? [])] : [];
  const names = [...setNames.values()];
  if (replicaSet && names.length > 0 && !names.includes(replicaSet)) {
    return names[0] === undefined
      ? `is in no replica set. Take replicaSet=${replicaSet} out of the URI.`
      : `is in the replica set ${names[0]}, not ${replicaSet}. Correct the URI's replicaSet.`;
  }
  const evidence = [error, ...servers.map((server) => server.error)].map(describe).join(' ');
  const known = CAUSES.find(([pattern]) => pattern.test(evidence));
  if (known) return known[1];
  if (
    servers.some(({ type }) => type === 'RSSecondary' || type === 'RSOther' || type === 'RSGhost')
  )
    return 'has no primary. Check the replica set, or read from a secondary with readPreference=secondaryPreferred.';
  if (names.length === 0 && /closed|ECONNRESET|EPIPE/.test(evidence)) {
    return tls
      ? 'closed the connection. It may ask for a client certificate: name one with tlsCertificateKeyFile in the URI.'
      : 'closed the connection at once, as a server that demands TLS does. Add tls=true to the URI.';
  }
  return 'cannot be reached. Check that it is running.';
}
