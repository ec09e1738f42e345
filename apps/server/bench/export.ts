import { createWriteStream } from 'node:fs';
import { get, type IncomingMessage } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { createBrotliDecompress } from 'node:zlib';
import * as api from '@nlpql/api';
import { DEMO_JOB_ID } from '../src/demo/index.ts';
import { WIDE_OR } from './cases.ts';
import { withServer } from './server.ts';

const params = { job: DEMO_JOB_ID };

export interface Export {
  readonly rows: number;
  readonly ms: number;
  /** The peak of resident memory above where it started, in bytes. */
  readonly growth: number;
}

/** Compressed, as a browser asks for it. The `fetch` of Node 20 unpacks too slowly to stand in for one. */
async function save(url: string, path: string): Promise<void> {
  const reply = await new Promise<IncomingMessage>((resolve, reject) => {
    get(url, { headers: { 'Accept-Encoding': 'gzip, deflate, br' } }, resolve).on('error', reject);
  });
  await pipeline(
    reply,
    createBrotliDecompress({ chunkSize: 1 << 20 }),
    createWriteStream(path, { highWaterMark: 1 << 22 }),
  );
}

/** Downloads a CSV of the OR of four features to a file, from a server of its own. */
export function timeExport(
  args: readonly string[],
  format: 'main' | 'intermediate',
  path: string,
): Promise<Export> {
  return withServer(args, async (server) => {
    const source =
      format === 'main' ? WIDE_OR.source.replace('define', 'define final') : WIDE_OR.source;
    await api.call(api.getCounts, { params, body: { source } }, server);
    const before = await server.memory();
    const start = performance.now();
    const download = async (): Promise<Omit<Export, 'growth'>> => {
      const { url, rows = 0 } = await api.call(
        api.createExport,
        { params, body: { source, format } },
        server,
      );
      await save(server.baseUrl + url, path);
      return { rows, ms: performance.now() - start };
    };
    const downloading = download();
    for (let peak = before; ; peak = Math.max(peak, await server.memory())) {
      const done = await Promise.race([downloading, sleep(250)]);
      if (done) return { ...done, growth: peak - before };
    }
  });
}
