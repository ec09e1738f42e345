import type { Request, RequestHandler } from 'express';
import { type DestinationStream, destination, type Logger, pino, stdTimeFunctions } from 'pino';
import { Failure } from '../errors.ts';

export type Log = Logger;

const LEVELS = ['debug', 'info', 'warn', 'error', 'silent'];

/** JSON lines on standard error. `warn` has refusals and faults; `info` adds every request. */
export function createLog(
  level: string = process.env['NLPQL_LOG'] || 'warn',
  stream: DestinationStream = destination({ fd: 2, sync: true }),
): Log {
  if (!LEVELS.includes(level)) {
    throw new Failure('usage', `The log level must be one of ${LEVELS.join(', ')}.`);
  }
  return pino(
    {
      level,
      base: undefined,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError },
    },
    stream,
  );
}

/** Names the route's pattern, never the address, which holds whatever the user typed. */
export function describeRequest(req: Request): { method: string; route?: string } {
  return { method: req.method, route: (req.route as { path: string } | undefined)?.path };
}

export function logRequests(log: Log): RequestHandler {
  return (req, res, next) => {
    const start = performance.now();
    res.once('close', () => {
      const status = res.writableFinished ? res.statusCode : 'unfinished';
      const ms = Math.round(performance.now() - start);
      log.info({ ...describeRequest(req), status, ms }, 'request');
    });
    next();
  };
}

/** Where an error arose, without its message: drivers and parsers quote data in theirs. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { type: typeof error };
  const frames = (error.stack ?? '').replace(error.message, '').split('\n');
  return {
    type: error.name,
    code: 'code' in error ? error.code : undefined,
    stack: frames.filter((line) => /^ {4}at /.test(line)).map((line) => line.trim()),
  };
}
