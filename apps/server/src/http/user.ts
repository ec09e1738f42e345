import type { Request } from 'express';
import { Failure } from '../errors.ts';

const MAX_NAME_LENGTH = 200;

/** The name that the sign-in proxy gave. Call it only for a request that has shown the token. */
export function userOf(req: Request, header: string): string | undefined {
  const [value = '', ...others] = req.headersDistinct[header.toLowerCase()] ?? [];
  if (others.length > 0) {
    // A proxy that adds its header to the client's own would let the client choose a name.
    throw new Failure('forbidden', `The request has several ${header} headers. It may have one.`);
  }
  const name = decode(value).trim().normalize('NFC');
  if (name.length > MAX_NAME_LENGTH || /\p{Cc}/u.test(name)) {
    const message = `The ${header} header must be a name of at most ${MAX_NAME_LENGTH} characters.`;
    throw new Failure('invalid-input', message);
  }
  return name || undefined;
}

/** Node reads a header's bytes as Latin-1, and most proxies send UTF-8. */
function decode(value: string): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(Buffer.from(value, 'latin1'));
  } catch {
    return value;
  }
}
