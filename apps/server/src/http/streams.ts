import { JSON_LINES_TYPE } from '@nlpql/api';
import type { Response } from 'express';
import type { AuditTarget } from '../workspace/audit-log.ts';
import { contentDisposition } from './content-disposition.ts';

type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

export interface FileReply {
  /** Any text: it is made safe for the header and for the user's disk. */
  readonly fileName: string;
  readonly content: string | Uint8Array | Chunks;
  readonly mediaType?: string;
  /** For a route's audit, which cannot read the content. */
  readonly auditTarget?: AuditTarget;
}

export function chunksOf({ content }: FileReply): Chunks {
  return typeof content === 'string' || content instanceof Uint8Array ? [content] : content;
}

export function sendFile(res: Response, file: FileReply & { mediaType: string }): Promise<void> {
  return stream(res, chunksOf(file), {
    'Content-Type': file.mediaType,
    'Content-Disposition': contentDisposition(file.fileName),
  });
}

export function sendLines(res: Response, values: AsyncIterable<unknown>): Promise<void> {
  async function* lines(): AsyncGenerator<string> {
    for await (const value of values) yield `${JSON.stringify(value)}\n`;
  }
  // Compression, ours or a proxy's, and nginx's buffer would hold lines back.
  return stream(res, lines(), {
    'Content-Type': JSON_LINES_TYPE,
    'Cache-Control': 'no-store, no-transform',
    'X-Accel-Buffering': 'no',
  });
}

/** The headers wait for the first chunk, so that an early failure is still an ordinary error. */
async function stream(
  res: Response,
  chunks: Chunks,
  headers: Record<string, string>,
): Promise<void> {
  // One lasting listener each: the compression middleware cannot remove a `drain` listener.
  let resume = (): void => undefined;
  res.on('drain', () => resume()).on('close', () => resume());
  for await (const chunk of chunks) {
    if (res.destroyed) return;
    if (!res.headersSent) res.set(headers);
    if (!res.write(chunk)) await new Promise<void>((resolve) => (resume = resolve));
  }
  if (!res.headersSent) res.set(headers);
  res.end();
}
