import { ApiError, errorIn, importJobs, importNotes, previewImport, urlOf } from '@nlpql/api';
import type { AddressOf, ImportPreview, OutputOf } from '@nlpql/api';
import type { PickedFile } from './picked-files.ts';

type LineOf<Lines> = Lines extends AsyncIterable<infer Each> ? Each : never;
type SummaryOf<Lines> = Extract<LineOf<Lines>, { summary: unknown }>['summary'];
export type ResultsSummary = SummaryOf<OutputOf<typeof importJobs>>;
export type NotesSummary = SummaryOf<OutputOf<typeof importNotes>>;
export type Summary = ResultsSummary | NotesSummary;

export type ImportOptions = Omit<NonNullable<AddressOf<typeof importJobs>['query']>, 'fileName'> & {
  /** Only for notes. */
  readonly columns?: ImportPreview['chosen'];
};

export interface Progress {
  readonly step: 'uploading' | 'importing';
  /** From 0 to 1. */
  readonly done: number;
  /** The results or notes read so far. */
  readonly count?: number;
}

export interface Watch {
  readonly signal: AbortSignal;
  readonly onProgress: (progress: Progress) => void;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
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

/**
 * Sends files, and gives the first answer that `hear` makes of a line of the reply. It uses
 * XMLHttpRequest because `fetch` tells nothing of an upload's progress.
 */
function send<Answer>(
  url: string,
  files: readonly PickedFile[],
  { signal, onProgress }: Watch,
  hear: (line: unknown) => Answer | undefined,
): Promise<Answer> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const request = new XMLHttpRequest();
    let read = 0;
    const take = (end: number): void => {
      const lines = request.responseText.slice(read, end).split('\n').map(parse);
      read = end;
      for (const line of lines) {
        const answer = errorIn(line) ?? hear(line);
        if (answer instanceof ApiError) reject(answer);
        else if (answer !== undefined) resolve(answer);
      }
    };
    request.upload.addEventListener('progress', ({ loaded, total }) =>
      onProgress({ step: 'uploading', done: loaded / (total || 1) }),
    );
    request.upload.addEventListener('load', () => onProgress({ step: 'importing', done: 0 }));
    request.addEventListener('progress', () => take(request.responseText.lastIndexOf('\n') + 1));
    request.addEventListener('loadend', () => {
      take(request.responseText.length);
      reject(signal.aborted ? signal.reason : brokenOff(request.status));
    });
    signal.addEventListener('abort', () => request.abort());
    const form = new FormData();
    for (const { file, name } of files) form.append('file', file, name);
    request.open('POST', url);
    request.send(form);
  });
}

export function uploadPreview(
  files: readonly PickedFile[],
  { encoding }: ImportOptions,
  watch: Watch,
): Promise<ImportPreview> {
  const url = urlOf(previewImport, { query: { encoding } });
  return send(url, files, watch, (line) => previewImport.response.safeParse(line).data);
}

export function uploadImport(
  holds: ImportPreview['holds'],
  files: readonly PickedFile[],
  { columns, ...query }: ImportOptions,
  watch: Watch,
): Promise<Summary> {
  // The server names a job of notes after it.
  const fileName = files[0]?.name.split('/')[0]?.slice(-300);
  const url =
    holds === 'results'
      ? urlOf(importJobs, { query })
      : urlOf(importNotes, {
          query: { ...query, fileName, columns: columns && JSON.stringify(columns) },
        });
  const { response } = holds === 'results' ? importJobs : importNotes;
  return send(url, files, watch, (value) => {
    const line = response.line.safeParse(value).data;
    if (!line || 'summary' in line) return line?.summary;
    const { progress } = line;
    const count = 'notes' in progress ? progress.notes : progress.results;
    watch.onProgress({
      step: 'importing',
      done: progress.bytes / (progress.totalBytes || 1),
      count,
    });
    return undefined;
  });
}
