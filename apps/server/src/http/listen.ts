import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Failure } from '../errors.ts';
import { parseHost } from './access.ts';

export const DEFAULT_HOST = '127.0.0.1';

export interface Listening {
  /** An address that opens the workbench on this machine, with no trailing slash. */
  readonly url: string;
  readonly port: number;
  /** Takes no more requests, and cuts off those that do not finish within `graceMs`. */
  readonly close: (graceMs?: number) => Promise<void>;
}

export async function listen(
  app: RequestListener,
  { host = DEFAULT_HOST, port }: { host?: string; port: number },
): Promise<Listening> {
  // An upload lasts as long as its import, so a request as a whole has no deadline.
  const server = createServer({ requestTimeout: 0, headersTimeout: 60_000 }, app);
  // Longer than clients and proxies keep an idle connection, so that they never reuse a closing one.
  server.keepAliveTimeout = 125_000;
  try {
    await once(server.listen(port, host.replace(/^\[(.*)\]$/, '$1')), 'listening');
  } catch (cause) {
    throw new Failure('usage', explain(cause as NodeJS.ErrnoException, host, port), { cause });
  }
  const bound = (server.address() as AddressInfo).port;
  const name = ['0.0.0.0', '::'].includes(host) ? 'localhost' : parseHost(host)?.hostname;
  let closing: Promise<void> | undefined;
  return {
    url: `http://${name ?? host}:${bound}`,
    port: bound,
    close: (graceMs = 3000) => (closing ??= close(server, graceMs)),
  };
}

/** Resolves at the first SIGTERM or Ctrl+C. A second one ends the process at once. */
export function untilStopSignal(): Promise<void> {
  return new Promise((resolve) => {
    function stop(): void {
      process.off('SIGTERM', stop).off('SIGINT', stop);
      resolve();
    }
    process.on('SIGTERM', stop).on('SIGINT', stop);
  });
}

async function close(server: Server, graceMs: number): Promise<void> {
  const sweep = setInterval(() => server.closeIdleConnections(), 25);
  const deadline = setTimeout(() => server.closeAllConnections(), graceMs);
  await once(server.close(), 'close');
  clearInterval(sweep);
  clearTimeout(deadline);
}

function explain({ code }: NodeJS.ErrnoException, host: string, port: number): string {
  switch (code) {
    case 'EADDRINUSE':
      return `Port ${port} is already in use, perhaps by another workbench. Stop that program, or choose another port with --port.`;
    case 'EACCES':
      return `This user may not listen on port ${port}. Choose one above 1023 with --port.`;
    case 'ERR_SOCKET_BAD_PORT':
      return 'The port must be a whole number from 0 to 65535.';
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return `"${host}" is not an address of this computer. Check --host.`;
    case undefined:
    default:
      return `The workbench cannot listen on ${host}, port ${port} (${code}).`;
  }
}
