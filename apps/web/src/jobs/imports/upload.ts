import { ApiError, errorSchema, importJobs, urlOf } from '@nlpql/api';
import type { AddressOf, OutputOf } from '@nlpql/api';

type Line = OutputOf<typeof importJobs> extends AsyncIterable<infer Each> ? Each : never;
export type Summary = Extract<Line, { summary: unknown }>['summary'];
export type ImportOptions = Omit<NonNullable<AddressOf<typeof importJobs>['query']>, 'fileName'>;

export interface Progress {
  readonly step: 'uploading' | 'importing';
  /** From 0 to 1. */
  readonly done: number;
  readonly results?: number;
}

interface Watch {
  readonly signal: AbortSignal;
  readonly onProgress: (progress: Progress) => void;
}

function parse(text: string): Line | ApiError | undefined {
  try {
    const value: unknown = JSON.parse(text);
    const error = errorSchema.safeParse(value).data?.error;
    return error ? new ApiError(error.kind, error.message) : importJobs.response.line.parse(value);
  } catch {
    return undefined;
  }
}

function brokenOff(status: number): ApiError {
  if (status === 413) {
    return new ApiError('limit', 'The file is larger than the proxy before the workbench allows.');
  }
  return new ApiError(
    'unreachable',
    'The connection ended before the import did. Check that the server is running and the file is still there, then try again.',
  );
}

/** Imports a file. It uses XMLHttpRequest because `fetch` tells nothing of an upload's progress. */
export function upload(
  file: File,
  options: ImportOptions,
  { signal, onProgress }: Watch,
): Promise<Summary> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    let read = 0;
    const take = (end: number): void => {
      const lines = request.responseText.slice(read, end).split('\n');
      read = end;
      for (const line of lines.flatMap((text) => parse(text) ?? [])) {
        if (line instanceof ApiError) reject(line);
        else if ('summary' in line) resolve(line.summary);
        else {
          const { bytes, totalBytes, results } = line.progress;
          onProgress({ step: 'importing', done: bytes / (totalBytes || 1), results });
        }
      }
    };
    request.upload.addEventListener('progress', ({ loaded }) =>
      onProgress({ step: 'uploading', done: loaded / (file.size || 1) }),
    );
    request.upload.addEventListener('load', () => onProgress({ step: 'importing', done: 0 }));
    request.addEventListener('progress', () => take(request.responseText.lastIndexOf('\n') + 1));
    request.addEventListener('loadend', () => {
      take(request.responseText.length);
      reject(signal.aborted ? signal.reason : brokenOff(request.status));
    });
    signal.addEventListener('abort', () => request.abort());
    request.open(
      'POST',
      urlOf(importJobs, { query: { ...options, fileName: file.name.slice(-300) } }),
    );
    request.setRequestHeader('Content-Type', 'application/octet-stream');
    request.send(file);
  });
}
