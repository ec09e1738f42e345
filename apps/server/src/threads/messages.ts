import type { FailureKind } from '../errors.ts';

/** What a thread can be asked to do. Each function takes and gives data that can be cloned. */
export type Functions = Readonly<Record<string, (input: never) => unknown>>;

export interface Request {
  readonly name: string;
  readonly input: unknown;
}

/** A copy of an error keeps its message and loses its class, so a failure's kind goes beside it. */
export type Reply =
  | { readonly output: unknown }
  | { readonly error: Error; readonly kind: FailureKind | undefined };

/** The `lines` of an input or an output move to the other thread, with the whole of their buffer. */
export function movedParts(data: unknown): ArrayBuffer[] {
  const buffer = (data as { lines?: Partial<Uint8Array> } | undefined)?.lines?.buffer;
  return buffer instanceof ArrayBuffer ? [buffer] : [];
}
