import { constants } from 'node:os';
import { Command, InvalidArgumentError, Option } from 'commander';
import { loadDemo } from '../../demo/index.ts';
import { Failure } from '../../errors.ts';
import { reportText } from '../../selftest/report.ts';
import { inScratchFolder } from '../../selftest/scratch-folder.ts';
import { type JobReport, selftest } from '../../selftest/selftest.ts';
import type { JobSink } from '../../stores/job-writer.ts';
import type { Store } from '../../stores/store.ts';
import { openWorkspace } from '../../workspace/workspace.ts';
import { exitOnSignals } from '../exit.ts';
import { importFile, remarksOf } from '../import-file.ts';
import { type JobFlags, withFileFlags } from '../options.ts';
import { workspaceDir } from '../places.ts';
import { print, printable, say } from '../terminal.ts';

interface Flags extends JobFlags {
  readonly mongohost?: string;
  readonly mongoport?: number;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const PROGRESS_STEP = 100;

function uriOf({ mongo, mongohost, mongoport }: Flags): string | undefined {
  if (mongohost === undefined && mongoport === undefined) return mongo;
  const host = mongohost ?? 'localhost';
  return `mongodb://${/^[^[].*:.*:|^::/.test(host) ? `[${host}]` : host}:${mongoport ?? 27017}`;
}

async function load(sink: JobSink, flags: Flags, signal: AbortSignal): Promise<void> {
  const { data, job, encoding, dateOrder, decimalMark } = flags;
  if (data === undefined) return loadDemo(sink);
  const options = { job, encoding, dateOrder, decimalMark, signal };
  remarksOf(await importFile(data, sink, options)).forEach(say);
}

async function test(flags: Flags, signal: AbortSignal): Promise<JobReport[]> {
  const work = async (store: Store): Promise<JobReport[]> => {
    const subject =
      store.kind === 'mongodb'
        ? `MongoDB, in the scratch database ${store.namespace.database},`
        : 'the embedded store (--mongo tests MongoDB)';
    await print(printable(`Testing ${subject} with ${flags.data ?? 'the demo job'}.\n`));
    return selftest(store, {
      load: (sink) => load(sink, flags, signal),
      onProgress(_job, done, total) {
        if (done % PROGRESS_STEP === 0) say(`${done} of ${total} tests done`);
      },
      signal,
    });
  };
  const uri = uriOf(flags);
  if (uri === undefined) return inScratchFolder(work);
  const { inScratchDatabase, startWorkspaceMongod } = await import('../mongodb.ts');
  if (uri !== 'local') return inScratchDatabase(uri, say, work);
  const mongod = await startWorkspaceMongod((await openWorkspace(workspaceDir(flags))).dir, say);
  return inScratchDatabase(mongod.uri, say, work).finally(mongod.stop);
}

async function run(flags: Flags): Promise<void> {
  if (flags.job !== undefined && flags.data === undefined) {
    throw new Failure(
      'usage',
      '--job picks a job of the --data file. The self-test reads no other.',
    );
  }
  const stop = new AbortController();
  exitOnSignals(false);
  for (const name of SIGNALS) {
    process.on(name, () => {
      process.exitCode = 128 + constants.signals[name];
      if (stop.signal.aborted) process.exit();
      say('Stopping, and removing the scratch data. A second Ctrl+C leaves at once.');
      stop.abort();
    });
  }
  try {
    const reports = await test(flags, stop.signal);
    if (reports.some(({ mismatches }) => mismatches.length > 0)) process.exitCode = 1;
    await print(printable(reportText(reports)));
  } catch (error) {
    if (!stop.signal.aborted) throw error;
  }
}

function hostName(text: string): string {
  if (/^(?:[\w.-]+|\[?[\da-f]*:[\da-f]*:[\da-f:.]*\]?)$/i.test(text)) return text;
  throw new InvalidArgumentError('Give a host name or an IP address; a URI goes after --mongo.');
}

function portNumber(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1 to 65535.');
}

export function selftestCommand(): Command {
  const command = new Command('selftest')
    .description("compare a store's answers with plain set operations, in a scratch database")
    .option('--data <file>', 'the results to test with (default: the demo job)')
    .option('--job <id>', 'one job of that file (default: each)')
    .addOption(
      new Option(
        '--mongo <uri>',
        'a MongoDB URI, or "local" (default: the embedded store)',
      ).conflicts(['mongohost', 'mongoport']),
    )
    .option('--mongohost <host>', 'a MongoDB that needs no login (default: localhost)', hostName)
    .option('--mongoport <port>', 'its port (default: 27017)', portNumber)
    .option('--workspace <dir>', 'the workspace that holds the MongoDB of --mongo local');
  return withFileFlags(command).action(run);
}
