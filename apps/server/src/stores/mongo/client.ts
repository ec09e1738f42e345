import { accessSync, constants } from 'node:fs';
import { MongoClient, type MongoClientOptions } from 'mongodb';
import { Failure } from '../../errors.ts';
import { systemCode } from '../../workspace/files.ts';
import { cannotLogInWith } from './errors.ts';

const FORM =
  'Write it as mongodb://USER:PASSWORD@HOST:PORT/DATABASE, with any @, : or / in the password percent-encoded.';

/** The driver's complaint, or `undefined` if it takes the URI. Making a client opens no connection. */
function complaintAbout(uri: string): string | undefined {
  try {
    new MongoClient(uri);
    return undefined;
  } catch (error) {
    return error instanceof Error ? error.message : String(error);
  }
}

/** It quotes only what follows a sound address, so never a part of the password. */
function unreadable(uri: string, cause: unknown): Failure {
  const [address = '', ...rest] = uri.split('?');
  const query = rest.join('?');
  if (query.includes('@') || complaintAbout(address) !== undefined)
    return new Failure('usage', `The MongoDB URI cannot be read. ${FORM}`, { cause });
  const unknown = query
    .split('&')
    .filter((option) =>
      /unsupported|not supported/.test(complaintAbout(`${address}?${option}`) ?? ''),
    )
    .map((option) => option.split('=')[0]);
  const problem =
    unknown.length > 0
      ? `there is no option named ${unknown.join(' or ')}`
      : complaintAbout(uri)?.replace(/\.$/, '');
  return new Failure('usage', `An option in the MongoDB URI is wrong: ${problem}.`, { cause });
}

function checkFiles({ options }: MongoClient): void {
  for (const option of ['tlsCAFile', 'tlsCertificateKeyFile', 'tlsCRLFile'] as const) {
    const path = options[option];
    try {
      if (path && options.tls) accessSync(path, constants.R_OK);
    } catch (cause) {
      const problem = systemCode(cause) === 'ENOENT' ? 'does not exist' : 'cannot be read';
      throw new Failure('usage', `The MongoDB URI's ${option}, ${path}, ${problem}.`, { cause });
    }
  }
}

/** A client that is not yet connected, or a failure that says what is wrong with the URI. */
export function createClient(uri: string): MongoClient {
  // A replica set needs time to elect a primary; a lone server is either there or not.
  const several = /^mongodb\+srv:|^[^?]*,|replicaSet=/i.test(uri);
  const defaults: MongoClientOptions = {
    ...(!/serverSelectionTimeoutMS=/i.test(uri) && {
      serverSelectionTimeoutMS: several ? 20_000 : 4000,
    }),
    ...(!/appName=/i.test(uri) && { appName: 'nlpql-workbench' }),
  };
  if (/[?&]authMechanism=GSSAPI/i.test(uri)) throw new Failure('usage', cannotLogInWith('GSSAPI'));
  let client: MongoClient;
  try {
    client = new MongoClient(uri, defaults);
  } catch (cause) {
    throw unreadable(uri, cause);
  }
  checkFiles(client);
  return client;
}
