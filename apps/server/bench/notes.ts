import { once } from 'node:events';
import { rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as api from '@nlpql/api';
import { formatCount } from '@nlpql/evaluator';
import { expectSame, median, timed } from './measure.ts';
import type { Timed } from './measure.ts';
import { bareRead, EDITS, fiveTasks, sharesOfEdits, writeNotes } from './notes-file.ts';
import { atMost, megabytes, printTable, printVerdicts, progress, time, times } from './report.ts';
import type { Verdict } from './report.ts';
import { memoryOf, startCommand, withServer } from './server.ts';
import type { Server } from './server.ts';

const params = { job: 'notes' };

/** Runs the built command to its end. It gives the lines printed, and the peak of its memory. */
async function runCommand(args: readonly string[]): Promise<{ lines: number; memory: number }> {
  const child = startCommand(args);
  let [lines, memory] = [0, 0];
  child.stdout.on('data', (chunk: Buffer) => {
    for (let at = chunk.indexOf(0x0a); at >= 0; at = chunk.indexOf(0x0a, at + 1)) lines++;
  });
  const closed = once(child, 'close');
  while (!(await Promise.race([closed, sleep(250)])))
    memory = Math.max(memory, await memoryOf(child).catch(() => 0));
  if (child.exitCode !== 0) throw new Error(`nlpql ${args[0]} failed.`);
  return { lines, memory };
}

/** What the page waits for: the tasks, each term's counts and the catalog, then the defines' counts. */
async function answer(server: Server, source: string): Promise<number> {
  let results = 0;
  for await (const line of await api.call(api.runTasks, { params, body: { source } }, server))
    for (const task of 'tasks' in line ? line.tasks : [])
      results += 'results' in task ? task.results : 0;
  await api.call(api.getCounts, { params, body: { source } }, server);
  return results;
}

interface Served {
  readonly first: number;
  readonly results: number;
  readonly edits: readonly Timed<number>[];
}

/** A new server with an empty cache: the whole file, then each edit. */
async function timeServer(workspace: string): Promise<Served> {
  await rm(join(workspace, 'task-cache'), { recursive: true, force: true });
  return withServer(['--workspace', workspace], async (server) => {
    await api.call(api.getJob, { params }, server);
    const first = await timed(1, () => answer(server, fiveTasks()));
    const edits = [];
    for (const { source } of EDITS) edits.push(await timed(1, () => answer(server, source)));
    return { first: first.ms, results: first.value, edits };
  });
}

interface Costs {
  readonly extract: number;
  readonly served: number;
  readonly memory: number;
  readonly verdicts: readonly Verdict[];
}

async function benchSize(size: number, runs: number, folder: string): Promise<Costs> {
  const [path, file, workspace] = [
    join(folder, 'notes.jsonl'),
    join(folder, 'five.nlpql'),
    join(folder, 'workspace'),
  ];
  const notes = ['--notes', path, '--workspace', workspace];
  progress(`${formatCount(size)} notes: generate`);
  await writeNotes(path, size);
  const bare = await timed(runs, () => bareRead(path));
  progress('extract');
  await writeFile(file, fiveTasks());
  const extract = await timed(runs, () => runCommand(['extract', file, ...notes]));
  progress('import, run and edit');
  const importing = await timed(1, () => runCommand(['import', '--replace', ...notes]));
  const sessions: Served[] = [];
  for (let run = 0; run < runs; run++) sessions.push(await timeServer(workspace));
  expectSame('the number of notes', { size, bare: bare.value.notes });
  expectSame('the number of results', {
    extract: extract.value.lines,
    server: sessions[0]?.results,
  });
  await writeFile(file, EDITS.at(-1)?.source ?? '');
  expectSame('the results after an edit', {
    extract: (await runCommand(['extract', file, ...notes])).lines,
    server: sessions[0]?.edits.at(-1)?.value,
  });

  const served = median(sessions.map(({ first }) => first));
  const shares = sharesOfEdits();
  const edits = EDITS.map(({ name }, i): [string, number] => [
    `Then ${name} (in ${Math.round(100 * (shares[i] ?? 0))}% of notes)`,
    median(sessions.map((each) => each.edits[i]?.ms ?? NaN)),
  ]);
  const row = (work: string, ms: number): string[] => [work, time(ms), times(ms / bare.ms)];
  const title = `${formatCount(size)} notes of ${formatCount(Math.round((await stat(path)).size / size))} bytes`;
  printTable(
    `${title}, ${formatCount(extract.value.lines)} results`,
    ['Work', 'Time', 'Bare reads'],
    [
      row('Bare read', bare.ms),
      row(`extract, five tasks (${megabytes(extract.value.memory)} at most)`, extract.ms),
      row('import --notes', importing.ms),
      row('Five tasks on the imported job, to the counts', served),
      ...edits.map(([name, ms]) => row(name, ms)),
    ],
  );
  const verdicts = [
    atMost('extract against a bare read', extract.ms / bare.ms, 8),
    atMost('Five tasks on the job against a bare read', served / bare.ms, 8),
    ...edits.map(([name, ms]) =>
      atMost(
        `${name}, against the five tasks`,
        ms / served,
        0.1,
        (ratio) => `${ratio.toFixed(2)}x`,
      ),
    ),
  ];
  return { extract: extract.ms, served, memory: extract.value.memory, verdicts };
}

/** Running tasks, at a tenth of the size and at the size. The targets are for 100,000 notes. */
export async function benchNotes(size: number, runs: number, folder: string): Promise<void> {
  const tenth = Math.ceil(size / 10);
  const small = await benchSize(tenth, runs, folder);
  const large = await benchSize(size, runs, folder);
  printVerdicts(`${formatCount(size)} notes`, large.verdicts);
  printVerdicts(`${formatCount(size)} notes against ${formatCount(tenth)}`, [
    atMost('extract', large.extract / small.extract, 12),
    atMost('Five tasks on the job', large.served / small.served, 12),
    atMost("extract's peak memory", large.memory / small.memory, 1.5),
  ]);
}
