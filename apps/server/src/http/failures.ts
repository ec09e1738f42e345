import { type ErrorBody, type ErrorKind, JSON_LINES_TYPE } from '@nlpql/api';
import type { ErrorRequestHandler, Response } from 'express';
import { Failure } from '../errors.ts';
import { describeRequest, type Log } from './log.ts';

const STATUS: Record<ErrorKind, number> = {
  usage: 400,
  'invalid-input': 400,
  unauthorized: 401,
  forbidden: 403,
  'not-found': 404,
  conflict: 409,
  limit: 413,
  internal: 500,
  unavailable: 503,
  'write-failed': 507,
};

export function sendError(
  res: Response,
  error: ErrorBody['error'],
  status = STATUS[error.kind],
): void {
  const body: ErrorBody = { error };
  if (!res.headersSent) {
    res.status(status).set('Cache-Control', 'no-store').type('json').json(body);
  } else if (res.get('Content-Type') === JSON_LINES_TYPE) {
    res.end(`${JSON.stringify(body)}\n`);
  } else {
    // Half a file must not pass for a whole one.
    res.destroy();
  }
}

export function answerFailures(log: Log): ErrorRequestHandler {
  return (err: unknown, req, res, _next) => {
    // Work that stops because its client left is no fault.
    if (res.destroyed || req.socket.destroyed) return;
    const error = explain(err);
    const entry = { ...describeRequest(req), kind: error.kind };
    if (error.kind === 'internal') log.error({ ...entry, err }, 'unexpected error');
    else if (error.kind === 'forbidden' || STATUS[error.kind] > 500) log.warn(entry, 'refused');
    sendError(res, error);
  };
}

function explain(error: unknown): ErrorBody['error'] {
  if (error instanceof Failure)
    return { kind: error.kind, message: error.message, detail: error.detail };
  // Express marks what it cannot read, such as a bad escape in the path, with a status.
  const status = error instanceof Error && 'status' in error ? Number(error.status) : 500;
  if (status >= 400 && status < 500) {
    return { kind: 'invalid-input', message: 'The request is malformed.' };
  }
  const message = "The workbench met an unexpected error. The server's log says where.";
  return { kind: 'internal', message };
}
