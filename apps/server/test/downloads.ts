import * as api from '@nlpql/api';
import type { Context } from '@nlpql/evaluator';
import { parse } from 'csv-parse/sync';
import type { Store } from '../src/stores/store.ts';
import { serveStore } from './stores.ts';

export const recordsOf = (csv: string) =>
  parse<Record<string, string>>(csv, { bom: true, columns: true });

/** With its byte-order mark, which `Response.text` would drop. */
export const textOf = async (response: Response) =>
  Buffer.from(await response.arrayBuffer()).toString();

/** Downloads a file as the page does. */
export async function download(
  store: Store,
  job: string,
  body: {
    source: string;
    format: api.ExportFormat;
    context?: Context;
    define?: string;
    tuples?: api.TupleFormat;
  },
) {
  const server = await serveStore(store);
  const prepared = await server.call(api.createExport, { params: { job }, body });
  const response = await fetch(new URL(prepared.url, server.url));
  return { ...prepared, headers: response.headers, text: await textOf(response) };
}
