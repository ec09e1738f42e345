import { CommanderError } from 'commander';
import { Failure } from '../errors.ts';
import { say } from './terminal.ts';

const interrupted = (): never => process.exit(130);
const terminated = (): never => process.exit(143);

/** By default a signal ends Node without its `exit` handlers, which remove temporary results. */
export function exitOnSignals(on: boolean): void {
  process.off('SIGINT', interrupted).off('SIGTERM', terminated);
  if (on) process.on('SIGINT', interrupted).on('SIGTERM', terminated);
}

/** Tells of a failure. It gives 1 when the input has errors, and 2 for a wrong call or a store's fault. */
export function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (error instanceof Failure) {
    say(`nlpql: ${error.message}`);
    return error.kind === 'invalid-input' || error.kind === 'limit' ? 1 : 2;
  }
  const debug = process.env['NLPQL_LOG'] === 'debug';
  const detail = error instanceof Error ? (debug ? error.stack : error.message) : String(error);
  say(
    `nlpql: something unexpected went wrong: ${detail}${debug ? '' : ' (NLPQL_LOG=debug shows where)'}`,
  );
  return 2;
}

/** Tells of a failure that stops one file among several. The worst decides the exit code. */
export function failWith(failure: Failure): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), exitCodeFor(failure));
}
