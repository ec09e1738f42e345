import type { FailureDetail } from '@nlpql/api';

/** Why a request failed. It decides the HTTP status and the command's exit code. */
export type FailureKind =
  | 'usage'
  | 'invalid-input'
  | 'not-found'
  | 'conflict'
  | 'forbidden'
  | 'limit'
  | 'unavailable'
  | 'write-failed';

/** A failure whose message is written for the user and is shown without a stack trace. */
export class Failure extends Error {
  readonly kind: FailureKind;
  readonly detail: FailureDetail | undefined;

  constructor(
    kind: FailureKind,
    message: string,
    options?: ErrorOptions & { detail?: FailureDetail },
  ) {
    super(message, options);
    this.name = 'Failure';
    this.kind = kind;
    this.detail = options?.detail;
  }
}
